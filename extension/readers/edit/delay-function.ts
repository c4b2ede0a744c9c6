import type { AnalysisRequest } from '../analyse';
import { extensionOf } from '../workspace';
import { fileText } from './text';

const MILLISECOND_CALL = /\b(\w*(?:delay|sleep|wait)_?ms|\w*msleep|mdelay|HAL_Delay|CyDelay|osDelay)\s*\(/i;

/** What shows the platform, and the delay in milliseconds that is then in scope. */
const PLATFORMS: readonly (readonly [RegExp, string])[] = [
  [/\bHAL_(I2C|SPI|GPIO)_/, 'HAL_Delay'],
  [/\bpico\/(stdlib|time)\.h/, 'sleep_ms'],
  [/\bzephyr\/kernel\.h/, 'k_msleep'],
  [/\butil\/delay\.h/, '_delay_ms'],
  [/\b(Arduino|Wire)\.h/, 'delay'],
];

/** For a sequence with no delay to copy: one that the file calls elsewhere, or else its platform's. */
export function delayFunctionFor(request: AnalysisRequest, file: string): string | undefined {
  if (['ino', 'pde'].includes(extensionOf(file))) return 'delay';
  const text = fileText(request, file);
  return MILLISECOND_CALL.exec(text)?.[1] ?? PLATFORMS.find(([sign]) => sign.test(text))?.[1];
}
