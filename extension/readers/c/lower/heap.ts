import type { DeleteSyntax, NewSyntax } from '../parse/syntax';
import { classOf, isTrivial } from '../resolve/classes';
import { definitionOf } from '../resolve/linkage';
import { lookUpIn } from '../resolve/lookup';
import { bestOf } from '../resolve/overloads';
import { resolveType } from '../resolve/resolve-type';
import { arrayOf, pointerTo, type Type, VOID } from '../resolve/types';
import { operate } from './arithmetic';
import { callRoutine, callUndeclared } from './calls';
import { jumpIf } from './conditions';
import { asValue, convert, truthOf } from './conversions';
import { eachElement, elementAt } from './elements';
import { lower } from './expressions';
import { initialise } from './initialise';
import { lowerAll } from './invocations';
import { destroy } from './lifetimes';
import { fillAggregate } from './lists';
import type { Lowering } from './lowering';
import { constant, kept, NOTHING, type Operand, type Value } from './operands';
import { pointedAt } from './places';

/** Calls the class's own `operator new` or `operator delete`, or else the program's. */
function callAllocator(l: Lowering, name: string, type: Type, given: readonly Operand[]): Operand | undefined {
  const { context } = l;
  const scope = classOf(type)?.members();
  const own = scope ? lookUpIn(scope, name, context) : [];
  const found = own.length > 0 || l.compiler.isLibrary(l.routine) ? own : lookUpIn(l.compiler.global, name, context);
  const routine = bestOf(
    found.filter((each) => each.kind === 'routine'),
    given,
    context,
  );
  return routine && definitionOf(routine) && callRoutine(l, routine, given);
}

function allocate(l: Lowering, node: NewSyntax, type: Type, bytes: Value): Value {
  const returns = pointerTo(type);
  const placement = lowerAll(l, node.placement);
  l.node = node;
  // Only a block of the heap itself tells `delete[]` how long it is.
  const own = node.length ? undefined : callAllocator(l, 'operatornew', type, [bytes, ...placement]);
  return { ...asValue(l, own ?? placement[0] ?? callUndeclared(l, '__allocate', [bytes], { returns })), type: returns };
}

export function lowerNew(l: Lowering, node: NewSyntax): Operand {
  const { size } = l.model;
  const { initial } = node;
  const type = resolveType(node.type, l.context);
  l.isConstant = false;
  const count = node.length && kept(l, convert(l, lower(l, node.length), size));
  const bytes = kept(l, operate(l, '*', count ?? constant(size, 1), constant(size, l.sizeOf(type))));
  const pointer = kept(l, allocate(l, node, type, bytes));
  const done = l.out.label();
  if (node.placement.length > 0)
    jumpIf(l, truthOf(l, pointer), false, done, {
      condition: node,
      cause: node,
      isFor: true,
      loop: l.loop,
      context: l.context,
    });
  const place = pointedAt(l, pointer, type);
  if (!count) l.conditionally(() => initialise(l, place, initial, { isDirect: true }));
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
  l.out.place(done);
  return pointer;
}

export function lowerDelete(l: Lowering, node: DeleteSyntax): Operand {
  const pointer = kept(l, asValue(l, lower(l, node.operand)));
  const type = pointer.type.kind === 'pointer' ? pointer.type.to : VOID;
  const destructor = isTrivial(type, 'destroy') ? undefined : classOf(type)?.destructor();
  const done = l.out.label();
  l.node = node;
  jumpIf(l, truthOf(l, pointer), false, done);
  const object = pointedAt(l, pointer, type);
  if (destructor && node.isArray) {
    const { size } = l.model;
    const room = asValue(l, callUndeclared(l, '__room', [pointer], { returns: size }));
    eachElement(
      l,
      operate(l, '/', room, constant(size, l.sizeOf(type))),
      (index) => destroy(l, elementAt(l, object, type, index)),
      true,
    );
  } else if (destructor) callRoutine(l, destructor, [], { object });
  const block = { ...pointer, type: pointerTo(VOID) };
  const freed = (...more: Value[]) => !node.isArray && callAllocator(l, 'operatordelete', type, [block, ...more]);
  if (!freed() && !freed(constant(l.model.size, l.sizeOf(type)))) callUndeclared(l, '__release', [pointer]);
  l.out.place(done);
  return NOTHING;
}
