import { madeVariable } from '../parse/made';
import { type Capture, type LambdaSyntax, type Name, namedType, type RecordSyntax } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import { CLOSURE, Class, INVOKER } from '../resolve/classes';
import { lookUp } from '../resolve/lookup';
import { inside } from '../resolve/scope';
import { decayed, plain, referenceTo, type Type } from '../resolve/types';
import { lower } from './expressions';
import { initialise, temporaryAt } from './initialise';
import type { Lowering } from './lowering';
import { CAPTURED_THIS, type LocalVariable, selfOf } from './names';
import type { Operand } from './operands';
import { fieldPlace, frameObject } from './places';

/** With `[=]` or `[&]`, a lambda captures each variable around it that it names. */
function capturesOf(l: Lowering, { captures, byDefault, definition }: LambdaSyntax): Capture[] {
  const isVariable = (name: string) => {
    const [found] = lookUp(l.context, { name, qualifiers: [] });
    if (found?.kind === 'field') return found.owner.name === CLOSURE;
    const local = found?.kind === 'local' ? (found as Partial<LocalVariable>) : undefined;
    return local !== undefined && !local.isShared && !(local.elsewhere && local.type?.kind === 'integer');
  };
  const isOwn = (name: string) =>
    captures.some((each) => each.name === name) || definition.parameters.some((each) => each.name === name);
  const named =
    byDefault && definition.body
      ? new Set(partsOf(definition.body).flatMap((part) => (part.kind === 'name' ? part.name : [])))
      : [];
  const implied = [...named].filter((name) => !isOwn(name) && isVariable(name));
  const hasThis = byDefault !== '' && !isOwn('this') && l.unevaluated(() => selfOf(l)) !== undefined;
  return [
    ...captures,
    ...[...implied, ...(hasThis ? ['this'] : [])].map((name) => ({
      name,
      isReference: byDefault === '&',
      initial: undefined,
    })),
  ];
}

/** A lambda is an object of a class of its own, with its captures as members and its body as `operator()`. */
export function lowerLambda(l: Lowering, node: LambdaSyntax): Operand {
  const { first, last, definition } = node;
  const context = inside(l.context);
  const captured = capturesOf(l, node).flatMap(({ name, isReference, initial }) => {
    const spelt: Name = { kind: 'name', first, last, name, qualifiers: [] };
    const operand = name === 'this' ? selfOf(l) : lower(l, initial ?? spelt);
    if (!operand) return [];
    const isReferred = name === 'this' || isReference;
    const type: Type = isReferred
      ? referenceTo(operand.type)
      : operand.type.kind === 'array'
        ? operand.type
        : plain(decayed(operand.type));
    context.scope.add(`#${name} type`, { kind: 'type', type: () => type });
    return [{ operand, member: madeVariable(name === 'this' ? CAPTURED_THIS : name, namedType(`#${name} type`)) }];
  });
  const invoker = captured.length === 0 ? [{ ...definition, name: INVOKER, isStatic: true }] : [];
  const members = [...captured.map(({ member }) => member), { ...definition, isConstexpr: true }, ...invoker];
  const syntax: RecordSyntax = { kind: 'record', name: CLOSURE, qualifiers: [], isUnion: false, bases: [], members };
  const of = new Class(syntax, { ...context, isTrial: false });
  const object = frameObject(l, of.type, '');
  const place = object();
  of.layout().fields.forEach((field, at) => {
    initialise(l, fieldPlace(l, place, field, false), captured[at]?.operand);
  });
  return temporaryAt(l, place, object);
}
