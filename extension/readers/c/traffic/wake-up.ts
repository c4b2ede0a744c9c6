import { EventKind } from '../../../core/trace';
import { type Channel, columnsOf, numberAt } from './channels';
import { eventOf, type Item, type WireEvent } from './events';
import { beginningWith, type Flow } from './flow';
import type { Survey } from './survey';

const LONGEST_WAKE_UP = 10;

const selectsFourBits = ({ kind, value }: WireEvent): boolean => kind === EventKind.Command && value >> 4 === 2;

const nibbleOf = (item: Item, shift: number): WireEvent =>
  eventOf(EventKind.CommandNibble, {
    ...item,
    value: (item.value >> shift) & 0xf,
    unknown: (item.unknown >> shift) & 0xf,
  });

/**
 * The same strobes after a sound wake-up, for each nibble that may begin the function set. Where one of these reads as
 * an init, the lines were rightly found, and it is the program that is out of step.
 */
export function inStep(events: readonly WireEvent[]): WireEvent[][] {
  return events.slice(0, LONGEST_WAKE_UP).flatMap((event, at) => {
    if (event.kind !== EventKind.CommandNibble || event.value !== 2) return [];
    return [[...[3, 3, 3, 2].map((value) => ({ ...event, value })), ...events.slice(at)]];
  });
}

/** The single strobes, 3s and then a 2, that another function was given before the first whole command. */
function strobesBefore(first: WireEvent, other: Channel): WireEvent[] {
  const { payload } = columnsOf(other);
  const items = other.rows.filter(({ at }) => at < first.at).map((row) => numberAt(row, payload));
  const shift = items.some(({ value }) => value > 0xf) ? 4 : 0;
  const isWakeUp = /^3*2+$/.test(items.map(({ value, unknown }) => (unknown ? '?' : value / 2 ** shift)).join(''));
  return isWakeUp && (items.length > 2 || /nib|half|4/i.test(other.name))
    ? items.map((item) => nibbleOf(item, shift))
    : [];
}

/**
 * A function that is given whole commands for a 4-bit bus does not show how the chip got into that mode. Either another
 * function strobed single nibbles first, or this one sent them in pairs, as 0x33 and 0x32.
 */
export function withWakeUp(survey: Survey, flow: Flow, channel: Channel): Flow {
  const words = survey.eventsOf(flow, 6);
  const set = words.findIndex(selectsFourBits);
  const [first] = words;
  if (set < 0 || !first) return flow;
  const peers = survey.channels.filter((other) => other !== channel && other.kind === channel.kind);
  const strobes = peers.map((other) => strobesBefore(first, other)).find(({ length }) => length > 0);
  if (strobes) return beginningWith(strobes, 0, flow);
  const pairs = words.slice(0, set);
  const isPaired = channel.kind === 'wrapper' && pairs.every(({ value }) => [0x33, 0x32, 0x03, 0x02].includes(value));
  const nibbles = pairs.flatMap((word) => [nibbleOf(word, 4), nibbleOf(word, 0)]);
  return isPaired ? beginningWith(nibbles, set, flow) : flow;
}
