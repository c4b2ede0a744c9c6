import { findChip } from '../../core/chips';
import { EventKind, type Trace, TraceBuilder } from '../../core/trace';
import { UNKNOWN } from '../../core/unknown';
import type { Origin } from '../reading';
import type { Traffic } from './display/traffic';
import { type Item, isPause } from './machine/activity';
import { spanOver } from './source/lines';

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
    case 'i2cStart':
      return EventKind.I2cStart;
    case 'i2cByte':
      return EventKind.I2cByte;
    case 'i2cStop':
      return EventKind.Stop;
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
export function toTrace(traffic: Traffic | undefined, chip: string | undefined): { trace: Trace; sources: Item[] } {
  const isGraphic = findChip(chip)?.family === 'graphic';
  const builder = new TraceBuilder();
  const sources: Item[] = [];
  let reads = 0;
  for (const item of traffic?.items ?? []) {
    const kind = kindOf(item, isGraphic);
    const isSecondHalf = kind === EventKind.ReadData && traffic?.bus === 'parallel4' && reads++ % 2 === 1;
    if (kind === undefined || isSecondHalf || builder.isFull) continue;
    if (isPause(item)) builder.add(kind, kind === EventKind.Wait ? (item.microseconds ?? UNKNOWN) : 0);
    else if (item.kind === 'read') builder.add(kind);
    else {
      const { value, unknown, character } = item.byte;
      builder.add(kind, value, { unknownBits: unknown, character: kind === EventKind.Data ? character : 0 });
    }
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
