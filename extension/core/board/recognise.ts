import { routeByTraffic } from '../bus/routes';
import { chipOf } from '../chips';
import { lineOf } from '../chips/character/layout';
import { operandIn, valueIn } from '../chips/instruction';
import { memoised } from '../memo';
import { type InstructionStep, type Run, runTrace } from '../run';
import { isWrite, type Step } from '../step';
import { EventKind, type Trace } from '../trace';
import { boardFor } from './defaults';

export interface Recognition {
  readonly chip: string;
  /** Higher for a trace that is more like a whole init. */
  readonly score: number;
  readonly isInit: boolean;
}

/** How well the start of a trace reads as one chip's traffic. */
interface Evidence {
  /** The different instructions that make sense where they stand, and the commands that do not. */
  readonly sensible: number;
  readonly odd: number;
  readonly commands: number;
  /** Commands of 0x00 do no harm, but are what misread traffic is full of. */
  readonly zeros: number;
  /** It holds what every init of this chip holds, and what sets it apart from its kin. */
  readonly isInit: boolean;
}

/** One of each kind, since the bytes cannot tell twins apart. A tie goes to the earlier. */
const GRAPHIC = 'gw7707';
const CANDIDATES = ['st7032', 'st7036', 'ks0073', 'hd44780', GRAPHIC];
const EVENTS_JUDGED = 3000;
const WRITES_JUDGED = 600;
const COMMANDS_JUDGED = 40;
/** The share of odd commands that is put up with, where only the bytes speak and where a name vouches for them. */
const ODD_SHARE = { unnamed: 0.2, named: 0.6 };

/** The chip that the bytes are for, or `undefined` where they are no display's. */
export function recognise(trace: Trace, namedChip?: string): Recognition | undefined {
  if (trace.length === 0) return undefined;
  const byBytes = () =>
    CANDIDATES.filter((chip) => chip !== GRAPHIC || beginsWithPairs(trace))
      .flatMap((chip) => {
        const evidence = evidenceFor(trace, chip);
        return evidence.isInit && evidence.odd <= evidence.commands * ODD_SHARE.unnamed
          ? [recognitionOf(chip, evidence)]
          : [];
      })
      .sort((a, b) => b.score - a.score)[0];
  if (namedChip === undefined) return byBytes();

  const evidence = evidenceFor(trace, namedChip);
  const isCredible = evidence.sensible > 0 && evidence.odd <= evidence.commands * ODD_SHARE.named;
  const named = isCredible ? recognitionOf(namedChip, evidence) : undefined;
  // "HD44780" is also what people call its descendants, so there the bytes may know better.
  if (named && namedChip !== 'hd44780') return named;
  const other = byBytes();
  return other && other.score > (named?.score ?? 0) ? other : named;
}

const recognitionOf = (chip: string, { sensible, odd, zeros, isInit }: Evidence): Recognition => ({
  chip,
  score: Math.max(1, sensible - odd + (isInit ? 10 - Math.min(4, zeros / 2) : 0)),
  isInit: isInit && sensible >= odd,
});

/** An index and its value, where a character chip takes several instructions before any data. */
function beginsWithPairs({ kinds }: Trace): boolean {
  const writes = kinds
    .subarray(0, 60)
    .filter((kind) => kind < EventKind.I2cStart)
    .subarray(0, 12);
  const values = writes.filter(
    (kind, at) => at > 0 && kind !== writes[at - 1] && (kind === EventKind.Data || kind === EventKind.DataByte),
  );
  return values.length >= 2;
}

/** The events that hold the init: fewer where each is a whole write than where several make one. */
const eventsJudged = ({ kinds }: Trace): number =>
  kinds.subarray(0, WRITES_JUDGED).some((kind) => kind >= EventKind.CommandNibble && kind <= EventKind.SerialByte)
    ? EVENTS_JUDGED
    : WRITES_JUDGED;

/** A reader and the analysis both ask about one trace. */
const gathered = memoised((_: Trace) => new Map<string, Evidence>());

function evidenceFor(trace: Trace, chip: string): Evidence {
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
  const powersUp = clean.some(({ fields }) => fields.VF === 1);
  return {
    sensible: names.size,
    odd:
      indexes.filter((step) => !step.instruction || step.value > 0xff).length + run.instructions.length - clean.length,
    commands: indexes.length,
    zeros: 0,
    isInit:
      powersUp &&
      names.size >= 4 &&
      run.instructions.some((step) => step.instruction.name === 'power2') &&
      names.has('contrast'),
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
  const sensible = commands
    .filter(({ step, next }) => isPowerByte(step) || makesSense(run, step, next))
    .map(({ step }) => step);
  const names = new Set(sensible.map((step) => (isPowerByte(step) ? step.value >> 4 : step.instruction?.name)));

  const startsRight = commands.slice(0, 3).some(({ step }) => step.instruction?.name === 'function_set');
  const isFamily = startsRight && (hasPowerBytes || (sensible.some(({ fields }) => fields.D === 1) && names.size >= 3));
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
