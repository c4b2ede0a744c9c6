import { EventKind } from '../../../core/trace';
import { cached, RecentCache } from '../cache';
import { choiceAmong } from '../origin/choice';
import type { SignalLog } from '../platform/log';
import { wordsOf } from '../platform/roles';
import { isBuffer, type Operand } from '../platform/signal';
import { type Channel, columnsOf, eachRow, itemsAt, numberAt, sendColumn } from './channels';
import { type Item, itemOf, sourcesOf } from './events';
import { decoder, type Flow, type Sink } from './flow';
import type { Sample, Survey } from './survey';

interface Packet {
  readonly address: Item;
  readonly bytes: readonly Item[];
}

const within = (value: number, low: number, high: number): boolean => value >= low && value <= high;

/** The ST7032's and ST7036's, as 7 bits or as 8. */
export const isDisplayAddress = ({ value, unknown }: Item): boolean =>
  !unknown && (within(value, 0x3c, 0x3f) || (within(value, 0x78, 0x7e) && value % 2 === 0));

const isExpanderAddress = ({ value, unknown }: Item): boolean =>
  !unknown &&
  (within(value, 0x20, 0x27) || (value % 2 === 0 && (within(value, 0x42, 0x4e) || within(value, 0x70, 0x7e))));

export const isAddress = (item: Item): boolean => isDisplayAddress(item) || isExpanderAddress(item);

export const isControlByte = (item: Item | undefined): boolean =>
  item !== undefined && !item.unknown && (item.value & 0x3f) === 0;

const unknownAddress = (at: number): Item => ({ at, value: 0, unknown: 0xff, source: 0 });

const halved = (address: Item): Item => ({ ...address, value: (address.value & 0xff) >> 1 });

/** A function that cannot be seen may want either form, so neither is a fault. */
const inEitherForm = (address: Item): Item => (address.value >= 0x40 ? halved(address) : address);

function transfer(sink: Sink, { address, bytes }: Packet): void {
  sink(EventKind.I2cStart, address.at, address.value, address.unknown, address.source);
  for (const { at, value, unknown, source } of bytes) sink(EventKind.I2cByte, at, value & 0xff, unknown & 0xff, source);
  sink(EventKind.Stop, (bytes.at(-1) ?? address).at, 0, 0, 0);
}

/** Calls that are each a whole transfer: an address, perhaps a control byte, and a byte or a buffer. */
export function wholeTransfers(channel: Channel): Flow | undefined {
  const { log, rows } = channel;
  const { payload, others, hasBuffer } = columnsOf(channel);
  const columnWith = (test: (item: Item) => boolean) =>
    others.findLast(({ column }) => rows.some((row) => test(numberAt(row, column))))?.column;
  const address = columnWith(isDisplayAddress) ?? columnWith(isAddress);
  if (address === undefined && !hasBuffer) return undefined;
  const own = address === undefined ? rows : rows.filter((row) => isAddress(numberAt(row, address)));
  const control = others.findLast(
    ({ column }) => column !== address && column < payload && own.every((row) => isControlByte(numberAt(row, column))),
  )?.column;
  const isFramed = own.some((row) => isControlByte(itemsAt(row, payload)[0]) && itemsAt(row, payload).length > 1);
  return (sink) =>
    eachRow(channel, (at, shape) => {
      const itemsIn = (column: number | undefined) => {
        const items: Item[] = [];
        const keep: Sink = (_kind, _at, value, unknown, source) => items.push({ at, value, unknown, source });
        if (column !== undefined) sendColumn(log, keep, EventKind.I2cByte, at, shape, column);
        return items;
      };
      const [given] = itemsIn(address);
      if (given && !isAddress(given)) return;
      const bytes = [...itemsIn(isFramed ? undefined : control), ...itemsIn(payload)];
      const [head, next] = bytes;
      if (given) transfer(sink, { address: inEitherForm(given), bytes });
      else if (head && isDisplayAddress(head) && isControlByte(next))
        transfer(sink, { address: inEitherForm(head), bytes: bytes.slice(1) });
      else transfer(sink, { address: unknownAddress(at), bytes });
    });
}

/** Where transfers begin and end, as far as names show it. */
export interface Marks {
  readonly starts: number[];
  readonly stops: number[];
  /** Addresses given apart from the bytes, as to a register of their own. */
  readonly addresses: Item[];
}

const START = /(?<![A-Z])R?SEN\b|TWSTA\b|_STA\b|STT\d*\b|START|^STA$/;
const STOP = /(?<![A-Z])PEN\b|TWSTO\b|_STO\b|TXSTP|SPT\d*\b|STOP|^STO$/;

/** An argument that tells a vendor's call to end the transfer. */
const LAST_BYTE = /_(FINISH|SINGLE_SEND|STOP)$/;

const isLastByte = (operand: Operand): boolean =>
  operand !== undefined && !isBuffer(operand) && operand.unknown !== 0 && LAST_BYTE.test(operand.symbol);

const meanings = new RecentCache<{ isStart: boolean; isStop: boolean }>(5000, () => 1);

const meaningOf = (name: string) =>
  cached(meanings, name, () => ({
    isStart: / (r?start|restart|begin|addr\w*) /.test(wordsOf(name)),
    isStop: / (stop|end) /.test(wordsOf(name)),
  }));

export function marksIn(samples: readonly Sample[]): Marks {
  const marks: Marks = { starts: [], stops: [], addresses: [] };
  const takeAddresses = new Set<string>();
  for (const { signal, at } of samples) {
    if (signal.kind === 'bus' && signal.event === EventKind.I2cStart) {
      marks.starts.push(at);
      marks.addresses.push(itemOf(at, signal.value));
    } else if (signal.kind === 'write' && signal.levels | signal.unknown) {
      const spelt = signal.isWhole ? `${signal.name} ${signal.value.symbol}` : signal.name;
      if (START.test(spelt)) marks.starts.push(at);
      else if (STOP.test(spelt)) marks.stops.push(at);
      else if (/(SA|ADDR|MSA)$/.test(signal.name) && isAddress(itemOf(at, signal.value)))
        marks.addresses.push(itemOf(at, signal.value));
    } else if (signal.kind === 'call') {
      const { isStart, isStop } = meaningOf(signal.name);
      if (isStop || signal.operands.some(isLastByte)) marks.stops.push(at);
      if (!isStart) continue;
      const given = signal.operands.flatMap((operand) => (operand && !isBuffer(operand) ? [operand] : []));
      marks.starts.push(at);
      const addresses = given.map((operand) => itemOf(at, operand)).filter(isAddress);
      if (addresses.length > 0) takeAddresses.add(signal.name);
      // A function that is given the display's address is given those of the other devices too.
      marks.addresses.push(
        ...(addresses.length === 0 && given[0] && takeAddresses.has(signal.name) ? [itemOf(at, given[0])] : addresses),
      );
    }
  }
  return marks;
}

function splitAt(items: readonly Item[], times: readonly number[]): Item[][] {
  const groups: Item[][] = [];
  let next = 0;
  for (const item of items) {
    const before = next;
    while ((times[next] ?? Number.POSITIVE_INFINITY) <= item.at) next++;
    if (next > before || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(item);
  }
  return groups;
}

/** With no marks, a transfer begins at the address. A contrast byte of the same value is told by its place. */
function splitAtAddress(log: SignalLog, items: readonly Item[], address: Item): Item[][] {
  const chosenAt = ({ at, source }: Item) =>
    choiceAmong(
      sourcesOf(log, source).map(({ made }) => made),
      log.siteAt(at).frame,
    )?.value.node;
  const groups: Item[][] = [];
  items.forEach((item, at) => {
    const open = groups.at(-1);
    const begins = item.value === address.value && (open?.length ?? 3) > 2 && isControlByte(items[at + 1]);
    if (!open || begins || (item.value === address.value && chosenAt(item) === chosenAt(address))) groups.push([]);
    groups.at(-1)?.push(item);
  });
  return groups;
}

/** The share of the groups that begin as a transfer does. */
const framedIn = (groups: readonly Item[][]): number =>
  groups.filter(([head]) => head && (isAddress(head) || isControlByte(head))).length / groups.length;

/**
 * Reads a stream of bytes as I²C transfers. `isWire` is for a data register, whose first byte goes out as it is, so
 * that an address which was not shifted is a real fault.
 */
function packetsIn(log: SignalLog, items: readonly Item[], marks: Marks, isWire: boolean): Packet[] {
  const [first] = items;
  if (!first) return [];
  const marked = [marks.starts, marks.stops]
    .map((times) => splitAt(items, times))
    .filter(({ length }) => length > 1 && length * 40 > items.length)
    .reduce<Item[][] | undefined>(
      (most, groups) => (most && framedIn(most) >= framedIn(groups) ? most : groups),
      undefined,
    );
  const pairs = () => items.flatMap((_, at) => (at % 2 === 0 ? [items.slice(at, at + 2)] : []));
  const groups =
    marked ??
    (isAddress(first)
      ? splitAtAddress(log, items, first)
      : items.every((item, at) => at % 2 || isControlByte(item))
        ? pairs()
        : [isControlByte(first) ? [...items] : []]);
  const isAddressed = groups.some(
    ([head, next]) => head && next && (isAddress(head) || (head.unknown !== 0 && isControlByte(next))),
  );
  let addressed = 0;
  return groups.flatMap(([head, ...rest]) => {
    if (!head) return [];
    while ((marks.addresses[addressed]?.at ?? Number.POSITIVE_INFINITY) <= head.at) addressed++;
    const given = marks.addresses[addressed - 1];
    if (
      isAddressed &&
      !(given && given.value !== head.value && given.value !== head.value >> 1 && !isDisplayAddress(head))
    ) {
      return [{ address: isWire ? halved(head) : inEitherForm(head), bytes: rest }];
    }
    return [{ address: { ...(given ? inEitherForm(given) : unknownAddress(0)), at: head.at }, bytes: [head, ...rest] }];
  });
}

/** Only all the bytes of a stream show where its transfers begin, so they are held until its end. */
export function heldTransfers(survey: Survey, bytes: Flow, isWire: boolean): Flow {
  const packetsBefore = (end: number): Packet[] => {
    const { log } = survey;
    const items: Item[] = [];
    const own = bytes((_, at, value, unknown, source) => items.push({ at, value, unknown, source }));
    for (let at = 0; at < end; at++) own.take(at, log.shapeAt(at));
    return packetsIn(log, items, survey.marksBefore(end), isWire);
  };
  const byEnd = new Map<number, Packet[]>();
  return (sink) => {
    let end = 0;
    return decoder(
      () => end++,
      () => {
        for (const packet of cached(byEnd, end, () => packetsBefore(end))) transfer(sink, packet);
      },
    );
  };
}
