import { isSingleBit } from '../../../core/bits';
import { cached } from '../cache';
import { stackOf } from '../machine/frame';
import { routineIn } from '../origin/site';
import { laneIn, NAMES_DISPLAY, type Role, roleIn } from '../platform/roles';
import type { Write } from '../platform/signal';
import { bitNames, bitTestedBy, pinNames } from './labels';
import type { Pin } from './probe';
import type { Writes } from './writes';

/** A pin, with what the samples show of it. */
export interface Line extends Pin {
  rises: number;
  writes: number;
  role: Role | undefined;
  /** Which bit of the data it carries, by what it is given and by its name. */
  lane: number | undefined;
  namedLane: number | undefined;
  namesDisplay: boolean;
}

export interface Wiring extends Writes {
  readonly lines: readonly Line[];
}

/** The wiring shows in the first writes to each port. */
const WRITES_SURVEYED = 1500;
const WRITES_LABELLED = 6;
const WRITES_LANED = 24;

export const newLine = (port: string, bit: number): Line => ({
  port,
  bit,
  rises: 0,
  writes: 0,
  role: undefined,
  lane: undefined,
  namedLane: undefined,
  namesDisplay: false,
});

function label(line: Line, names: readonly string[]): void {
  line.namesDisplay ||= names.some((name) => NAMES_DISPLAY.test(name));
  if (line.role || line.namedLane !== undefined) return;
  for (const name of names) {
    line.namedLane = laneIn(name);
    line.role = line.namedLane === undefined ? roleIn(name) : undefined;
    if (line.role || line.namedLane !== undefined) return;
  }
}

interface Port {
  readonly lines: Line[];
  levels: number;
  writes: number;
  readonly first: Write[];
}

function survey(port: Port, write: Write): void {
  const { name, mask, levels, unknown, isWhole } = write;
  const lineAt = (bit: number): Line => {
    port.lines[bit] ??= newLine(name, bit);
    return port.lines[bit];
  };
  // A word of which nothing is known is a setting far more often than it is data.
  const high = (unknown === -1 && isWhole ? levels : levels | unknown) & mask;
  for (let rising = high & ~port.levels; rising !== 0; rising &= rising - 1)
    lineAt(31 - Math.clz32(rising & -rising)).rises++;
  port.levels = (port.levels & ~mask) | high;
  if (isSingleBit(mask)) {
    const line = lineAt(31 - Math.clz32(mask));
    if (line.writes++ < WRITES_LABELLED) label(line, pinNames(write));
    line.lane ??=
      line.writes > WRITES_LANED ? undefined : (bitTestedBy(write.value.made) ?? bitTestedBy(write.guard?.made));
  } else if (port.writes < 8 * WRITES_LABELLED) {
    for (const [bit, names] of bitNames(write.value.made)) if (isWhole || mask & (1 << bit)) label(lineAt(bit), names);
  }
}

export function wiringOf(writes: Writes): Wiring {
  const ports = new Map<string, Port>();
  for (const write of writes.samples) {
    const port = cached(ports, write.name, (): Port => ({ lines: [], levels: 0, writes: 0, first: [] }));
    if (port.writes < WRITES_LABELLED) port.first.push(write);
    if (port.writes < WRITES_SURVEYED) survey(port, write);
    port.writes++;
  }
  for (const { lines, first, writes: count } of ports.values()) {
    // A register that is only ever given 0 or 1 is a pin.
    if (lines.length > 1 || !first[0]?.isWhole) continue;
    lines[0] ??= newLine(first[0].name, 0);
    lines[0].writes = count;
    for (const write of first) label(lines[0], pinNames(write));
  }
  const all = [...ports.values()].flatMap(({ lines }) => lines.filter(Boolean));
  // Pins that are counted on from RS, as in `rs + 2`, all came through its name.
  const selects = all.filter(({ role, lane }) => role === 'rs' && lane !== undefined);
  if (selects.length > 2) for (const line of all) if (line.role === 'rs') line.role = undefined;
  return { ...writes, lines: all };
}

/** Whether a function, or one that it calls, writes to a line. */
export const isSetInside = ({ samples }: Writes, { port, bit }: Line, name: string): boolean =>
  samples
    .slice(0, WRITES_SURVEYED)
    .some(
      (write) =>
        write.name === port &&
        (write.mask >>> bit) & 1 &&
        stackOf(write.frame).some((frame) => routineIn(frame)?.name === name),
    );
