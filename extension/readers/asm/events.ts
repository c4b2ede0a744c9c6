import { EventKind, type Trace, TraceBuilder } from '../../core/trace';
import { UNKNOWN } from '../../core/unknown';
import type { Origin, ReaderFinding } from '../reading';
import type { Traffic } from './display/traffic';
import type { Pause, Transfer } from './machine/activity';
import { spanOver } from './source/lines';
import { numberOf } from './source/symbols';

type Item = Transfer | Pause;

/** A load further than this from its call is not part of one statement with it. */
const LONGEST_STATEMENT = 400;

function kindOf(item: Item, isGraphic: boolean): EventKind | undefined {
  switch (item.kind) {
    case 'write':
      if (isGraphic) return item.isData ? EventKind.DataByte : EventKind.CommandByte;
      return item.isData ? EventKind.Data : EventKind.Command;
    case 'nibble':
      return item.isData ? EventKind.DataNibble : EventKind.CommandNibble;
    case 'read':
      // A read of the status is part of a poll, which is an item of its own.
      return item.isData ? EventKind.ReadData : undefined;
    case 'ready':
      return EventKind.WaitReady;
    case 'unseen':
      return EventKind.Unseen;
    case 'guess':
      return undefined;
    default:
      return EventKind.Wait;
  }
}

/** The trace, and the item behind each of its events. */
export function toTrace(traffic: Traffic | undefined, isGraphic: boolean): { trace: Trace; sources: Item[] } {
  const builder = new TraceBuilder();
  const sources: Item[] = [];
  let reads = 0;
  for (const item of traffic?.items ?? []) {
    const kind = kindOf(item, isGraphic);
    const isSecondHalf = kind === EventKind.ReadData && traffic?.bus === 'parallel4' && reads++ % 2 === 1;
    if (kind === undefined || isSecondHalf || builder.isFull) continue;
    const byte = item.kind === 'write' || item.kind === 'nibble' ? item.byte : undefined;
    const character = item.kind === 'write' && item.isData ? (byte?.character ?? 0) : 0;
    builder.add(kind, byte?.value ?? (kind === EventKind.Wait ? UNKNOWN : 0), {
      unknownBits: byte?.unknown ?? 0,
      character,
    });
    sources.push(item);
  }
  return { trace: builder.build({ startsAtPowerOn: false, exactTiming: false }), sources };
}

export function originOf(item: Item): Origin {
  const { calls } = item;
  const choice = 'byte' in item && item.kind !== 'read' ? item.byte.choice : undefined;
  if (!choice) {
    const span = calls.at('byte' in item ? 0 : -1)?.span ?? item.span;
    return { span, statement: span, literals: [], names: [], calls };
  }
  const { span, line, literals, names, depth } = choice;
  const call = calls[depth]?.span;
  const isOneStatement = call && call.start >= line.end && call.start - line.end < LONGEST_STATEMENT;
  return { span, statement: isOneStatement ? spanOver(line, call) : line, literals, names, calls };
}

/** Says once where the reading stops being certain. */
export function doubtIn({ items }: Traffic): ReaderFinding | undefined {
  const isWrite = (item: Item): item is Transfer => item.kind === 'write' || item.kind === 'nibble';
  const doubtful = items
    .slice(0, items.findLastIndex(isWrite) + 1)
    .find((item) => item.kind === 'guess' || (isWrite(item) && item.byte.unknown !== 0));
  if (!doubtful) return undefined;
  const finding = { code: 'unknown-value', severity: 'info' } as const;
  if (doubtful.kind === 'guess') {
    const message = 'This branch depends on an input. What follows is the path on which it falls through.';
    return { ...finding, message, span: doubtful.span };
  }
  const name = isWrite(doubtful) ? doubtful.byte.choice?.names.at(-1) : undefined;
  const withZeros = name?.text.replaceAll('O', '0') ?? '';
  if (name && numberOf(withZeros) !== undefined) {
    const fixes = [{ title: `Change to ${withZeros}`, edits: [{ span: name, text: withZeros }] }];
    return { ...finding, message: `${name.text} has the letter O where a number has a zero.`, span: name, fixes };
  }
  const message = name
    ? `${name.text} has no value in this file, so what it sends is not known. Define it with EQU.`
    : 'What is sent here depends on an input or on code outside this file. Load a constant to preview it.';
  return { ...finding, message, span: originOf(doubtful).span };
}
