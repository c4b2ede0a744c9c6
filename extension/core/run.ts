import type { Board } from './board/board';
import type { Half } from './bus/parallel';
import { type Router, routeByTraffic } from './bus/routes';
import type { Transfer } from './bus/transfer';
import { chipOf } from './chips';
import type { Chip, Core } from './chips/chip';
import { storesField } from './chips/encode';
import type { Instruction } from './chips/instruction';
import { memoised } from './memo';
import { Runner } from './runner';
import { finished, type Sliced } from './slices';
import { isWrite, type Step, takenValue } from './step';
import type { Steps } from './steps';
import { EventKind, type Trace } from './trace';

/** A write that ran an instruction: a command of a character chip, or data for a 7707 register other than RAM. */
export interface InstructionStep extends Step {
  readonly instruction: Instruction;
}

/** A trace as the chip took it. */
export interface Run {
  readonly trace: Trace;
  readonly board: Board;
  readonly chip: Chip;
  readonly steps: Steps;
  readonly instructions: readonly InstructionStep[];
  /** The steps other than the data of a 7707's RAM, of which there are too many for every rule to look through. */
  readonly notable: readonly Step[];
  readonly transfers: readonly Transfer[];
  readonly halves: readonly Half[];
  /** The final state. */
  readonly core: Core;
}

interface RunOptions {
  readonly route?: Router;
  readonly eventCount?: number;
}

/** So many events take a few milliseconds. */
const SLICE = 30_000;

export const runTrace = (trace: Trace, board: Board, options: RunOptions = {}): Run =>
  finished(runInSlices(trace, board, options));

export function* runInSlices(trace: Trace, board: Board, options: RunOptions = {}): Sliced<Run> {
  const chip = chipOf(board);
  const runner = new Runner(board, trace.exactTiming, options.route ?? routeByTraffic(chip, board, trace));
  const { kinds, values, unknownBits, characters } = trace;
  const feed = (event: number) =>
    runner.feed(kinds[event] as EventKind, values[event], event, unknownBits[event], characters[event]);
  const count = Math.min(trace.length, options.eventCount ?? trace.length);
  const feedSlice = (first: number) => {
    for (let event = first; event < count && event < first + SLICE; event++) {
      if (kinds[event] === EventKind.I2cStart) {
        // The delays inside a buffered transfer are over before it starts.
        for (let inside = event + 1; inside < count && !endsTransfer(kinds[inside]); inside++) {
          if (kinds[inside] === EventKind.BufferedWait) feed(inside);
        }
      }
      if (kinds[event] !== EventKind.BufferedWait) feed(event);
    }
  };
  for (let first = 0; first < count; first += SLICE) {
    if (first > 0) yield;
    feedSlice(first);
  }

  const { steps, transfers, halves, core } = runner;
  const notable = steps.leading.filter((step) => step.ram !== 'graphic');
  const instructionKind = chip.family === 'graphic' ? 'data' : 'command';
  const instructions = notable.filter(
    (step): step is InstructionStep => step.kind === instructionKind && step.instruction !== undefined,
  );
  return { trace, board, chip, steps, instructions, notable, transfers, halves, core };
}

const endsTransfer = (kind: number | undefined): boolean => kind === EventKind.Stop || kind === EventKind.I2cStart;

/** The state just after a step, or before the first for -1. A whole frame replays in about a millisecond. */
export function coreAt(run: Run, stepIndex: number): Core {
  if (stepIndex >= run.steps.length - 1) return run.core;
  const core = run.chip.createCore(run.board);
  for (const step of run.steps) {
    if (step.index > stepIndex) break;
    if (step.kind === 'reset') core.reset();
    else if (step.kind === 'read') core.read(step.isData, false);
    else if (isWrite(step) && !step.lost) core.write(step.isData, takenValue(step), step.unknownBits, step.index);
  }
  return core;
}

const stepsByEvent = memoised((run: Run) => {
  const index = new Int32Array(run.trace.length).fill(-1);
  // Waits come last, since one may lie between the halves of a write.
  run.steps.visitEvents((step, event, lastEvent, { kind }) => {
    if (kind !== 'wait') for (let at = event; at <= lastEvent; at++) index[at] = step;
  });
  for (const step of run.notable) if (step.kind === 'wait') index[step.event] = step.index;
  return index;
});

/** The step whose value an event carried, if any. */
export const stepOfEvent = (run: Run, event: number): Step | undefined => run.steps.get(stepsByEvent(run)[event] ?? -1);

/** The last instruction, up to a step and since the last reset, that stored one of these fields. */
export function lastWriterOf(run: Run, keys: readonly string[], upTo = run.steps.length): InstructionStep | undefined {
  const resetAt = run.notable.findLast((step) => step.kind === 'reset' && step.index <= upTo)?.index ?? -1;
  return run.instructions.findLast(
    ({ index, instruction }) => index <= upTo && index > resetAt && keys.some((key) => storesField(instruction, key)),
  );
}

/** The instruction that last switched the display on. */
export const displayOnStep = (run: Run): InstructionStep | undefined =>
  run.instructions.findLast(({ before, fields }) => before.D !== 1 && fields.D === 1);

/** The write after a step or, in direction -1, before it. */
export function nextWrite({ steps }: Run, step: Step, direction = 1): Step | undefined {
  let next = steps.get(step.index + direction);
  while (next && !isWrite(next)) next = steps.get(next.index + direction);
  return next;
}
