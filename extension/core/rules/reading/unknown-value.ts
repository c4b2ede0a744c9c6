import type { Rule } from '../rule';

export const unknownValue: Rule = {
  code: 'unknown-value',
  severity: 'info',
  summary: 'A byte or a call could not be worked out.',
  explanation: `The value comes from an input, a missing header or code that was not read. It is never guessed: figures that
depend on it are unknown, and rules that need it stay silent. Give it with \`entry\`, a define or an include folder. See
[reading C](reading-c.md).`,
};
