import { EventKind } from '../../../../core/trace';
import type { Num } from '../../origin/num';
import { scaled } from './delays';

const OPERATIONS = new Map<number, EventKind>([
  [21, EventKind.Command],
  [22, EventKind.Data],
  [23, EventKind.Data],
  [0xfe, EventKind.Wait],
]);
const TRANSFER_MARKS = [24, 25];
const END = 0xff;

/** The byte code of u8g2's `U8X8_C`, `U8X8_A` and `U8X8_DLY` macros. Undefined where the bytes are something else. */
export function readU8x8Sequence(bytes: readonly Num[]): [EventKind, Num][] | undefined {
  const events: [EventKind, Num][] = [];
  for (let at = 0, code = bytes[0]; code && code.value !== END; code = bytes[++at]) {
    if (TRANSFER_MARKS.includes(code.value)) continue;
    const event = OPERATIONS.get(code.value);
    const operand = bytes[++at];
    if (event === undefined || !operand) return undefined;
    events.push([event, event === EventKind.Wait ? scaled(operand, 1000) : operand]);
  }
  return events;
}
