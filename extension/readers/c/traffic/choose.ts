import { recognise } from '../../../core/board/recognise';
import { EventKind } from '../../../core/trace';
import type { Signal } from '../evaluate/signal';
import { toTrace, withTiming } from './assemble';
import { Candidates } from './candidates';
import type { Candidate, WireEvent } from './events';
import type { Wiring } from './lines';

/** What is known of the display apart from its traffic. */
export interface Expectation {
  /** The chip that the user states, or that the sources name. */
  readonly chip: string | undefined;
  readonly isStated: boolean;
  /** The sources name a controller that is not modelled, and none that is. */
  readonly isForeign: boolean;
}

/** The display's traffic in one run. */
export interface Traffic {
  readonly candidate: Candidate;
  readonly chip: string;
  readonly isInit: boolean;
  /** Higher for a better reading. */
  readonly score: number;
  readonly unknownCommands: number;
  readonly wiring: () => Wiring;
}

/** What `recognise` gives at least for a whole init. */
const INIT_SCORE = 10;
const EVENTS_JUDGED = 500;
/** How many different instructions make bytes a display's where nothing else says so. */
const CONVINCING = 4;

const isCommand = ({ kind }: WireEvent): boolean => kind === EventKind.Command;
const isData = ({ kind }: WireEvent): boolean => kind === EventKind.Data || kind === EventKind.DataNibble;

/** A character display's init begins with a function set, and a 7707's gives each index a value. */
function mayBeInit(events: readonly WireEvent[]): boolean {
  const words = events.slice(0, 40).filter((event) => isCommand(event) || isData(event));
  if (events.length < 3) return false;
  if (!words.some(isCommand)) return true;
  const commands = words.filter(isCommand);
  return (
    commands.slice(0, 4).some(({ value }) => value >> 5 === 1) ||
    (words.some(isData) && commands.every(({ value }) => value < 0x80))
  );
}

function judge(
  signals: readonly Signal[],
  candidate: Candidate,
  from: number,
  expected: Expectation,
): Omit<Traffic, 'wiring'> | undefined {
  const { isEvident, bus } = candidate;
  const events = candidate.events.slice(0, EVENTS_JUDGED);
  if (events.length === 0 || (!isEvident && !mayBeInit(events))) return undefined;
  const timed = withTiming(signals, { ...candidate, events }, from, 3 * EVENTS_JUDGED);
  const trace = toTrace(timed, { startsAtPowerOn: false, hasText: false });
  // At its address there is no other chip, unless the sources name one.
  const isAtAddress =
    isEvident &&
    bus === 'i2c' &&
    !expected.isForeign &&
    events.some(({ kind, value }) => kind === EventKind.I2cStart && (value === 0x3e || value === 0x7c));
  const found = recognise(trace, expected.chip ?? (isAtAddress ? 'st7032' : undefined));
  const score = found?.score ?? 0;
  const isInit = score >= INIT_SCORE;
  const chip = found?.chip ?? expected.chip;
  const isCredible =
    isInit || score >= (isEvident ? 1 : CONVINCING) || (isEvident && expected.isStated && timed.length > 0);
  if (!chip || !isCredible) return undefined;
  const unknownCommands = events.filter(
    (event) => event.unknown && !isData(event) && event.kind !== EventKind.I2cStart,
  ).length;
  return {
    candidate,
    chip,
    isInit,
    unknownCommands,
    score: score + Number(isEvident) / 2 + Number(events.some(isData)) / 4,
  };
}

/** Reads the signals in every way that may fit, and keeps the deepest reading that shows an init, or else the best. */
export function findTraffic(signals: readonly Signal[], from: number, expected: Expectation): Traffic | undefined {
  const candidates = new Candidates(signals);
  let best: Omit<Traffic, 'wiring'> | undefined;
  for (const level of signals.length > from ? candidates.levels() : []) {
    const deeper = best;
    for (const candidate of level) {
      const found = judge(signals, candidate, from, expected);
      if (!found || (deeper?.isInit && found.unknownCommands >= deeper.unknownCommands)) continue;
      if (!best || found.score > best.score) best = found;
    }
    // A transfer to the display's own address is what it gets, however wrong, and whatever a wrapper meant.
    const isCertain = best?.candidate.isEvident && best.candidate.bus === 'i2c';
    if (isCertain || (best?.isInit && (best.unknownCommands < 3 || best.score > INIT_SCORE + CONVINCING))) break;
  }
  return best && { ...best, wiring: () => candidates.wiring };
}
