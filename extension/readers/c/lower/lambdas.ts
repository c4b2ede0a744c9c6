import { groupBy } from '../cache';
import { madeVariable } from '../parse/made';
import { type Capture, type LambdaSyntax, type Name, namedType } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import { CLOSURE, Class, INVOKER } from '../resolve/classes';
import { lookUp } from '../resolve/lookup';
import { expansionsOf, packsIn } from '../resolve/packs';
import { inside, Lasting } from '../resolve/scope';
import { decayed, isSame, referenceTo, type Type } from '../resolve/types';
import { lower } from './expressions';
import { initialise } from './initialise';
import { temporaryAt } from './lifetimes';
import type { Lowering } from './lowering';
import { CAPTURED_THIS, isLocalVariable, selfOf } from './names';
import type { Operand, Place } from './operands';
import { fieldPlace, unnamedObject } from './places';

/** With `[=]` or `[&]`, a lambda captures each variable around it that it names. */
function capturesOf(l: Lowering, { captures, byDefault, definition }: LambdaSyntax): Capture[] {
  const isVariable = (name: string) => {
    const [found] = lookUp(l.context, { name, qualifiers: [] });
    if (found?.kind === 'field') return found.owner.name === CLOSURE;
    const local = found?.kind === 'pack' ? found.items[0] : found;
    return isLocalVariable(local) && !local.isShared && !(local.elsewhere && local.type.kind === 'integer');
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
      isReference: byDefault === '&' || name === 'this',
      initial: undefined,
    })),
  ];
}

const closures = new Lasting<Class>();

/** A capture, or one element of a pack that is captured. */
interface Captured {
  readonly name: string;
  readonly operand: Operand;
  readonly type: Type;
  /** The name of the pack. */
  readonly pack?: string;
}

function capture(l: Lowering, { first, last }: LambdaSyntax, { name, isReference, initial }: Capture): Captured[] {
  const captured = (own: string, operand: Operand): Captured => {
    const copied = operand.type.kind === 'array' && !initial ? operand.type : decayed(operand.type);
    return { name: own, operand, type: isReference ? referenceTo(operand.type) : copied };
  };
  if (name === 'this') {
    const self = selfOf(l);
    return self ? [captured(CAPTURED_THIS, self)] : [];
  }
  const spelt: Name = { kind: 'name', first, last, name, qualifiers: [] };
  if (initial || packsIn(spelt, l.context).length === 0) return [captured(name, lower(l, initial ?? spelt))];
  return expansionsOf(spelt, l.context).map((context, at) => ({
    ...captured(
      `${name}#${at}`,
      l.within(context, () => lower(l, spelt)),
    ),
    pack: name,
  }));
}

function closureFor(l: Lowering, { definition }: LambdaSyntax, captured: readonly Captured[]): Class {
  const context = inside({ ...l.context, isTrial: false });
  const fields = captured.map(({ name, type }) => {
    context.scope.add(`#${name} type`, { kind: 'type', type: () => type });
    return madeVariable(name, namedType(`#${name} type`));
  });
  const invoker = captured.length === 0 ? [{ ...definition, name: INVOKER, isStatic: true }] : [];
  const members = [...fields, { ...definition, isConstexpr: true }, ...invoker];
  const owner = new Class(
    { kind: 'record', name: CLOSURE, qualifiers: [], isUnion: false, bases: [], members },
    context,
  );
  for (const [pack, elements] of groupBy(captured, (each) => each.pack))
    if (pack)
      context.scope.add(pack, { kind: 'pack', items: elements.map(({ name }) => ({ kind: 'field', owner, name })) });
  return owner;
}

/** A lambda is an object of a class of its own, with its captures as members and its body as `operator()`. */
export function lowerLambda(l: Lowering, node: LambdaSyntax, into?: Place): Operand {
  const captured = capturesOf(l, node).flatMap((each) => capture(l, node, each));
  const keys = captured.map(({ type }) => type.key).join();
  const of = closures.of(l.context, node, () => closureFor(l, node, captured), keys);
  const isInPlace = into !== undefined && isSame(into.type, of.type);
  const object = isInPlace ? () => into : unnamedObject(l, of.type);
  const place = object();
  of.layout().fields.forEach((field, at) => {
    initialise(l, fieldPlace(l, { ...place, type: of.type }, field, false), captured[at]?.operand);
  });
  return isInPlace ? into : temporaryAt(l, place, object);
}
