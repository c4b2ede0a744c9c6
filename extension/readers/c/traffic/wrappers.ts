import { EventKind } from '../../../core/trace';
import { stackOf } from '../machine/frame';
import { routineIn } from '../origin/site';
import type { Signal } from '../platform/signal';
import {
  type Channel,
  type Columns,
  columnsOf,
  isBuffer,
  itemsAt,
  keyAt,
  kinship,
  namesCommand,
  namesData,
  namesDisplay,
  numberAt,
} from './channels';
import { type Candidate, eventFrom, eventOf, merged, type WireEvent, wordOf } from './events';
import { wordsOrNibbles } from './streams';
import type { Survey } from './survey';
import { withWakeUp } from './wake-up';

const MOST_FLAG_VALUES = 3;
const MOST_DATA_CHANNELS = 6;

function eventsOf(channel: Channel, kind: EventKind): WireEvent[] {
  const { payload } = columnsOf(channel);
  const events: WireEvent[] = [];
  for (const row of channel.rows) {
    const operand = row.operands[payload];
    if (isBuffer(operand)) for (const element of operand) events.push(eventFrom(kind, row.at, element));
    else events.push(operand ? eventFrom(kind, row.at, operand) : eventOf(kind, numberAt(row, payload)));
  }
  return events;
}

/** The first call of an init is a command, so another value of the flag means data. A control byte has RS in bit 6. */
function flagged({ rows }: Channel, { payload, others }: Columns): readonly WireEvent[] {
  const flag = others.find(({ variety }) => variety > 1 && variety <= MOST_FLAG_VALUES)?.column;
  const keys = rows.map((row) => (flag === undefined ? 0 : keyAt(row, flag)));
  const isControl = keys.every((key) => typeof key === 'number' && (key & ~0xc0) === 0);
  const parts = rows.map((row) => itemsAt(row, payload));
  const isData = parts.flatMap((part, at) =>
    part.map(() => (isControl ? (Number(keys[at]) & 0x40) !== 0 : keys[at] !== keys[0])),
  );
  return wordsOrNibbles(parts.flat(), (at) => isData[at] === true);
}

/** `write_register(index, value)`, or an index and then a buffer. */
function indexed({ rows }: Channel, { payload, others, hasBuffer }: Columns): WireEvent[] {
  const other = others.findLast(({ variety }) => variety > 2)?.column;
  if (other === undefined) return [];
  const [index, value] = hasBuffer || other < payload ? [other, payload] : [payload, other];
  return rows.flatMap((row) => [
    wordOf(false, numberAt(row, index)),
    ...itemsAt(row, value).map((item) => wordOf(true, item)),
  ]);
}

/** Of the functions that may carry the data, those most akin to the command's, without any that call another. */
function dataChannels(signals: readonly Signal[], command: Channel, channels: readonly Channel[]): Channel[] {
  const isRegister = command.kind === 'register';
  const peers = channels.filter((other) => other !== command && (other.kind === 'register') === isRegister);
  const isMapped = ({ name }: Channel) => isRegister && /^@|#/.test(name);
  const named = peers.filter(
    (other) => namesData(other.name) && columnsOf(other).others.every(({ variety }) => variety === 1),
  );
  const best = Math.max(0, ...named.map(({ name }) => kinship(name, command.name)));
  const akin = named.filter(
    ({ name }) =>
      kinship(name, command.name) >= Math.max(Math.min(best, 1), 0.5) ||
      (best === 0 && /^(wr|send|put|dat|lcd|wd)/i.test(name)),
  );
  const callers = new Set(
    [command, ...akin].flatMap(({ rows }) =>
      rows.slice(0, 50).flatMap(({ at }) => stackOf(signals[at]?.frame).map((frame) => routineIn(frame)?.name)),
    ),
  );
  const called = ({ rows }: Channel) =>
    rows.slice(0, 50).some(({ at }) => routineIn(signals[at]?.frame)?.name === command.name);
  const innermost = akin.filter((channel) => !callers.has(channel.name) && !called(channel));
  if (innermost.length > 0) return innermost.slice(0, MOST_DATA_CHANNELS);
  return isMapped(command)
    ? peers
        .filter(isMapped)
        .sort((a, b) => b.rows.length - a.rows.length)
        .slice(0, 1)
    : [];
}

/** Beside `write_register(index, value)`, a library may have a function for an index alone. */
function indexesBeside({ name, kind }: Channel, channels: readonly Channel[]): WireEvent[][] {
  const isIndexAlone = (other: Channel) =>
    other.kind === 'unknown' &&
    other.rows[0]?.operands.length === 1 &&
    namesCommand(other.name) &&
    kinship(other.name, name) > 0;
  return (kind === 'unknown' ? channels.filter(isIndexAlone) : []).map((other) => eventsOf(other, EventKind.Command));
}

const takesNibbles = ({ kind, name }: Channel): boolean => kind === 'unknown' && /nibble/i.test(name);

/** A channel's words, with the single strobes that a 4-bit bus begins with. */
function wordsOf(channel: Channel, columns: Columns, channels: readonly Channel[]): (readonly WireEvent[])[] {
  const peers = channels.filter((other) => other !== channel && other.kind === channel.kind);
  if (takesNibbles(channel) && peers.some(({ name }) => namesCommand(name))) return [];
  const nibbles = peers.filter(takesNibbles).map((other) => eventsOf(other, EventKind.CommandNibble));
  const own = flagged(channel, columns);
  return nibbles.length > 0 ? [own, ...nibbles] : [withWakeUp(own, channel, channels)];
}

/** Reads a channel as the function or register that is given each command, with whatever carries the data. */
export function* asCommands({ signals, channels }: Survey, channel: Channel): Generator<Candidate> {
  const { name, kind } = channel;
  const columns = columnsOf(channel);
  const hasFlag = columns.others.some(({ variety }) => variety > 1);
  if (namesData(name) && namesDisplay(name) && !namesCommand(name) && !hasFlag) return;
  const isEvident = namesCommand(name) || (namesDisplay(name) && /write|send|put|out|wr|tx/i.test(name));
  const isBlind = channel.rows.slice(0, 4).every((row) => itemsAt(row, columns.payload)[0]?.unknown !== 0);
  if (isBlind && !isEvident) return;
  const data = dataChannels(signals, channel, channels).map((other) => eventsOf(other, EventKind.Data));
  const candidate = (parts: readonly (readonly WireEvent[])[]): Candidate => ({
    events: parts.reduce(merged, []),
    isEvident,
    hidesTime: kind === 'wrapper',
  });
  const pairs = indexed(channel, columns);
  if (pairs.length > 0) yield { ...candidate([pairs, ...data, ...indexesBeside(channel, channels)]), isIndexed: true };
  const words = wordsOf(channel, columns, channels);
  if (words[0]) yield candidate(words[0].some(({ kind }) => kind === EventKind.Data) ? words : [...words, ...data]);
}
