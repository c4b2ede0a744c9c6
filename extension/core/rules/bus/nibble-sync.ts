import { withBits } from '../../bits';
import { hex } from '../../format';
import type { Outcome } from '../../outcome';
import type { Insertion, Repair } from '../../repair';
import { lastWriterOf, type Run } from '../../run';
import { valueRepair } from '../repairs';
import type { Fault, Rule } from '../rule';
import { roundedUp } from '../timing/waits';

const WAKE_UP = 'Enter 4-bit mode with the single nibbles 3, 3, 3, 2, and send pairs from then on.';
const DL_BIT = 4;

/** Adds what the wake-up lacks, before the first nibble that is not part of it. */
function wakeUpRepairs({ halves, chip }: Run): Repair[] {
  const given = halves.findIndex(({ role, word }) => role !== 'alone' || word.value !== 3);
  const first = halves[given];
  if (!first || chip.wordBits !== 8) return [];
  const nibble = (value: number): Insertion => ({ kind: 'nibble', value });
  const pauses = chip.timing.wakeUpUs ?? [];
  const threes = (pauses.length > 0 ? [0, 1, 2] : []).slice(given);
  const items = threes.flatMap((at): Insertion[] => {
    const pause = pauses[at];
    return pause ? [nibble(3), { kind: 'wait', microseconds: roundedUp(pause) }] : [nibble(3)];
  });
  const change = { kind: 'insert', where: 'before', step: first.step, items: [...items, nibble(2)] } as const;
  return [{ title: `Enter 4-bit mode first (${[...threes.map(() => 3), 2].join(', ')})`, changes: [change] }];
}

/** The bus has four lines, and the chip is left reading eight. */
function widthFault({ run, board }: Outcome): Fault | undefined {
  if (run.core.fields.DL !== 1) return undefined;
  const stray = run.halves.find(({ role, isData, word }) => role === 'alone' && (isData || word.value !== 3));
  const functionSet = lastWriterOf(run, ['DL']);
  const wasFourBit = run.instructions.some(({ fields }) => fields.DL === 0);
  if (functionSet && (stray ? wasFourBit : board.bus === 'parallel4' && run.halves.length === 0)) {
    const step = run.instructions.findLast(({ before, fields }) => before.DL === 0 && fields.DL === 1) ?? functionSet;
    const value = withBits(step.value, DL_BIT, 1, 0);
    return {
      event: step.event,
      message: `${hex(step.value)} selects the 8-bit bus, and only four lines are wired. Each nibble after it is taken as a whole byte, so the screen shows rubbish or nothing. ${hex(value)} keeps 4-bit mode.`,
      repairs: () => [valueRepair(`Keep the 4-bit bus: ${hex(value)}`, step, value)],
    };
  }
  return (
    stray && {
      event: stray.word.event,
      message: `The chip is still in 8-bit mode, so it takes each nibble as a whole byte. The screen shows rubbish or nothing. ${WAKE_UP}`,
      repairs: () => wakeUpRepairs(run),
    }
  );
}

function slipFault({ run }: Outcome): Fault | undefined {
  const { chip } = run;
  const halves = run.halves.filter(({ role }) => role !== 'ignored');
  const mixed = halves.find((half, at) => half.role === 'low' && half.isData !== halves[at - 1]?.isData);
  const last = halves.at(-1);
  const slipped = mixed ?? (last?.role === 'high' ? last : undefined);
  if (!slipped) return undefined;
  const [half, remedy] =
    chip.wordBits === 8 ? ['nibble', WAKE_UP] : ['byte', 'Send each index and each value as two bytes.'];
  const sign = mixed ? `it joins this ${half} to one with the other RS` : `this last ${half} has no partner`;
  return {
    event: slipped.word.event,
    message: `The chip is one ${half} out of step: ${sign}. Each write is made of the halves of two, so the screen shows rubbish or nothing. ${remedy}`,
    repairs: () => wakeUpRepairs(run),
  };
}

/** A slip that a strobe which came too early has put right again. */
function healedFault({ run }: Outcome): Fault | undefined {
  const ignored = run.halves.find(({ role }) => role === 'ignored');
  return (
    ignored && {
      event: ignored.word.event,
      severity: run.halves.some(({ isData, step }) => isData && step < ignored.step) ? 'warning' : 'info',
      message: `This nibble comes while the chip is busy, and is ignored. The nibbles before it were out of step, and those after it are in step only because of that. ${WAKE_UP}`,
    }
  );
}

export const nibbleSync: Rule = {
  code: 'nibble-sync',
  severity: 'warning',
  summary: '4-bit transfers are out of step.',
  explanation: `The chip starts in 8-bit mode, where one strobe is a whole instruction. An init that begins with 0x28 as a
pair switches mode after the first half, and every later byte is made of the halves of two. The same rule covers the
byte pairs of a 7707 on an 8-bit bus. In \`.lcd\`, the fix adds the nibbles that enter 4-bit mode.`,
  hidesOthers: true,
  *check(outcome) {
    const fault = widthFault(outcome) ?? slipFault(outcome) ?? healedFault(outcome);
    if (fault) yield fault;
  },
};
