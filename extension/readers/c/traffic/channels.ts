import { cached } from '../cache';
import type { Num } from '../origin/num';
import { NAMES_DISPLAY, wordsOf } from '../platform/roles';
import type { Operand, Signal } from '../platform/signal';
import { type Item, itemOf } from './events';

export interface Row {
  readonly at: number;
  readonly operands: readonly Operand[];
}

/** All the calls of one function, or all the writes to one register. */
export interface Channel {
  readonly name: string;
  readonly kind: 'register' | 'unknown' | 'wrapper';
  readonly rows: Row[];
}

/** The rows that show what each argument is for. */
const ROWS_JUDGED = 200;

/** Each is compared with the others, so of more than this only the busiest and the display's own are kept. */
const MOST_CHANNELS = 80;

export function channelsIn(signals: readonly Signal[]): Channel[] {
  const channels = new Map<string, Channel[]>();
  const add = (name: string, kind: Channel['kind'], at: number, operands: readonly Operand[]) => {
    const byCount = cached(channels, name, () => []);
    // Overloads differ in their count of arguments, or in taking a buffer.
    const slot = operands.length * 2 + Number(operands.some(isBuffer));
    byCount[slot] ??= { name, kind, rows: [] };
    byCount[slot].rows.push({ at, operands });
  };
  signals.forEach((signal, at) => {
    if (signal.kind === 'write' && signal.isWhole) add(signal.name, 'register', at, [signal.value]);
    else if (signal.kind === 'call' && signal.operands.length > 0)
      add(signal.name, signal.hasBody ? 'wrapper' : 'unknown', at, signal.operands);
  });
  const all = [...channels.values()].flat();
  const worth = ({ name, rows }: Channel) => (namesDisplay(name) ? signals.length : 0) + rows.length;
  const kept = all.length > MOST_CHANNELS ? all.toSorted((a, b) => worth(b) - worth(a)).slice(0, MOST_CHANNELS) : all;
  return kept === all ? all : all.filter((channel) => kept.includes(channel));
}

export const isBuffer = (operand: Operand): operand is readonly Num[] => Array.isArray(operand);

export function numberAt({ at, operands }: Row, column: number): Item {
  const operand = operands[column];
  return operand && !isBuffer(operand) ? itemOf(at, operand) : { at, value: 0, unknown: -1, source: undefined };
}

/** The number in a column, or the elements of the buffer there. */
export function itemsAt(row: Row, column: number): Item[] {
  const operand = row.operands[column];
  return isBuffer(operand) ? operand.map((element) => itemOf(row.at, element)) : [numberAt(row, column)];
}

/** Tells constants apart even where only their names are known. */
export function keyAt({ operands }: Row, column: number): number | string {
  const operand = operands[column];
  return !operand || isBuffer(operand) ? '' : operand.unknown ? operand.symbol : operand.value;
}

export interface Columns {
  /** The buffer, or else the number that varies most. */
  readonly payload: number;
  readonly hasBuffer: boolean;
  /** The other numbers, without the buffer's length, each with how many values it takes. */
  readonly others: readonly { readonly column: number; readonly variety: number }[];
}

export function columnsOf({ rows }: Channel): Columns {
  const judged = rows.slice(0, ROWS_JUDGED);
  const operands = judged[0]?.operands ?? [];
  const buffer = operands.findIndex(isBuffer);
  const isLength = (column: number) =>
    buffer >= 0 && judged.every((row) => keyAt(row, column) === itemsAt(row, buffer).length);
  const numbers = operands
    .flatMap((operand, column) => (operand && !isBuffer(operand) && !isLength(column) ? [column] : []))
    .map((column) => ({ column, variety: new Set(judged.map((row) => keyAt(row, column))).size }));
  const most = Math.max(0, ...numbers.map(({ variety }) => variety));
  const size = (column: number) => judged.reduce((bits, row) => bits | numberAt(row, column).value, 0) & 0x3f;
  const widest = numbers.filter(({ variety }) => variety === most).sort((a, b) => size(b.column) - size(a.column))[0];
  const payload = buffer >= 0 ? buffer : (widest?.column ?? 0);
  return { payload, hasBuffer: buffer >= 0, others: numbers.filter(({ column }) => column !== payload) };
}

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
