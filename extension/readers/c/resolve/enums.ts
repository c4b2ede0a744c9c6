import type { EnumSyntax } from '../parse/syntax';
import { parseInteger } from '../preprocess/literals';
import { tokensOf } from '../program/code';
import { resolveType } from './resolve-type';
import { type Constant, type Context, type Entity, inside, lazy, Scope } from './scope';
import { type IntegerType, plain, Rank, type Type } from './types';

const fits = ({ size, isSigned }: IntegerType, value: bigint): boolean =>
  (isSigned ? BigInt.asIntN(8 * size, value) : BigInt.asUintN(8 * size, value)) === value;

function wholeOf({ type, value }: Constant): bigint {
  if (typeof value === 'bigint') return value;
  return BigInt(type.kind === 'integer' && !type.isSigned ? value >>> 0 : value | 0);
}

/** The first is 0, and each without a value is one more than the one before. */
function enumeratorsOf({ members }: EnumSyntax, context: Context, type: IntegerType): (() => Constant)[] {
  const { model } = context.world;
  const unknown: Constant = { kind: 'constant', type, value: 0, unknown: -1, tag: 0, from: undefined };
  const stated: (() => Constant)[] = [];
  let settled = 0;
  let base = { at: 0, value: (): Constant => ({ ...unknown, unknown: 0 }) };
  return members.map(({ value: node }, at) => {
    if (node) {
      const index = stated.length;
      const value = lazy(
        () => context.world.constantOf(node, context) ?? unknown,
        () => unknown,
      );
      stated.push(value);
      // Each may be spelt with the one before, and in order that is no deep recursion.
      const inOrder = () => {
        if (node.kind !== 'literal') while (settled < index) stated[settled++]?.();
        return value();
      };
      base = { at, value: inOrder };
    }
    const [first, distance] = [base.value, at - base.at];
    return () => {
      const start = first();
      if (start.unknown) return { ...unknown, tag: distance === 0 ? start.tag : 0 };
      const value = wholeOf(start) + BigInt(distance);
      // One that is too large for an `int` makes its enum larger.
      const own = [type, model.sized(4, true), model.sized(4, false)].find((each) => fits(each, value));
      const held = own && own.size <= 4 ? Number(BigInt.asIntN(32, value)) : value;
      return { ...start, type: own ?? model.sized(8, true), value: held };
    };
  });
}

/** Whether an enum's words alone show that an `int` may not hold it. Most need no value worked out to have a type. */
function mayBeLarge({ members }: EnumSyntax, { code, world }: Context): boolean {
  const bits = 8 * world.model.int.size - 1;
  return members.some(({ value }) => {
    const tokens = value ? tokensOf(code, value) : [];
    return tokens.some(({ kind, text }, at) => {
      const number = kind === 'number' && Number(parseInteger(text)?.value);
      return number && number >= (tokens[at - 1]?.text === '<<' ? bits : 2 ** bits);
    });
  });
}

/** The first type that holds all the values of an enum. Only a packed one is smaller than an `int`. */
function underlyingOf(syntax: EnumSyntax, context: Context): IntegerType {
  const { model } = context.world;
  const base = syntax.base && resolveType(syntax.base, context);
  if (base?.kind === 'integer') return plain(base);
  if (!syntax.isPacked && !mayBeLarge(syntax, context)) return model.int;
  const trial = inside(context);
  const enumerators = declareEnumerators(syntax, trial, model.int);
  const values = enumerators.map((each) => each()).flatMap((each) => (each.unknown ? [] : wholeOf(each)));
  const sizes = [1, 2, 4, 8].filter((size) => syntax.isPacked || size >= model.int.size);
  const types = sizes.flatMap((size) => [model.sized(size, false), model.sized(size, true)]);
  const all = syntax.isPacked ? types : [model.int, ...types];
  return all.find((type) => values.every((value) => fits(type, value))) ?? model.int;
}

function declareEnumerators(
  syntax: EnumSyntax,
  context: Context,
  type: IntegerType,
  around?: Scope,
): (() => Constant)[] {
  const values = enumeratorsOf(syntax, context, type);
  values.forEach((value, at) => {
    const entity: Entity = { kind: 'value', context, value };
    for (const scope of [context.scope, around]) scope?.add(syntax.members[at]?.name ?? '', entity);
  });
  return values;
}

let enumerations = 0;

export function defineEnum(syntax: EnumSyntax, context: Context): Type {
  const underlying = underlyingOf(syntax, context);
  const scope = new Scope('block', context.scope, syntax.name);
  const enumeration = { scope, underlying, isScoped: syntax.isScoped };
  const rank = Math.max(underlying.rank, Rank.Char);
  const type = { ...underlying, rank, key: `enum ${syntax.name}#${++enumerations}`, enumeration };
  declareEnumerators(syntax, { ...context, scope }, type, syntax.isScoped ? undefined : context.scope);
  return type;
}
