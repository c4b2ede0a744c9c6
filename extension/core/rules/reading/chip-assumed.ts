import type { Rule } from '../rule';

export const chipAssumed: Rule = {
  code: 'chip-assumed',
  severity: 'hint',
  summary: 'The chip was worked out from names, comments and the bytes.',
  explanation: `Kindred chips take much the same bytes, so the guess can be a close relative. The fix writes it down, after
which you can correct it. See [the board](board.md).`,
  *check({ run, board }) {
    const first = run.instructions[0];
    if (!first || !board.assumed.includes('chip')) return;
    const [name, text] = board.module ? ['module', board.module] : ['chip', board.chip];
    yield {
      event: first.event,
      message: `The chip is assumed to be the ${run.chip.title}, since nothing states it.`,
      repairs: () => [{ title: `Write down "${name} ${text}"`, changes: [{ kind: 'setting', name, text }] }],
    };
  },
};
