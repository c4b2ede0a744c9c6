import { EventKind } from '../../../core/trace';
import type { Signal } from '../evaluate/signal';
import type { Sender, SentPart } from '../library/senders';
import { type Channel, channelsIn, numberAt, type Row } from './channels';
import type { WireEvent } from './events';

/** One call, with the writes that reached the display before it returned. */
interface Sending {
  readonly row: Row;
  readonly sent: readonly WireEvent[];
}

/** Leaves out a call that was still under way at the last signal. */
function sendingsOf(signals: readonly Signal[], events: readonly WireEvent[], { rows }: Channel): Sending[] {
  let next = 0;
  return rows.flatMap((row) => {
    const depth = signals[row.at]?.frame.depth ?? 0;
    let end = row.at + 1;
    while ((signals[end]?.frame.depth ?? depth) > depth) end++;
    while ((events[next]?.at ?? end) < row.at) next++;
    const first = next;
    while ((events[next]?.at ?? end) < end) next++;
    return end < signals.length ? [{ row, sent: events.slice(first, next) }] : [];
  });
}

const LONGEST_SENDING = 4;

/** How the write at one position of every call follows from the call's arguments, if it does. */
function partAt(
  position: number,
  sendings: readonly Sending[],
  shifts: readonly (number | undefined)[],
): SentPart | undefined {
  const samples = sendings.map(({ row, sent }) => ({
    numbers: row.operands.map((_, column) => numberAt(row, column).value),
    value: sent[position]?.value,
    isData: sent[position]?.kind === EventKind.Data,
  }));
  const columns = [...(samples[0]?.numbers.keys() ?? [])];
  const piece = (word = 0, shift?: number) => (shift === undefined ? word & 0xffff : (word >> shift) & 0xff);
  const source = shifts
    .flatMap((shift) => columns.map((argument) => ({ argument, shift })))
    .find(({ argument, shift }) => samples.every(({ numbers, value }) => piece(numbers[argument], shift) === value));
  const data = samples.find(({ isData }) => isData);
  if (!source || !data || samples.every(({ isData }) => isData))
    return source && { ...source, isData: () => data !== undefined };
  const flag = columns.find((at) =>
    samples.every(({ numbers, isData }) => isData === (numbers[at] === data.numbers[at])),
  );
  return flag === undefined
    ? undefined
    : { ...source, isData: (numbers) => numbers[flag]?.value === data.numbers[flag] };
}

/** Undefined unless every call sent its arguments in the same way, and nothing else. */
function senderFor(sendings: readonly Sending[], isNarrow: boolean): Sender | undefined {
  const length = sendings[0]?.sent.length ?? 0;
  if (length > LONGEST_SENDING || sendings.some(({ sent }) => sent.length !== length)) return undefined;
  const parts = Array.from({ length }, (_, position) => partAt(position, sendings, isNarrow ? [0, 8] : [undefined]));
  // An argument that is not sent, such as a count, may make a later call do something else.
  const spare =
    (sendings[0]?.row.operands.filter(Boolean).length ?? 0) - new Set(parts.map((part) => part?.argument)).size;
  const hasFlag = new Set(sendings.map(({ sent }) => sent[0]?.kind)).size > 1;
  return parts.every((part) => part !== undefined) && spare <= Number(hasFlag) ? parts : undefined;
}

/** The functions that account for all of some traffic, each by sending its arguments. Undefined where none do. */
export function sendersOf(signals: readonly Signal[], events: readonly WireEvent[]): Map<string, Sender> | undefined {
  const senders = new Map<string, Sender>();
  const isNarrow = events.every(({ value }) => value <= 0xff);
  const covered = new Set<WireEvent>();
  const wrappers = channelsIn(signals).filter(({ kind }) => kind === 'wrapper');
  // A caller is met before what it calls, so the outermost is taken.
  for (const channel of wrappers) {
    const sendings = sendingsOf(signals, events, channel);
    const isOverloaded = wrappers.some((other) => other !== channel && other.name === channel.name);
    const isNew = sendings.some(({ sent }) => sent.some((event) => !covered.has(event)));
    const sender = isNew && !isOverloaded ? senderFor(sendings, isNarrow) : undefined;
    if (!sender) continue;
    senders.set(channel.name, sender);
    for (const { sent } of sendings) for (const event of sent) covered.add(event);
  }
  // The last writes may belong to the call that is under way.
  return events.slice(0, -LONGEST_SENDING).every((event) => covered.has(event)) ? senders : undefined;
}
