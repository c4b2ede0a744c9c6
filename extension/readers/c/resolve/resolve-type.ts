import type { Expression, NamedSyntax, SignatureSyntax, TypeSyntax, VariableSyntax } from '../parse/syntax';
import { asExpression } from '../parse/types';
import { BUILT_IN } from '../preprocess/lexer';
import { definedType } from './declare';
import { applied, lookUp } from './lookup';
import { expansionsOf } from './packs';
import { type Context, type Entity, inside, MISMATCH } from './scope';
import {
  ANY,
  type ArrayType,
  AUTO,
  arrayOf,
  DECLTYPE_AUTO,
  decayed,
  type FunctionType,
  functionType,
  memberPointerTo,
  opaque,
  pointerTo,
  referenceTo,
  type Type,
  withConst,
} from './types';

/** The type that a name stands for, where the program or the language has one of that name. */
export function typeNamed(syntax: NamedSyntax, context: Context): Type | undefined {
  const { model } = context.world;
  const { name, isTagged, qualifiers } = syntax;
  if (name === 'auto') return AUTO;
  if (name.startsWith('decltype (')) return DECLTYPE_AUTO;
  const tags = isTagged ? lookUp(context, syntax, 'tag') : [];
  const entity = applied(context, tags.length > 0 ? tags : lookUp(context, syntax, 'type'), syntax);
  if (entity?.kind === 'type') return context.world.nested(context, entity.type);
  return !entity && qualifiers.every((each) => each.name === 'std' || each.name === '')
    ? model.named(name, context.code.unit === BUILT_IN)
    : undefined;
}

const ASSUMED_LENGTH = 256;

export const assumedArrayOf = (element: Type): ArrayType => ({ ...arrayOf(element, ASSUMED_LENGTH), isAssumed: true });

function resolveArray(element: Type, node: Expression | undefined, context: Context): Type {
  const length = node && context.world.constantOf(node, context);
  if (length?.unknown) return assumedArrayOf(element);
  if (length && context.isTrial && length.value <= 0) throw MISMATCH;
  return arrayOf(element, length && Math.max(0, Math.trunc(Number(length.value)) || 0));
}

export interface Parameter {
  readonly syntax: VariableSyntax;
  readonly type: Type;
}

/** With each pack as its elements. The context that is given back has their names, for what follows the list. */
export function parametersOf({ parameters }: SignatureSyntax, outer: Context): [Parameter[], Context] {
  const context = inside(outer);
  const all = parameters.flatMap((syntax) => {
    const own = (syntax.isPack ? expansionsOf(syntax.type, context) : [context]).map((each) => {
      const type = resolveType(syntax.type, each);
      return { syntax, type: type.kind === 'array' || type.kind === 'function' ? decayed(type) : type };
    });
    const items = own.map(({ type }): Entity => ({ kind: 'local', type }));
    for (const entity of syntax.isPack ? [{ kind: 'pack', items } as const] : items)
      context.scope.add(syntax.name, entity);
    return own;
  });
  return [all, context];
}

function resolveFunction(syntax: SignatureSyntax, outer: Context): FunctionType {
  const [parameters, context] = parametersOf(syntax, outer);
  const types = parameters.map(({ type }) => type);
  return functionType(resolveType(syntax.returns, context), types, syntax.isVariadic, syntax.isConst);
}

export function resolveType(syntax: TypeSyntax, context: Context): Type {
  switch (syntax.kind) {
    case 'named':
      return typeNamed(syntax, context) ?? opaque(syntax.name);
    case 'record':
    case 'enum':
      return definedType(syntax, context);
    case 'const':
      return withConst(resolveType(syntax.to, context), true);
    case 'pointer':
      return pointerTo(resolveType(syntax.to, context));
    case 'member pointer':
      return memberPointerTo(resolveType(syntax.to, context), resolveType(syntax.owner, context));
    case 'reference':
      return referenceTo(resolveType(syntax.to, context), syntax.isRvalue);
    case 'array':
      return resolveArray(resolveType(syntax.to, context), syntax.length, context);
    case 'function':
      return resolveFunction(syntax, context);
    case 'typeof':
      return context.world.typeOf(syntax.operand, context);
    default:
      return ANY;
  }
}

/** The expression that the grammar took for a type, where its first name turns out to be a value's. */
export function mistakenFor(syntax: TypeSyntax, context: Context): Expression | undefined {
  let head = syntax;
  while (head.kind === 'array' || head.kind === 'function') head = head.kind === 'array' ? head.to : head.returns;
  if (head.kind !== 'named') return undefined;
  const found = lookUp(context, head);
  const isValue = (entity: Entity) =>
    entity.kind === 'template' ? entity.syntax.kind === 'variable' : !/^(type|namespace)$/.test(entity.kind);
  return found.some(isValue) ? asExpression(syntax) : undefined;
}
