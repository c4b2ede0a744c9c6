import { routeByTraffic } from '../bus/routes';
import { chipOf } from '../chips';
import { lineOf } from '../chips/character/layout';
import { operandIn, valueIn } from '../chips/instruction';
import { memoised } from '../memo';
import { type InstructionStep, type Run, runTrace } from '../run';
import { isWrite, type Step } from '../step';
import { EventKind, type Trace } from '../trace';
import { boardFor } from './defaults';

/** How well the start of a trace reads as one chip's traffic. */
export interface Evidence {
  /** The different instructions that make sense where they stand, and the commands that do not. */
  readonly sensible: number;
  readonly odd: number;
  readonly commands: number;
  /** Commands of 0x00 do no harm, but are what misread traffic is full of. */
  readonly zeros: number;
  /** It holds what every init of this chip holds, and what sets it apart from its kin. */
  readonly isInit: boolean;
}

const EVENTS_JUDGED = 3000;
const WRITES_JUDGED = 600;
const COMMANDS_JUDGED = 40;
/** A function set, the bias, both halves of the contrast and the follower. Four bytes of text can look like fewer. */
const FEWEST_WITH_POWER = 5;
/** Sent with the wrong table, they still count. More than a set of them is a bitmap. */
const MOST_STRAY_POWER_BYTES = 4;

/** The events that hold the init: fewer where each is a whole write than where several make one. */
const eventsJudged = ({ kinds }: Trace): number =>
  kinds.subarray(0, WRITES_JUDGED).some((kind) => kind >= EventKind.CommandNibble && kind <= EventKind.SerialByte)
    ? EVENTS_JUDGED
    : WRITES_JUDGED;

/** A reader and the analysis both ask about one trace. */
const gathered = memoised((_: Trace) => new Map<string, Evidence>());

export function evidenceFor(trace: Trace, chip: string): Evidence {
  const evidence = gathered(trace).get(chip) ?? gatherEvidence(trace, chip);
  gathered(trace).set(chip, evidence);
  return evidence;
}

function gatherEvidence(trace: Trace, chip: string): Evidence {
  const board = boardFor({ chip });
  const router = routeByTraffic(chipOf(board), board, trace);
  // Traffic is no less the display's for going to a shifted address, or for coming too fast.
  const route = (address: number) => {
    const found = router(address);
    return found && { protocol: found.protocol };
  };
  const run = runTrace(
    { ...trace, exactTiming: false },
    { ...board, fosc: Number.POSITIVE_INFINITY },
    { route, eventCount: eventsJudged(trace) },
  );
  return run.chip.family === 'graphic' ? graphicEvidence(run) : characterEvidence(run);
}

const isClean = ({ instruction, value, unknownBits }: InstructionStep): boolean =>
  ((value ^ instruction.fixedBits) & instruction.fixedMask & ~unknownBits) === 0 &&
  !instruction.fields.some((field) => field.isReserved?.(valueIn(value, unknownBits, field)));

function graphicEvidence(run: Run): Evidence {
  const indexes = run.notable.filter((step) => step.kind === 'command' && step.unknownBits === 0);
  const clean = run.instructions.filter(isClean);
  const names = new Set(clean.map(({ instruction }) => instruction.name));
  if (run.notable.length < run.steps.length) names.add('ram_data');
  // A wrong value in one of these is a fault to report, and makes the init no less an init.
  const sets = (name: string) => run.instructions.some(({ instruction }) => instruction.name === name);
  const powersUp = run.instructions.some(({ fields }) => fields.VF === 1);
  return {
    sensible: names.size,
    odd:
      indexes.filter((step) => !step.instruction || step.value > 0xff).length + run.instructions.length - clean.length,
    commands: indexes.length,
    zeros: 0,
    isInit: powersUp && names.size >= 4 && sets('power2') && sets('contrast'),
  };
}

function characterEvidence(run: Run): Evidence {
  const writes = run.steps.filter(isWrite);
  const commands = writes
    .flatMap((step, at) =>
      step.isData || step.unknownBits === 0xff || step.value === 0 ? [] : [{ step, next: writes[at + 1] }],
    )
    .slice(0, COMMANDS_JUDGED);
  const has = (low: number, high: number) =>
    commands.some(({ step, next }) => !next?.isData && step.value >= low && step.value <= high);
  // The bias, the follower, and some of the contrast.
  const hasPowerBytes =
    run.chip.tableField === 'IS' && has(0x11, 0x1f) && has(0x61, 0x6f) && (has(0x50, 0x5f) || has(0x70, 0x7f));
  const isPowerByte = ({ value }: Step) => hasPowerBytes && value >= 0x50 && value < 0x80;
  const excused = commands.filter(({ step }) => isPowerByte(step)).slice(0, MOST_STRAY_POWER_BYTES);
  const sensible = commands
    .filter((command) => excused.includes(command) || makesSense(run, command.step, command.next))
    .map(({ step }) => step);
  const names = new Set(sensible.map((step) => (isPowerByte(step) ? step.value >> 4 : step.instruction?.name)));

  const startsRight = commands.slice(0, 3).some(({ step }) => step.instruction?.name === 'function_set');
  // The display is often switched on by a byte that the caller gives.
  const endsUnknown = writes.some(({ isData, unknownBits }) => !isData && unknownBits === 0xff) && names.size >= 4;
  const isFamily =
    startsRight &&
    ((hasPowerBytes && commands.length >= FEWEST_WITH_POWER) ||
      endsUnknown ||
      (sensible.some(({ fields }) => fields.D === 1) && names.size >= 3));
  const extended = sensible.filter(
    ({ instruction }) => instruction?.table === 1 && instruction.name !== 'icon_address',
  );
  const isItself = {
    IS: hasPowerBytes || extended.some(({ fields }) => fields.Fon === 1),
    RE:
      extended.some(({ instruction }) => instruction?.name === 'extended_function') &&
      sensible.some(({ before, fields }) => before.RE === 1 && fields.RE === 0),
  }[run.chip.tableField ?? ''];
  return {
    sensible: names.size + (isItself ? 1 : 0),
    odd: commands.length - sensible.length,
    commands: commands.length,
    zeros: writes.filter(({ isData, value, unknownBits }) => !isData && value === 0 && unknownBits === 0).length,
    isInit: isFamily && isItself !== false,
  };
}

function makesSense({ chip, board, halves }: Run, step: Step, next: Step | undefined): boolean {
  const { instruction, fields, value, unknownBits } = step;
  if (!instruction || !isClean({ ...step, instruction })) return false;
  switch (instruction.name) {
    case 'cgram_address':
      return next?.isData === true;
    case 'ddram_address': {
      const lines = chip.traits?.layout(fields, board)?.lines;
      const isInRam = !lines || unknownBits !== 0 || lineOf(lines, operandIn(instruction, 'AC', value)) >= 0;
      return isInRam && (fields.D !== 0 || value === 0x80 || next?.isData === true);
    }
    case 'function_set':
      // Ignored bits are sent as 0, except where two nibbles of the wake-up travel as one byte.
      return (
        chip.tableField !== undefined || (value & 0b11) === 0 || value === 0x33 || value === 0x32 || halves.length > 0
      );
    default:
      return true;
  }
}
