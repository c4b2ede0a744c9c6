import { EventKind } from '../../../core/trace';
import { asByte, type Candidate, eventOf, type Item, markAt, reversed, wordOf } from './events';
import { isSetInside, levelsDuring, type Wiring } from './lines';
import { isDirection, linesFor } from './parallel';

/** F8 and then two nibbles, or all of it backwards from a port that sends the lowest bit first. */
export function startByteSerial(items: readonly Item[]): Candidate | undefined {
  const isFramed = (bytes: readonly Item[]) =>
    bytes.some(
      ({ value }, at) =>
        (value & 0xfd) === 0xf8 && [1, 2].every((next) => ((bytes[at + next]?.value ?? 1) & 0x0f) === 0),
    );
  const head = items.slice(0, 12).map(asByte);
  const order = isFramed(head)
    ? asByte
    : isFramed(head.map(reversed))
      ? (item: Item) => reversed(asByte(item))
      : undefined;
  if (!order) return undefined;
  const events = items.map((item) => eventOf(EventKind.SerialByte, order(item)));
  return { events: [...events, markAt(EventKind.Stop, items.at(-1)?.at ?? 0)], bus: 'spi', isEvident: true };
}

/** The wake-up, a function set for four bits, and then the 0 of `0x0C` or its kin. */
const INIT_IN_NIBBLES = /^[03]*2.*0/;

/** Where in each value its nibble is, if they are nibbles. A 7707's indexes are as small, but begin otherwise. */
function nibbleShift(items: readonly Item[]): number | undefined {
  const bits = items.reduce((all, { value }) => all | value, 0);
  const shift = [0, 4].find((by) => (bits & ~(0x0f << by)) === 0);
  const digits = items.slice(0, 40).map(({ value }) => (value >> (shift ?? 0)).toString(16));
  return items.length >= 8 && INIT_IN_NIBBLES.test(digits.join('')) ? shift : undefined;
}

export function wordsOrNibbles(items: readonly Item[], isData: (at: number) => boolean): Candidate['events'] {
  const shift = nibbleShift(items);
  return items.map((item, at) => {
    if (shift === undefined) return wordOf(isData(at), item);
    const nibble = { ...item, value: item.value >> shift, unknown: (item.unknown >> shift) & 0xf };
    return eventOf(isData(at) ? EventKind.DataNibble : EventKind.CommandNibble, nibble);
  });
}

/** Bytes whose kind is on a pin that was set before them, and so not by the wrapper that they are given to. */
export function* withSelectPin(wiring: Wiring, items: readonly Item[], wrapper?: string): Generator<Candidate> {
  const lines = wiring.lines.filter((line) => !isDirection(line));
  for (const rs of linesFor(
    lines,
    ({ role }) => role === 'rs',
    ({ role, rises, writes }) => !role && rises > 0 && writes > 1,
  )) {
    if (wrapper && isSetInside(wiring, rs, wrapper)) continue;
    const levels = levelsDuring(wiring, rs, items);
    if (levels[0] === 1 && !rs.role) continue;
    yield { events: wordsOrNibbles(items, (at) => levels[at] === 1), isEvident: rs.role === 'rs' };
  }
}

/** The bytes of each device on a shared serial bus, by its chip select, and then all of them. */
export function byChipSelect(wiring: Wiring, items: readonly Item[]): (readonly Item[])[] {
  const parts = wiring.lines
    .filter((line) => line.role === 'select' && !isDirection(line))
    .map((line) => {
      const levels = levelsDuring(wiring, line, items);
      return items.filter((_, at) => levels[at] === 0);
    });
  return [...parts.filter(({ length }) => length > 0 && length < items.length).slice(0, 4), items];
}
