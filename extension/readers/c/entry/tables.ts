import { EventKind } from '../../../core/trace';
import type { Column } from '../hints';
import type { TypedStatic } from '../lower/notes';
import type { Word } from '../machine/bytecode';
import { namesBehind } from '../origin/names';
import type { Num } from '../origin/num';
import { elementsAt, membersAt } from '../platform/calls/buffers';
import { scaled } from '../platform/calls/delays';
import { readU8x8Sequence } from '../platform/calls/u8x8';
import type { Platform } from '../platform/platform';
import { asNumber, isPointer, pointeeOf, read } from '../platform/values';
import { sizeOf } from '../resolve/layout';
import { type ArrayType, pointerTo, type Type } from '../resolve/types';

export type Step = readonly [EventKind, Num];

/** One way to read a table. Pairs of an index and a value are only for a graphic chip. */
interface Shape {
  readonly steps: readonly Step[];
  readonly isIndexed: boolean;
}

/** An init is far shorter, and anything longer is a picture or a font. */
const LONGEST_TABLE = 8192;

const LAYOUTS: readonly (readonly Column[])[] = [
  ['command'],
  ['rs', 'value'],
  ['value', 'rs'],
  ['command', 'ms'],
  ['command', 'data'],
  ['rs', 'value', 'ms'],
  ['value', 'rs', 'ms'],
  ['command', 'data', 'ms'],
  ['command', 'data', 'data'],
  ['command', 'command', 'data', 'data'],
];

const DELAY_FIELD = /^(delay|wait|dly|pause|sleep)(_?[mu]s)?$|^[mu]s(ec)?$/i;

const isNamed = (cell: Num, pattern: RegExp): boolean => namesBehind(cell.made).some((name) => pattern.test(name));
const isPause = (cell: Num): boolean => isNamed(cell, /delay|wait|dly|pause|sleep_?ms/i);
const isEnd = (cell: Num): boolean => isNamed(cell, /(^|_)(end|eof|eot|term\w*|stop|done)(_|$)/i);
const isSentinel = ({ value }: Num): boolean => value === 0xff || value === 0xfe || value >= 0xfff0;

/** The numbers of an object, through all its elements and members. */
function cellsOf(platform: Platform, table: Word, type: Type, offset = 0): Num[] {
  if (type.kind === 'array') {
    const size = sizeOf(type.to, platform.model);
    return Array.from({ length: Math.min(type.length ?? 0, LONGEST_TABLE) }, (_, at) =>
      cellsOf(platform, table, type.to, offset + at * size),
    ).flat();
  }
  if (type.kind !== 'record') return [asNumber(platform, read(platform, table, type, offset))];
  return type.of.layout().fields.flatMap(({ type: own, offset: at, bits }) => {
    if (!bits) return cellsOf(platform, table, own, offset + at);
    const unit = platform.machine.memory.read(table.value + offset + at, bits.size);
    return asNumber(platform, { ...unit, type: own })
      .shiftedRight(bits.shift)
      .masked(2 ** bits.width - 1);
  });
}

function byColumns(cells: readonly Num[], columns: readonly Column[]): Step[] {
  const steps: Step[] = [];
  const flagAt = columns.indexOf('rs');
  const flags = cells.filter((_, at) => at % columns.length === flagAt);
  const isControl = flags.every(({ value }) => (value & ~0xc0) === 0);
  for (let start = 0; start < cells.length; start += columns.length) {
    const row = cells.slice(start, start + columns.length);
    const flag = row[flagAt];
    const head = flag ?? row[0];
    const isLast = start + columns.length >= cells.length;
    if (!head || isEnd(head) || (isLast && (isSentinel(head) || row.every(({ value }) => value === 0)))) break;
    if (isPause(head) || isSentinel(head)) {
      const amount = columns.length === 1 ? cells[++start] : row.find((cell) => cell !== head);
      if (amount) steps.push([EventKind.Wait, scaled(amount, isNamed(head, /us$/i) ? 1 : 1000)]);
      continue;
    }
    const isData =
      flag !== undefined &&
      (isControl ? (flag.value & 0x40) !== 0 : flag.value !== flags[0]?.value || flag.symbol !== flags[0].symbol);
    row.forEach((cell, at) => {
      const column = columns[at];
      if (column === 'ms' || column === 'us') {
        if (cell.value) steps.push([EventKind.Wait, scaled(cell, column === 'ms' ? 1000 : 1)]);
      } else if (column !== 'rs' && column !== 'skip')
        steps.push([column === 'data' || isData ? EventKind.Data : EventKind.Command, cell]);
    });
  }
  return steps;
}

/**
 * Whether a table is built for these columns. This goes by its form and not by the sense of what it would send, which
 * one wrong value can spoil.
 */
function fits(cells: readonly Num[], names: readonly string[], columns: readonly Column[]): boolean {
  // Two columns of a kind are the halves of a word.
  const isHalf = (column: Column | undefined) => columns.filter((each) => each === column).length > 1;
  const wide = cells.filter(
    (cell, at) => isHalf(columns[at % columns.length]) && cell.value > 0xff && !isSentinel(cell),
  );
  return wide.length === 0 && names.every((name, at) => !DELAY_FIELD.test(name) || columns[at] === 'ms');
}

/** A bit above the byte is RS: `0x100 | 'A'`. */
const byHighBit = (cells: readonly Num[]): Step[] =>
  cells.map((cell) => [
    cell.value >> 8 === (cells[0]?.value ?? 0) >> 8 ? EventKind.Command : EventKind.Data,
    cell.with(cell.value & 0xff),
  ]);

/** Groups that each give their length: before their commands, or before or after the index that their data is for. */
function byLength(cells: readonly Num[], form: 'commands' | 'length first' | 'index first'): Step[] {
  const steps: Step[] = [];
  for (let at = 0, head = cells[0]; head && !isEnd(head) && (head.value !== 0 || cells[at + 1]); head = cells[at]) {
    const next = cells[at + 1];
    if (!next) return isSentinel(head) ? steps : [];
    if (isPause(head) || head.value >= 0x80) {
      steps.push([EventKind.Wait, scaled(next, 1000)]);
      at += 2;
      continue;
    }
    const [length, index] = form === 'index first' ? [next, head] : [head, next];
    const count = form === 'commands' ? length.value - 1 : length.value;
    if (count < 0 || at + 2 + count > cells.length) return [];
    const rest = form === 'commands' ? EventKind.Command : EventKind.Data;
    steps.push([EventKind.Command, index], ...cells.slice(at + 2, at + 2 + count).map((cell): Step => [rest, cell]));
    at += 2 + count;
  }
  return steps;
}

/** A whole I²C transfer: a control byte and what follows it. */
const afterControlByte = (cells: readonly Num[]): Step[] =>
  cells[0]?.value === 0 ? byColumns(cells.slice(1), ['command']) : [];

/** Rows of an index, an array of data and its length. */
function byCountedRows(platform: Platform, table: Word, { to, length: rows = 0 }: ArrayType): Step[] {
  const fields = to.kind === 'record' ? to.of.layout().fields : [];
  const data = fields.find((field) => 'to' in field.type);
  const length = fields.find((field) => /len|count|size|num|bytes|^n$/i.test(field.name) && field !== data);
  const [index] = fields.filter((field) => field !== data && field !== length);
  if (!data || !length || !index) return [];
  return Array.from({ length: rows }, (_, row) => {
    const members = new Map(
      membersAt(platform, { ...table, type: pointerTo(to), value: table.value + row * sizeOf(to, platform.model) }),
    );
    const first = members.get(data.name);
    const count = asNumber(platform, members.get(length.name));
    if (isSentinel(count)) return [];
    const words = isPointer(first) ? elementsAt(platform, first, count.value & 0x1f, pointeeOf(platform, first)) : [];
    return [
      [EventKind.Command, asNumber(platform, members.get(index.name))],
      ...words.map((word) => [EventKind.Data, word]),
    ] as Step[];
  }).flat();
}

/** The ways in which a table that no code walks may be meant, the plainest first. */
export function shapesOf(
  platform: Platform,
  { type, size, index }: TypedStatic,
  hinted: readonly Column[] | undefined,
): Shape[] {
  const tag = platform.machine.statics[index];
  if (type.kind !== 'array' || !tag || size > LONGEST_TABLE) return [];
  const table = { value: platform.machine.memory.startOf(tag), unknown: 0, origin: 0, tag };
  const cells = cellsOf(platform, table, type);
  if (hinted) return [{ steps: byColumns(cells, hinted), isIndexed: false }];
  const width = cells.length / (type.length ?? 1);
  const names = type.to.kind === 'record' ? type.to.of.layout().fields.map(({ name }) => name) : [];
  const withUnits = (columns: readonly Column[]) =>
    columns.map((column, at) => (column === 'ms' && /us$|usec|micro/i.test(names[at] ?? '') ? 'us' : column));
  const layouts = LAYOUTS.filter((columns) => (columns.length === width || width === 1) && fits(cells, names, columns));
  const plain = (steps: readonly Step[]) => ({ steps, isIndexed: false });
  const indexed = (steps: readonly Step[]) => ({ steps, isIndexed: true });
  const byteCodes = () => [
    plain(readU8x8Sequence(cells) ?? []),
    plain(cells.some(({ value }) => value > 0xff) ? byHighBit(cells) : []),
    plain(afterControlByte(cells)),
    plain(byLength(cells, 'commands')),
    indexed(byLength(cells, 'index first')),
    indexed(byLength(cells, 'length first')),
  ];
  return [
    ...(width === 1 ? byteCodes() : [indexed(byCountedRows(platform, table, type))]),
    ...layouts.map((columns) => (columns.includes('data') ? indexed : plain)(byColumns(cells, withUnits(columns)))),
  ].filter(({ steps }) => steps.length > 0);
}
