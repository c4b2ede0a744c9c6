import { LIMITS } from '../../../core/limits';
import { memoised } from '../../../core/memo';
import type { EventKind } from '../../../core/trace';
import { cached } from '../cache';
import { Form, type Shape, type SignalLog } from '../platform/log';
import { NAMES_DISPLAY, wordsOf } from '../platform/roles';
import { isBuffer, type Operand } from '../platform/signal';
import { type Item, itemOf } from './events';
import { type Decoder, decoder, type Flow, type Sink } from './flow';
import type { Sample } from './survey';

export interface Row {
  readonly at: number;
  readonly operands: readonly Operand[];
}

/** All the calls of one function, or all the writes to one register. */
export interface Channel {
  readonly name: string;
  readonly kind: 'register' | 'unknown' | 'wrapper';
  readonly log: SignalLog;
  /** Overloads differ in their count of arguments, or in taking a buffer. */
  readonly overload: number;
  /** Those that are among the samples. */
  readonly rows: Row[];
}

/** The rows that show what each argument is for. */
const ROWS_JUDGED = 200;

const overloadOf = ({ kind, forms }: Shape): number =>
  kind === 'write' ? 2 : forms.length * 2 + Number(forms.includes(Form.Buffer));

export function channelsIn(log: SignalLog, samples: readonly Sample[]): Channel[] {
  const channels = new Map<string, Channel[]>();
  const add = (name: string, kind: Channel['kind'], at: number, operands: readonly Operand[]) => {
    const overloads = cached(channels, name, () => []);
    const overload = overloadOf(log.shapeAt(at));
    overloads[overload] ??= { name, kind, log, overload, rows: [] };
    overloads[overload].rows.push({ at, operands });
  };
  for (const { at, signal } of samples) {
    if (signal.kind === 'write' && signal.isWhole) add(signal.name, 'register', at, [signal.value]);
    else if (signal.kind === 'call' && signal.operands.length > 0)
      add(signal.name, signal.hasBody ? 'wrapper' : 'unknown', at, signal.operands);
  }
  const all = [...channels.values()].flat();
  if (all.length <= LIMITS.searchedChannels) return all;
  // Each is compared with the others, so only the busiest and the display's own are kept.
  const worth = ({ name, rows }: Channel) => (namesDisplay(name) ? samples.length : 0) + rows.length;
  const kept = new Set(all.toSorted((a, b) => worth(b) - worth(a)).slice(0, LIMITS.searchedChannels));
  return all.filter((channel) => kept.has(channel));
}

/** Hands on every row of a channel, and not just the samples. */
export function eachRow({ log, name, overload }: Channel, take: Decoder['take']): Decoder {
  const isOwn: boolean[] = [];
  return decoder((at, shape) => {
    const { index, kind } = shape;
    while (isOwn.length <= index) {
      const next = log.shapeNumbered(isOwn.length);
      isOwn.push(next.name === name && next.kind !== 'bus' && overloadOf(next) === overload);
    }
    if (isOwn[index] && (kind === 'call' || log.maskAt(at) === -1)) take(at, shape);
  });
}

/** Sends the number in a column of a row, or the elements of the buffer there. */
export function sendColumn(
  log: SignalLog,
  sink: Sink,
  kind: EventKind,
  at: number,
  shape: Shape,
  column: number,
): void {
  const { numbers } = log;
  const form = shape.forms[column];
  const first = log.slotOf(at, shape, column);
  if (form === Form.Number) sink(kind, at, numbers.valueAt(first), numbers.unknownAt(first), first);
  else if (form !== Form.Buffer) sink(kind, at, 0, -1, 0);
  else {
    const last = first + numbers.valueAt(first);
    for (let slot = first + 1; slot <= last; slot++)
      sink(kind, at, numbers.valueAt(slot), numbers.unknownAt(slot), slot);
  }
}

export const columnFlow =
  (channel: Channel, column: number, kind: EventKind): Flow =>
  (sink) =>
    eachRow(channel, (at, shape) => sendColumn(channel.log, sink, kind, at, shape, column));

export function numberAt({ at, operands }: Row, column: number): Item {
  const operand = operands[column];
  return operand && !isBuffer(operand) ? itemOf(at, operand) : { at, value: 0, unknown: -1, source: 0 };
}

/** The number in a column, or the elements of the buffer there. */
export function itemsAt(row: Row, column: number): Item[] {
  const operand = row.operands[column];
  return isBuffer(operand) ? operand.map((element) => itemOf(row.at, element)) : [numberAt(row, column)];
}

/** Tells constants apart even where only their names are known. */
export function keyAt(log: SignalLog, at: number, column: number): number | string {
  const { numbers } = log;
  const shape = log.shapeAt(at);
  if (shape.forms[column] !== Form.Number) return '';
  const slot = log.slotOf(at, shape, column);
  return numbers.unknownAt(slot) ? numbers.at(slot).symbol : numbers.valueAt(slot);
}

function lengthAt(log: SignalLog, at: number, column: number): number {
  const shape = log.shapeAt(at);
  return shape.forms[column] === Form.Buffer ? log.numbers.valueAt(log.slotOf(at, shape, column)) : 1;
}

export interface Columns {
  /** The buffer, or else the number that varies most. */
  readonly payload: number;
  readonly hasBuffer: boolean;
  /** The other numbers, without the buffer's length, each with how many values it takes. */
  readonly others: readonly { readonly column: number; readonly variety: number }[];
}

export const columnsOf = memoised(({ log, rows }: Channel): Columns => {
  const judged = rows.slice(0, ROWS_JUDGED);
  const operands = judged[0]?.operands ?? [];
  const buffer = operands.findIndex(isBuffer);
  const isLength = (column: number) =>
    buffer >= 0 && judged.every(({ at }) => keyAt(log, at, column) === lengthAt(log, at, buffer));
  const numbers = operands
    .flatMap((operand, column) => (operand && !isBuffer(operand) && !isLength(column) ? [column] : []))
    .map((column) => ({ column, variety: new Set(judged.map(({ at }) => keyAt(log, at, column))).size }));
  const most = Math.max(0, ...numbers.map(({ variety }) => variety));
  const size = (column: number) => judged.reduce((bits, row) => bits | numberAt(row, column).value, 0) & 0x3f;
  const widest = numbers.filter(({ variety }) => variety === most).sort((a, b) => size(b.column) - size(a.column))[0];
  const payload = buffer >= 0 ? buffer : (widest?.column ?? 0);
  return { payload, hasBuffer: buffer >= 0, others: numbers.filter(({ column }) => column !== payload) };
});

const COMMAND = / (\w*(cmd|comm?and|instr\w*|inst|ins|com|comm|ctrl|ctl)\w*|control|index|idx|reg|ir|cw|wc|c) /;
const DATA = / (\w*(data|dat)\w*|ram|dr|wd|d|char\w*|chr|put ?ch?(ar)?|put ?s|str(ing)?|text|print|param\w*|arg) /;

export const namesCommand = (name: string): boolean => COMMAND.test(wordsOf(name));
export const namesData = (name: string): boolean => DATA.test(wordsOf(name)) && !/cmd|command|read|get/i.test(name);
export const namesDisplay = (name: string): boolean => NAMES_DISPLAY.test(name);

/** How many words two names share. */
export function kinship(a: string, b: string): number {
  const words = new Set(wordsOf(a).trim().split(' '));
  return (
    wordsOf(b)
      .split(' ')
      .filter((word) => words.has(word)).length +
    Number(a.slice(0, 3) === b.slice(0, 3)) / 2
  );
}
