import { wrap } from '../../../core/bits';
import { EventKind } from '../../../core/trace';
import { groupBy } from '../cache';
import { DIRECTION } from '../platform/calls/pins';
import { type Candidate, wordKind } from './events';
import type { Decoder, Sink } from './flow';
import { type Line, newLine, type Wiring } from './lines';
import { Probe } from './probe';

/** Lowest bit first. A line that never goes high may not have been seen. */
type DataLines = readonly (Line | undefined)[];

const FEWEST_STROBES = 3;
const MOST_GUESSES = 3;
const MOST_DATA_GUESSES = 12;

export const isDirection = ({ port }: Line): boolean =>
  port.startsWith(DIRECTION) || /DDR|TRIS|DIR|MODER|\.PDR|\.OER/.test(port);

const isSame = (a: Line | undefined, b: Line): boolean => a?.port === b.port && a.bit === b.bit;

/** Pins that are each given one bit of the byte, or are named for one. */
function separatePins(lines: readonly Line[]): DataLines[] {
  return (['lane', 'namedLane'] as const).flatMap((by) => {
    const laned = lines.filter(
      (line) => line.writes > 0 && (by === 'lane' ? (line.lane ?? line.namedLane) : line.namedLane) !== undefined,
    );
    if (laned.length < 3 || (by === 'lane' && laned.every(({ lane }) => lane === undefined))) return [];
    const widths = laned.length > 9 ? [16] : laned.length > 5 ? [8] : laned.length === 5 ? [4, 8] : [4];
    return widths.map((width) => {
      const data: (Line | undefined)[] = new Array(width).fill(undefined);
      // Where RS travels as a fifth bit, it must not take the place of the first.
      const company = (line: Line) => laned.filter((other) => (other[by] ?? 0) >> 2 === (line[by] ?? 0) >> 2).length;
      for (const line of laned.toSorted((a, b) => company(a) - company(b) || a.writes - b.writes))
        data[wrap(line[by] ?? line.namedLane ?? 0, width)] = line;
      return data;
    });
  });
}

/** A register that is set up once has many bits that rise, but none that rises often. */
const risesOf = (lines: readonly Line[]): number => lines.reduce((sum, { rises }) => sum + rises - 1, 0);

/** Neighbouring bits of a port, the busiest port first. */
function portRanges(lines: readonly Line[]): DataLines[] {
  const range = (port: string, shift: number, width: number) =>
    Array.from({ length: width }, (_, at) => newLine(port, shift + at));
  const ports = [
    ...groupBy(
      lines.filter(({ rises }) => rises > 0),
      ({ port }) => port,
    ),
  ].sort(([, a], [, b]) => risesOf(b) - risesOf(a));
  const ranges = ports.flatMap(([port, own]) => {
    const moves = (shift: number, width: number) => own.filter(({ bit }) => bit >= shift && bit < shift + width).length;
    const lowest = own[0]?.bit ?? 0;
    return [
      ...(moves(8, 8) > 0 && moves(0, 8) > 3 ? [range(port, 0, 16)] : []),
      ...[...new Set([0, 8, lowest])]
        .filter((shift) => moves(shift, 8) > 3 && moves(shift, 4) > 0 && moves(shift + 4, 4) > 0)
        .map((shift) => range(port, shift, 8)),
      ...own
        .filter(({ bit }) => moves(bit, 4) === 4 || (moves(bit, 4) === 3 && own.length === 3))
        .map(({ bit }) => range(port, bit, 4)),
    ];
  });
  const low = ranges.find((data) => data.length === 8);
  const high = ports
    .filter(([port, own]) => port !== low?.[0]?.port && own.every(({ writes }) => writes === 0))
    .slice(0, 2);
  return [...ranges, ...(low ? high.map(([port]) => [...low, ...range(port, 0, 8)]) : [])];
}

interface Bus {
  readonly data: DataLines;
  readonly strobe: Line;
  readonly rs: Line | undefined;
  readonly rw: Line | undefined;
}

/** The chip latches as E falls, or as WR rises, what the lines held just before. */
function strobesOf(wiring: Wiring, { data, strobe, rs, rw }: Bus, sink: Sink): Decoder {
  const width = data.length;
  const [strobeBit, rsBit, rwBit] = [1 << width, 2 << width, 4 << width];
  const latchesHigh = strobe.role === 'wr';
  const probe = new Probe([...data, strobe, rs, rw]);
  const dataProbe = new Probe(data);
  let previous = 0;
  let reads = 0;
  let isPolling = false;
  const follower = wiring.follow((place, at, port, written, given, doubted) => {
    const { levels, unknown, driven } = probe;
    if (!(probe.apply(port, written, given, doubted) & strobeBit & driven & (levels ^ probe.levels))) return;
    if (((probe.levels & strobeBit) !== 0) !== latchesHigh) return;
    const from = previous;
    previous = place + 1;
    const isData = (levels & rsBit) !== 0;
    if (levels & rwBit) {
      if (isData ? width === 4 && reads++ % 2 === 1 : isPolling) return;
      isPolling = !isData;
      sink(isData ? EventKind.ReadData : EventKind.WaitReady, at, 0, 0, 0);
      return;
    }
    isPolling = false;
    const kind = width > 4 ? wordKind(isData) : isData ? EventKind.DataNibble : EventKind.CommandNibble;
    const mask = strobeBit - 1;
    const lost = unknown & rsBit ? mask : unknown & mask;
    sink(kind, at, levels & mask & ~lost, lost, follower.between(dataProbe, from, place));
  });
  return follower;
}

/** The lines that have a role, or else the busiest of those that could have it. */
export function linesFor(
  lines: readonly Line[],
  isNamed: (line: Line) => boolean,
  isPossible: (line: Line) => boolean,
): Line[] {
  const named = lines
    .filter(isNamed)
    .sort((a, b) => Number(b.namesDisplay) - Number(a.namesDisplay) || b.rises - a.rises);
  return (named.length > 0 ? named : lines.filter(isPossible).sort((a, b) => b.rises - a.rises)).slice(0, MOST_GUESSES);
}

/** Data lines and a strobe, read with each line that may be RS. */
interface ParallelBus {
  /** Its strobe is known by its name. */
  readonly isNamed: boolean;
  candidates(): Candidate[];
}

const isNamedStrobe = ({ role, rises, namesDisplay }: Line): boolean =>
  (role === 'e' || role === 'wr') && rises > Number(!namesDisplay);

function candidatesOn(wiring: Wiring, data: DataLines, strobe: Line, others: readonly Line[]): Candidate[] {
  const isFree = (line: Line) => line !== strobe && !line.role && line.rises > 0;
  const reads = linesFor(
    others,
    ({ role }) => role === 'rw',
    (line) => isFree(line) && line.rises * 4 > strobe.rises,
  );
  const selects = linesFor(others, ({ role }) => role === 'rs', isFree);
  const bus = data.length === 4 ? 'parallel4' : data.length === 8 ? 'parallel8' : 'parallel16';
  const orNone = (guesses: readonly Line[]) => (guesses[0]?.role ? guesses : [undefined, ...guesses]);
  return orNone(reads).flatMap((rw) =>
    orNone(selects)
      .filter((rs) => !rs || rs !== rw)
      .map((rs) => ({
        flow: (sink: Sink) => strobesOf(wiring, { data, strobe, rs, rw }, sink),
        bus,
        isEvident: isNamedStrobe(strobe) && rs?.role === 'rs',
      })),
  );
}

/** Every plausible way that some lines are a parallel bus with a strobe. A shift register's may come out reversed. */
export function* parallelBuses(wiring: Wiring, mayBeReversed = false): Generator<ParallelBus> {
  const lines = wiring.lines.filter((line) => !isDirection(line));
  const free = lines.filter(({ role }) => !role);
  const ranges = portRanges(free);
  const reversed = mayBeReversed ? ranges.map((range) => range.toReversed()) : [];
  for (const data of [...separatePins(free), ...ranges, ...reversed].slice(0, MOST_DATA_GUESSES)) {
    const others = lines.filter((line) => !data.some((own) => isSame(own, line)));
    // A strobe goes up and down for every word, so no data line rises very much more often.
    const busiest = Math.max(
      FEWEST_STROBES,
      ...lines.map((line) => (data.some((own) => isSame(own, line)) ? line.rises / 2 : 0)),
    );
    const mayStrobe = ({ role, rises }: Line) => role !== 'rs' && role !== 'rw' && rises >= busiest;
    for (const strobe of linesFor(others, isNamedStrobe, mayStrobe)) {
      yield { isNamed: isNamedStrobe(strobe), candidates: () => candidatesOn(wiring, data, strobe, others) };
    }
  }
}
