import { Flag, Op } from '../machine/bytecode';
import type { Type } from '../resolve/types';
import { operate } from './arithmetic';
import { jumpIf } from './conditions';
import { convert } from './conversions';
import type { Lowering } from './lowering';
import { constant, kept, type Place, placeAt, type Value } from './operands';
import { indexed } from './places';

/** Emits a loop over the indexes below a count. */
export function eachElement(l: Lowering, count: Value, body: (index: Value) => void, isReversed = false): void {
  const word = l.model.sized(4, true);
  const index = kept(l, isReversed ? convert(l, count, word) : constant(word, 0));
  const [again, done] = [l.out.place(l.out.label()), l.out.label()];
  jumpIf(l, operate(l, isReversed ? '>' : '<', index, isReversed ? constant(word, 0) : count), false, done);
  if (isReversed) l.emit(Op.Subtract | Flag.Immediate, index.register, index.register, 1);
  l.whole(() => body(index));
  if (!isReversed) l.emit(Op.Add | Flag.Immediate, index.register, index.register, 1);
  l.jump(again);
  l.out.place(done);
}

export const elementAt = (l: Lowering, array: Place, type: Type, index: Value): Place => ({
  ...placeAt(type, indexed(l, array.base, index, l.sizeOf(type)), array.offset),
  isLvalue: array.isLvalue,
});
