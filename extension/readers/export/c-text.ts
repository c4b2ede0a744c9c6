import { duration, hex } from '../../core/format';
import type { Run } from '../../core/run';
import { aligned, type Row } from '../lcd/layout';
import { settingsOf } from './board';
import { type Item, isPixels, type Pixels, pixelLines, type Single } from './items';
import { safeWriteUs } from './waits';

/** Nothing in the text can close the comment, open another, or form a trigraph. */
const cComment = (text: string): string => `/* ${text.replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')} */`;

export const cRows = (rows: readonly Row[], indent = '  '): string[] => aligned(rows, cComment, indent);

export const cHeading = (credit: string, settings: readonly string[]): string[] => [
  cComment(credit),
  cComment(`lcd-lens: ${settings.join(', ')}`),
];

export const wordType = ({ chip }: Run): string => `uint${chip.wordBits}_t`;

/** What the firmware provides. */
export const HOOKS = {
  command: { name: 'lcd_write_command', takes: 'word', note: 'One write with RS=0.' },
  data: { name: 'lcd_write_data', takes: 'word', note: 'One write with RS=1.' },
  nibble: { name: 'lcd_write_nibble', takes: 'uint8_t', note: 'One strobe with RS=0, and this on DB7..4.' },
  waitMs: { name: 'lcd_delay_ms', takes: 'uint16_t', note: '' },
  waitUs: { name: 'lcd_delay_us', takes: 'uint16_t', note: '' },
  ready: { name: 'lcd_wait_ready', takes: 'void', note: 'Polls the busy flag.' },
  reset: { name: 'lcd_pulse_reset', takes: 'void', note: 'Takes the reset pin low, then high.' },
  readStatus: { name: 'lcd_read_status', takes: 'void', note: 'One read with RS=0.' },
  readData: { name: 'lcd_read_data', takes: 'void', note: 'One read with RS=1.' },
} as const;
export type Hook = keyof typeof HOOKS;

interface HookCall {
  readonly hook: Hook;
  readonly argument: string;
  readonly comment: string;
}

const MOST_IN_16_BITS = 0xffff;
/** Arduino's `delayMicroseconds` is exact up to here. */
const MOST_MICROSECONDS = 16_383;

function waitCall({ value, comment }: Single): HookCall {
  if (value % 1000 !== 0 && value <= MOST_MICROSECONDS) {
    return { hook: 'waitUs', argument: String(Math.ceil(value)), comment };
  }
  const milliseconds = Math.ceil(value / 1000);
  const shortened = `FILL IN: the source waits ${duration(value)}.`;
  const argument = String(Math.min(milliseconds, MOST_IN_16_BITS));
  return { hook: 'waitMs', argument, comment: milliseconds > MOST_IN_16_BITS ? shortened : comment };
}

export function callFor({ chip }: Run, item: Single): HookCall {
  const { action, value, comment } = item;
  if (action === 'wait') return waitCall(item);
  const bits = action === 'nibble' ? 4 : chip.wordBits;
  return { hook: action, argument: HOOKS[action].takes === 'void' ? '' : hex(value, bits), comment };
}

export function hooksUsed(run: Run, items: readonly Item[]): Hook[] {
  const used = new Set(items.map((item) => (isPixels(item) ? 'data' : callFor(run, item).hook)));
  return (Object.keys(HOOKS) as Hook[]).filter((hook) => used.has(hook));
}

/** The opening of a C file, up to the declarations of the hooks that it calls. */
export function cPreamble(run: Run, credit: string, hooks: readonly Hook[]): string[] {
  const declarations = hooks.map((hook) => {
    const { name, takes, note } = HOOKS[hook];
    const parameter = takes === 'void' ? takes : `${takes === 'word' ? wordType(run) : takes} value`;
    return {
      code: `${hook === 'readStatus' || hook === 'readData' ? wordType(run) : 'void'} ${name}(${parameter});`,
      comment: note,
    };
  });
  const pace = run.chip.family === 'character' ? ` Leave at least ${safeWriteUs(run)} us between writes.` : '';
  return [
    ...cHeading(credit, settingsOf(run)),
    '#include <stdint.h>',
    '',
    cComment(`Your firmware provides these.${pace}`),
    ...cRows(declarations, ''),
    '',
    'void lcd_init(void);',
  ];
}

export function pixelArray(declaration: string, runs: readonly Pixels[]): string[] {
  const rows = runs.flatMap(pixelLines).map(({ words, comment }) => ({ code: `${words},`, comment }));
  return [`${declaration} = {`, ...cRows(rows), '};'];
}
