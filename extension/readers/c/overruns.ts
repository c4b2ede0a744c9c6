import type { ReaderFinding, Span } from '../reading';
import { originOf } from './origin/origin';
import type { Overrun } from './platform/platform';

export function overrunFinding(overrun: Overrun, fallback: Span): ReaderFinding {
  const { name, index, length, unit } = overrun;
  const where = index < 0 ? 'before the start of' : 'past the end of';
  const what = name ? name : 'a temporary';
  const message =
    `This writes ${where} ${what}: to ${unit} ${index}, where it has ${length} ${unit}${length === 1 ? '' : 's'}. ` +
    'On the board that spoils whatever lies beside it, so the display may show anything.';
  return { code: 'out-of-bounds', severity: 'warning', message, span: originOf(overrun, [], fallback).span };
}
