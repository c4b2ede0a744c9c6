import { EventKind } from '../../../core/trace';
import { stackOf } from '../machine/frame';
import { routineIn } from '../origin/site';
import {
  type Channel,
  type Columns,
  columnFlow,
  columnsOf,
  eachRow,
  itemsAt,
  keyAt,
  kinship,
  namesCommand,
  namesData,
  namesDisplay,
  sendColumn,
} from './channels';
import { type Candidate, wordKind } from './events';
import { type Flow, merged } from './flow';
import { wordsOrNibbles } from './streams';
import type { Survey } from './survey';
import { withWakeUp } from './wake-up';

const MOST_FLAG_VALUES = 3;
const MOST_DATA_CHANNELS = 6;

const payloadOf = (channel: Channel, kind: EventKind): Flow => columnFlow(channel, columnsOf(channel).payload, kind);

/** A channel's words, and whether any of the samples is data. */
interface Flagged {
  readonly flow: Flow;
  readonly hasData: boolean;
}

/** The first call of an init is a command, so another value of the flag means data. A control byte has RS in bit 6. */
function flagged(channel: Channel, { payload, others }: Columns): Flagged {
  const { log, rows } = channel;
  const flag = others.find(({ variety }) => variety > 1 && variety <= MOST_FLAG_VALUES)?.column;
  if (flag === undefined) return { flow: payloadOf(channel, EventKind.Command), hasData: false };
  const keys = rows.map(({ at }) => keyAt(log, at, flag));
  const isControl = keys.every((key) => typeof key === 'number' && (key & ~0xc0) === 0);
  const isData = (key: number | string) => (isControl ? (Number(key) & 0x40) !== 0 : key !== keys[0]);
  return {
    flow: (sink) =>
      eachRow(channel, (at, shape) =>
        sendColumn(log, sink, wordKind(isData(keyAt(log, at, flag))), at, shape, payload),
      ),
    hasData: keys.some(isData),
  };
}

/** `write_register(index, value)`, or an index and then a buffer. */
function indexed(channel: Channel, { payload, others, hasBuffer }: Columns): Flow | undefined {
  const other = others.findLast(({ variety }) => variety > 2)?.column;
  if (other === undefined) return undefined;
  const [index, value] = hasBuffer || other < payload ? [other, payload] : [payload, other];
  return merged([columnFlow(channel, index, EventKind.Command), columnFlow(channel, value, EventKind.Data)]);
}

/** Of the functions that may carry the data, those most akin to the command's, without any that call another. */
function dataChannels({ log, channels }: Survey, command: Channel): Channel[] {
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
      rows.slice(0, 50).flatMap(({ at }) => stackOf(log.siteAt(at).frame).map((frame) => routineIn(frame)?.name)),
    ),
  );
  const called = ({ rows }: Channel) =>
    rows.slice(0, 50).some(({ at }) => routineIn(log.siteAt(at).frame)?.name === command.name);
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
function indexesBeside({ name, kind }: Channel, channels: readonly Channel[]): Flow[] {
  const isIndexAlone = (other: Channel) =>
    other.kind === 'unknown' &&
    other.rows[0]?.operands.length === 1 &&
    namesCommand(other.name) &&
    kinship(other.name, name) > 0;
  return (kind === 'unknown' ? channels.filter(isIndexAlone) : []).map((other) => payloadOf(other, EventKind.Command));
}

const takesNibbles = ({ kind, name }: Channel): boolean => kind === 'unknown' && /nibble/i.test(name);

/** A channel's words, with the single strobes that a 4-bit bus begins with, and with the data if that goes apart. */
function wordsOf(survey: Survey, channel: Channel, data: readonly Flow[]): Flow | undefined {
  const peers = survey.channels.filter((other) => other !== channel && other.kind === channel.kind);
  if (takesNibbles(channel) && peers.some(({ name }) => namesCommand(name))) return undefined;
  const nibbles = peers.filter(takesNibbles).map((other) => payloadOf(other, EventKind.CommandNibble));
  const { flow, hasData } = flagged(channel, columnsOf(channel));
  const own = wordsOrNibbles(survey, flow);
  const words = nibbles.length > 0 ? [own, ...nibbles] : [withWakeUp(survey, own, channel)];
  return merged(hasData && own === flow ? words : [...words, ...data]);
}

/** Reads a channel as the function or register that is given each command, with whatever carries the data. */
export function* asCommands(survey: Survey, channel: Channel): Generator<Candidate> {
  const { name, kind } = channel;
  const columns = columnsOf(channel);
  const hasFlag = columns.others.some(({ variety }) => variety > 1);
  if (namesData(name) && namesDisplay(name) && !namesCommand(name) && !hasFlag) return;
  const isEvident = namesCommand(name) || (namesDisplay(name) && /write|send|put|out|wr|tx/i.test(name));
  const isBlind = channel.rows.slice(0, 4).every((row) => itemsAt(row, columns.payload)[0]?.unknown !== 0);
  if (isBlind && !isEvident) return;
  const data = dataChannels(survey, channel).map((other) => payloadOf(other, EventKind.Data));
  const candidate = (flow: Flow): Candidate => ({ flow, isEvident, hidesTime: kind === 'wrapper' });
  const pairs = indexed(channel, columns);
  if (pairs)
    yield { ...candidate(merged([pairs, ...data, ...indexesBeside(channel, survey.channels)])), isIndexed: true };
  const words = wordsOf(survey, channel, data);
  if (words) yield candidate(words);
}
