import type { Rule } from '../rule';

export const syntax: Rule = {
  code: 'syntax',
  severity: 'error',
  summary: 'A `.lcd` line or an `lcd-lens:` comment that cannot be read.',
  explanation: `The line is left out, and the rest of the file still runs. See [the language](language.md). Errors in C are
left to your compiler.`,
};
