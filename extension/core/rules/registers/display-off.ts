import { isWrite } from '../../step';
import { blame } from '../blame';
import { fieldRepair } from '../repairs';
import type { Rule } from '../rule';

/** Each field that can keep the picture off, with the value that does. */
const REASONS = [
  { key: 'STB', value: 1, words: 'the chip in standby', remedy: 'Leave standby' },
  { key: 'SLP', value: 1, words: 'the chip asleep', remedy: 'Wake the chip' },
  { key: 'PD', value: 1, words: 'the chip powered down', remedy: 'Leave power-down' },
  { key: 'D', value: 0, words: 'the display off', remedy: 'Switch the display on' },
  { key: 'OSC', value: 0, words: 'the oscillator stopped', remedy: 'Start the oscillator' },
];

export const displayOff: Rule = {
  code: 'display-off',
  severity: 'info',
  summary: 'The sequence ends with the display off or asleep.',
  explanation: 'Nothing shows. That is right for a shutdown, or where later code switches the display on.',
  hidesOthers: true,
  *check({ run, power }) {
    if (power.displayOn !== 0 || !run.notable.some(isWrite)) return;
    const reasons = REASONS.filter(({ key, value }) => run.core.fields[key] === value);
    const [first] = reasons;
    if (!first) return;
    const awake = Object.fromEntries(reasons.map(({ key, value }) => [key, 1 - value]));
    yield {
      event: blame(run, [first.key]),
      message: `The sequence ends with ${first.words} (${first.key}=${first.value}). Nothing shows until that changes.`,
      repairs: () => fieldRepair(run, first.remedy, awake),
    };
  },
};
