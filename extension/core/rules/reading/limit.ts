import type { Rule } from '../rule';

export const limit: Rule = {
  code: 'limit',
  severity: 'error',
  summary: 'The input is past a stated limit.',
  explanation: 'Reading stopped there, so what is shown is incomplete. See [the limits](limits.md).',
};
