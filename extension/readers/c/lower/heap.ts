import type { DeleteSyntax, NewSyntax } from '../parse/syntax';
import { classOf, isTrivial } from '../resolve/classes';
import { resolveType } from '../resolve/resolve-type';
import { arrayOf, pointerTo, VOID } from '../resolve/types';
import { operate } from './arithmetic';
import { callRoutine, callUndeclared } from './calls';
import { jumpIf } from './conditions';
import { convert, truthOf, valueOf } from './conversions';
import { lower } from './expressions';
import { destroy, eachElement, elementAt, initialise } from './initialise';
import { fillAggregate } from './lists';
import type { Lowering } from './lowering';
import { constant, copyOf, NOTHING, type Operand, type Value } from './operands';
import { pointedAt } from './places';

const kept = (l: Lowering, value: Value): Value => ({ ...copyOf(l, value), isLvalue: true });

export function lowerNew(l: Lowering, node: NewSyntax): Operand {
  const { size } = l.model;
  const { initial } = node;
  const type = resolveType(node.type, l.context);
  const returns = pointerTo(type);
  l.isConstant = false;
  const count = node.length && kept(l, convert(l, lower(l, node.length), size));
  const bytes = kept(l, operate(l, '*', count ?? constant(size, 1), constant(size, l.sizeOf(type))));
  const at = node.at && lower(l, node.at);
  l.node = node;
  const pointer = kept(
    l,
    at ? { ...valueOf(l, at), type: returns } : valueOf(l, callUndeclared(l, '__allocate', [bytes], { returns })),
  );
  const place = pointedAt(l, pointer, type);
  if (!count) initialise(l, place, initial, { isDirect: true });
  else {
    if (initial) callUndeclared(l, '__fill', [pointer, constant(size, 0), bytes]);
    const listed = initial?.items.length
      ? fillAggregate(l, { ...place, type: arrayOf(type, undefined) }, initial, true)
      : 0;
    const rest = { ...place, offset: listed * l.sizeOf(type) };
    if (!isTrivial(type, 'make'))
      eachElement(l, kept(l, operate(l, '-', count, constant(size, listed))), (index) =>
        initialise(l, elementAt(l, rest, type, index), undefined),
      );
  }
  return pointer;
}

export function lowerDelete(l: Lowering, node: DeleteSyntax): Operand {
  const pointer = kept(l, valueOf(l, lower(l, node.operand)));
  const type = pointer.type.kind === 'pointer' ? pointer.type.to : VOID;
  const destructor = isTrivial(type, 'destroy') ? undefined : classOf(type)?.destructor();
  const done = l.out.label();
  l.node = node;
  jumpIf(l, truthOf(l, pointer), false, done);
  const object = pointedAt(l, pointer, type);
  if (destructor && node.isArray) {
    const { size } = l.model;
    const room = valueOf(l, callUndeclared(l, '__room', [pointer], { returns: size }));
    eachElement(
      l,
      operate(l, '/', room, constant(size, l.sizeOf(type))),
      (index) => destroy(l, elementAt(l, object, type, index)),
      true,
    );
  } else if (destructor) callRoutine(l, destructor, [], { object });
  callUndeclared(l, '__release', [pointer]);
  l.out.place(done);
  return NOTHING;
}
