import { recognise, recogniseAs } from '../../../core/board/recognise';
import { findChip } from '../../../core/chips';
import { EventKind, type Trace } from '../../../core/trace';
import type { SignalLog } from '../platform/log';
import { type Candidate, characterOf, isCommand, isData, isGathered, type WireEvent } from './events';
import { isControlByte, isDisplayAddress } from './i2c-framing';
import { EVENTS_SEEN, mayBeInit } from './likeness';
import type { Survey } from './survey';
import { Timeline } from './timeline';
import { TraceWriter } from './trace-writer';
import { inStep } from './wake-up';
import { Depth } from './ways';

/** What is known of the display apart from its traffic. */
export interface Expectation {
  /** The chip that the user states, or that the sources name. */
  readonly chip: string | undefined;
  readonly isStated: boolean;
  /** The sources name a controller that is not modelled, and none that is. */
  readonly isForeign: boolean;
}

/** How well a candidate reads as a display's traffic. */
export interface Judgement {
  readonly candidate: Candidate;
  readonly chip: string;
  readonly isInit: boolean;
  /** Its `sense`, with points for the signs that it is the right reading. */
  readonly score: number;
  /** About a point for each different instruction that makes sense, and ten for an init. */
  readonly sense: number;
  readonly unknownCommands: number;
  /** Its first "instruction" is an I²C address or control byte, so the bytes are probably still in their frames. */
  readonly isStillFramed: boolean;
}

/** What `recognise` adds for a whole init. */
const INIT_SCORE = 10;
const EVENTS_JUDGED = 500;
/** How many different instructions make bytes a display's where nothing else says so. */
export const CONVINCING = 4;
/**
 * Text and framing that are misread as instructions make sense often enough to add a point or two. These outweigh that.
 */
const POINTS = { evident: 1, namedPins: 4, hasData: 1, framed: 2, stillFramed: -4, textAsCommands: -3, dataFirst: -3 };

/** The HD44780's instructions are those of every character chip. */
const isKin = (found: string | undefined, stated: string | undefined): boolean =>
  found === stated || stated === undefined || (stated === 'hd44780' && findChip(found)?.family === 'character');

/** At its address there is no other chip, unless the sources name one. */
function chipAtAddress(
  { isEvident, bus }: Candidate,
  events: readonly WireEvent[],
  { isForeign }: Expectation,
): string | undefined {
  const isAddressed = ({ kind, value }: WireEvent) => kind === EventKind.I2cStart && (value === 0x3e || value === 0x7c);
  return isEvident && bus === 'i2c' && !isForeign && events.some(isAddressed) ? 'st7032' : undefined;
}

/** Some of a candidate's events, with their timing. */
function traceOf(log: SignalLog, candidate: Candidate, events: readonly WireEvent[], from: number): Trace {
  const writer = new TraceWriter();
  const timeline = new Timeline(log, candidate, from, false, (kind, _, value, unknown) => {
    if (writer.length <= 3 * EVENTS_JUDGED) writer.add(kind, value, unknown, 0);
  });
  for (const { kind, at, value, unknown, source } of events) timeline.add(kind, at, value, unknown, source);
  timeline.end((events.at(-1)?.at ?? 0) + 1);
  return writer.build();
}

function recognitionOf(
  log: SignalLog,
  candidate: Candidate,
  events: readonly WireEvent[],
  from: number,
  expected: Expectation,
) {
  const chip = expected.chip ?? chipAtAddress(candidate, events, expected);
  // A stated chip that has no kin is the only one that a reading without names may be taken for.
  const only = !candidate.isEvident && expected.isStated && expected.chip !== 'hd44780' ? expected.chip : undefined;
  const recognising = (version: readonly WireEvent[]) => {
    const trace = traceOf(log, candidate, version, from);
    return only ? recogniseAs(trace, only) : recognise(trace, chip);
  };
  const asSent = recognising(events);
  const isOnPins = candidate.bus === 'parallel4' || candidate.bus === 'pcf8574';
  if (asSent?.isInit || !isOnPins) return asSent;
  return (
    inStep(events)
      .map(recognising)
      .find((found) => found?.isInit) ?? asSent
  );
}

export function judge(
  survey: Survey,
  candidate: Candidate,
  from: number,
  expected: Expectation,
): Judgement | undefined {
  const { isEvident, isIndexed } = candidate;
  const { log } = survey;
  const start = survey.eventsOf(candidate.flow, EVENTS_SEEN);
  if (!isEvident && !mayBeInit(start)) return undefined;
  const events = start.length < EVENTS_SEEN ? start : survey.eventsOf(candidate.flow, EVENTS_JUDGED);
  const [first, last] = [events[0], events.at(-1)];
  if (!first || !last) return undefined;
  const recognised = recognitionOf(log, candidate, events, from, expected);
  // Among all the misreadings, one will look like some chip's init.
  const found = isEvident || !expected.isStated || isKin(recognised?.chip, expected.chip) ? recognised : undefined;
  const score = found?.score ?? 0;
  const isInit = found?.isInit ?? false;
  const chip = found?.chip ?? expected.chip;
  const isGraphic = findChip(chip)?.family === 'graphic';
  const isCredible =
    isInit || score >= (isEvident ? 1 : CONVINCING) || (isEvident && expected.isStated && last.at >= from);
  if (!chip || !isCredible || (isIndexed && !isGraphic)) return undefined;
  // Another controller's init can pass for a poor one of these, but it gives its commands arguments.
  const isFlawless = score >= INIT_SCORE + CONVINCING && (isGraphic || !events.slice(0, 4).some(isData));
  if (expected.isForeign && !expected.isStated && !isFlawless) return undefined;

  const commands = events.filter(isCommand);
  const letters = commands.filter(({ source }) => !isGathered(source) && characterOf(log, source) > 0).length;
  // A terminal's escape sequence can spell an init.
  if (!isEvident && !expected.chip && letters * 2 > commands.length) return undefined;
  const isStillFramed = !isGraphic && isCommand(first) && (isDisplayAddress(first) || isControlByte(first));
  const isFramed = events.some(
    ({ kind }, at) =>
      kind === EventKind.I2cStart && events[at + 1]?.kind === EventKind.I2cByte && isControlByte(events[at + 1]),
  );
  const points = [
    isEvident && POINTS.evident,
    isInit && isEvident && candidate.bus?.startsWith('parallel') && POINTS.namedPins,
    events.some(isData) && POINTS.hasData,
    isInit && isFramed && POINTS.framed + POINTS.hasData,
    isInit && isData(first) && POINTS.dataFirst,
    isInit && isStillFramed && POINTS.stillFramed,
    isInit && letters > 2 && POINTS.textAsCommands,
  ];
  return {
    candidate,
    chip,
    isInit,
    isStillFramed,
    sense: score,
    unknownCommands: events.filter((event) => event.unknown && !isData(event) && event.kind !== EventKind.I2cStart)
      .length,
    score: points.reduce<number>((sum, point) => sum + (point || 0), score),
  };
}

/** A transfer to the display's own address is what it gets, however wrong, and whatever a wrapper meant. */
export const isCertain = ({ candidate }: Judgement): boolean => candidate.isEvident && candidate.bus === 'i2c';

/** Whether there is no need to look at more superficial readings. */
export function isConclusive(judgement: Judgement, depth: Depth): boolean {
  const { candidate, isInit, isStillFramed, score, unknownCommands } = judgement;
  if (isCertain(judgement)) return true;
  // Without names to go by, the pins or the unknown calls that carry the bytes are as much a guess as the wrapper is.
  const isSeen = depth === Depth.KnownCalls || candidate.isEvident;
  return isInit && isSeen && !isStillFramed && (unknownCommands < 3 || score > INIT_SCORE + CONVINCING + 2);
}

/** A more superficial reading has to be clearly better than a deeper one that shows an init. */
export function overrules(found: Judgement, deeper: Judgement): boolean {
  const margin = deeper.isInit && found.unknownCommands >= deeper.unknownCommands ? POINTS.evident : 0;
  return found.score > deeper.score + margin;
}
