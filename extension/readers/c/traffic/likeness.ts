import { EventKind } from '../../../core/trace';
import { isCommand, isData, type WireEvent } from './events';

export const EVENTS_SEEN = 120;
const MOST_UNKNOWN_OF_20 = 12;

/** A function set, and later `0x0C` or one of its kin. */
function beginsInNibbles(events: readonly WireEvent[]): boolean {
  const nibbles = events.filter(({ kind }) => kind === EventKind.CommandNibble).map(({ value }) => value);
  const [first, second] = nibbles.filter((nibble) => nibble !== 0);
  if (![first, second].some((nibble) => nibble === 2 || nibble === 3) || events.slice(0, 2).some(isData)) return false;
  return events.some(isCommand) || nibbles.some((nibble, at) => nibble >= 0x8 && nibbles[at - 1] === 0);
}

/** A character display's init begins with a function set, and a 7707's gives each index a value. */
function beginsInWords(events: readonly WireEvent[]): boolean {
  const commands = events.slice(0, 40).filter(isCommand);
  return (
    commands.slice(0, 4).some(({ value }) => value >> 5 === 1) ||
    (events.slice(0, 6).some(isData) && commands.every(({ value }) => value < 0x80))
  );
}

/** A quick look, which spares most wrong readings a run on every chip. */
export function mayBeInit(all: readonly WireEvent[]): boolean {
  const events = all.slice(0, EVENTS_SEEN);
  const has = (kind: EventKind) => events.some((event) => event.kind === kind);
  const unknown = events.slice(0, 20).filter(({ kind, unknown: bits }) => bits && kind !== EventKind.I2cStart);
  if (events.length < 3 || unknown.length > MOST_UNKNOWN_OF_20) return false;
  if (has(EventKind.I2cStart)) return true;
  if (has(EventKind.CommandNibble)) return beginsInNibbles(events);
  return has(EventKind.Command) && beginsInWords(events);
}
