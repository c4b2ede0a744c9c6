import { EventKind } from '../../../core/trace';
import { type Candidate, reversedByte, wordKind } from './events';
import { decoder, type Flow, staged, together } from './flow';
import { isSetInside, type Line } from './lines';
import { isDirection, linesFor } from './parallel';
import { Probe } from './probe';
import type { Survey } from './survey';
import { tracking } from './writes';

const asSent = (bits: number): number => bits & 0xff;
const backwards = (bits: number): number => reversedByte(bits & 0xff);

/** F8 and then two nibbles, or all of it backwards from a port that sends the lowest bit first. */
export function startByteSerial(survey: Survey, bytes: Flow): Candidate | undefined {
  const isFramed = (values: readonly number[]) =>
    values.some(
      (value, at) => (value & 0xfd) === 0xf8 && [1, 2].every((next) => ((values[at + next] ?? 1) & 0x0f) === 0),
    );
  const head = survey.eventsOf(bytes, 12);
  const order = [asSent, backwards].find((each) => isFramed(head.map(({ value }) => each(value))));
  if (!order) return undefined;
  const flow: Flow = (sink) => {
    let last = 0;
    const own = bytes((_, at, value, unknown, source) => {
      last = at;
      sink(EventKind.SerialByte, at, order(value), order(unknown), source);
    });
    return decoder(own.take, () => {
      own.end();
      sink(EventKind.Stop, last, 0, 0, 0);
    });
  };
  return { flow, bus: 'spi', isEvident: true };
}

/** The wake-up, a function set for four bits, and then the 0 of `0x0C` or its kin. */
const INIT_IN_NIBBLES = /^[03]*2.*0/;
const NIBBLES_SPELT = 40;

/** Where in each value its nibble is, if they are nibbles. A 7707's indexes are as small, but begin otherwise. */
function nibbleShift(survey: Survey, words: Flow): number | undefined {
  const shiftIn = (most?: number) => {
    const items = survey.eventsOf(words, most);
    const bits = items.reduce((all, { value }) => all | value, 0);
    const shift = [0, 4].find((by) => (bits & ~(0x0f << by)) === 0);
    const digits = items.slice(0, NIBBLES_SPELT).map(({ value }) => (value >> (shift ?? 0)).toString(16));
    return items.length >= 8 && INIT_IN_NIBBLES.test(digits.join('')) ? shift : undefined;
  };
  return shiftIn(NIBBLES_SPELT) === undefined ? undefined : shiftIn();
}

/** Commands and data, which may turn out to be given a nibble at a time. */
export function wordsOrNibbles(survey: Survey, words: Flow): Flow {
  const shift = nibbleShift(survey, words);
  if (shift === undefined) return words;
  return staged(words, (sink) => (kind, at, value, unknown, source) => {
    const half = kind === EventKind.Data ? EventKind.DataNibble : EventKind.CommandNibble;
    sink(half, at, value >> shift, (unknown >> shift) & 0xf, source);
  });
}

/** A flow with a stage that looks at the level which a line had before each value was sent. */
const beside =
  ({ wiring }: Survey, line: Line, flow: Flow, stage: (probe: Probe) => Parameters<typeof staged>[1]): Flow =>
  (sink) => {
    const probe = new Probe([line]);
    return together(flow(stage(probe)(sink)), tracking(wiring, probe));
  };

/** Bytes whose kind is on a pin that was set before them, and so not by the wrapper that they are given to. */
export function* withSelectPin(survey: Survey, bytes: Flow, wrapper?: string): Generator<Candidate> {
  const { wiring } = survey;
  const lines = wiring.lines.filter((line) => !isDirection(line));
  for (const rs of linesFor(
    lines,
    ({ role }) => role === 'rs',
    ({ role, rises, writes }) => !role && rises > 0 && writes > 1,
  )) {
    if (wrapper && isSetInside(wiring, rs, wrapper)) continue;
    const words = beside(
      survey,
      rs,
      bytes,
      (probe) => (sink) => (_, at, value, unknown, source) =>
        sink(wordKind(probe.levels === 1), at, value, unknown, source),
    );
    if (!rs.role && survey.eventsOf(words, 1)[0]?.kind === EventKind.Data) continue;
    yield { flow: wordsOrNibbles(survey, words), isEvident: rs.role === 'rs' };
  }
}

/** The bytes of each device on a shared serial bus, by its chip select, and then all of them. */
export function byChipSelect(survey: Survey, bytes: Flow): Flow[] {
  const parts = survey.wiring.lines
    .filter((line) => line.role === 'select' && !isDirection(line))
    .map((line) =>
      beside(survey, line, bytes, (probe) => (sink) => (kind, at, value, unknown, source) => {
        if (probe.driven !== 0 && probe.levels === 0) sink(kind, at, value, unknown, source);
      }),
    );
  if (parts.length === 0) return [bytes];
  // Past the start that is looked at, another device may have its turn.
  const all = survey.isWhole ? survey.eventsOf(bytes).length : Number.POSITIVE_INFINITY;
  const isPart = (part: Flow) => {
    const { length } = survey.eventsOf(part, survey.isWhole ? undefined : 1);
    return length > 0 && length < all;
  };
  return [...parts.filter(isPart).slice(0, 4), bytes];
}
