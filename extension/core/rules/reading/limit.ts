import type { Rule } from '../rule';

export const limit: Rule = {
  code: 'limit',
  severity: 'error',
  summary: 'The input is past a stated limit.',
  explanation: `Reading stopped there, so what is shown is incomplete. It is information where a listing was followed only so
far, or where only a rule's further findings are left out. See [the limits](limits.md).`,
};
