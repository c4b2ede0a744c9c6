import { type Parsed, parseQuantity } from './quantity';

/** A supply as people type it, or as a board's silk screen has it: `3.3`, `3300 mV`, `3V3`, `+5V`. */
export function parseSupply(text: string): Parsed<{ readonly value: number }> {
  const parsed = parseQuantity(text.replace(/^(\s*\+?\d+)v(\d+)\s*$/i, '$1.$2V'), 'volts');
  return 'value' in parsed && parsed.value === 0 ? { error: 'A supply cannot be 0 V.' } : parsed;
}

/** Why a chip cannot run on a supply, if so. */
export const supplyFault = (title: string, [lowest, highest]: readonly [number, number], vdd: number) =>
  vdd < lowest || vdd > highest ? `The ${title} runs on ${lowest} V to ${highest} V, not ${vdd} V.` : undefined;
