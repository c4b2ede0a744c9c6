import type { Rule } from '../rule';

export const outOfBounds: Rule = {
  code: 'out-of-bounds',
  severity: 'warning',
  summary: 'A program that drives a display writes past the end of an array.',
  explanation: `On the board the write lands in whatever the linker put next, so other text changes or the program crashes. The
usual cause is a line buffer with no room for the closing zero: 16 characters need \`char line[17]\`. Make the array
larger, or bound the write, as \`snprintf\` does.`,
};
