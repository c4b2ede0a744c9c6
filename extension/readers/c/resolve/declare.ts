import { cached } from '../cache';
import type {
  Declaration,
  EnumSyntax,
  Expression,
  FunctionSyntax,
  Path,
  RecordSyntax,
  VariableSyntax,
} from '../parse/syntax';
import { isPlainC } from '../program/code';
import { Class } from './classes';
import { lookUp, scopeOf } from './lookup';
import { expansionsOf } from './packs';
import { resolveType } from './resolve-type';
import { Routine } from './routines';
import { type Constant, type Context, type Entity, inside, Lasting, lazy, type OutOfLine, Scope } from './scope';
import { ANY, type IntegerType, plain, Rank, type Type } from './types';

type Headers = readonly (readonly VariableSyntax[])[];

let enumerations = 0;
let declarations = 0;

const classes = new Lasting<Type>();

/** Begins the name under which a class template's deduction guides are kept. */
export const GUIDE = '#guide ';

const fits = ({ size, isSigned }: IntegerType, value: bigint): boolean =>
  (isSigned ? BigInt.asIntN(8 * size, value) : BigInt.asUintN(8 * size, value)) === value;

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
      const isUnsigned = start.type.kind === 'integer' && !start.type.isSigned && typeof start.value === 'number';
      const whole =
        typeof start.value === 'bigint' ? start.value : BigInt(isUnsigned ? start.value >>> 0 : start.value | 0);
      const value = whole + BigInt(distance);
      // One that is too large for an `int` makes its enum larger.
      const own = [type, model.sized(4, true), model.sized(4, false)].find((each) => fits(each, value));
      const held = own && own.size <= 4 ? Number(BigInt.asIntN(32, value)) : value;
      return { ...start, type: own ?? model.sized(8, true), value: held };
    };
  });
}

/** The type that holds a packed enum's values. */
function smallestFor(syntax: EnumSyntax, context: Context): IntegerType {
  const { model } = context.world;
  const trial = inside(context);
  defineEnum({ ...syntax, isPacked: false, isScoped: false }, trial);
  const values = [...trial.scope.names.values()]
    .flat()
    .map((each) => (each.kind === 'value' ? BigInt(each.value().value) : 0n));
  const types = [1, 2].flatMap((size) => [model.sized(size, false), model.sized(size, true)]);
  return types.find((type) => values.every((value) => fits(type, value))) ?? model.int;
}

function defineEnum(syntax: EnumSyntax, context: Context): Type {
  const { model } = context.world;
  const base = syntax.base && resolveType(syntax.base, context);
  const underlying =
    base?.kind === 'integer' ? plain(base) : syntax.isPacked ? smallestFor(syntax, context) : model.int;
  const scope = new Scope('block', context.scope, syntax.name);
  const enumeration = { scope, underlying, isScoped: syntax.isScoped };
  const rank = Math.max(underlying.rank, Rank.Char);
  const type = { ...underlying, rank, key: `enum ${syntax.name}#${++enumerations}`, enumeration };
  enumeratorsOf(syntax, { ...context, scope }, type).forEach((value, at) => {
    const name = syntax.members[at]?.name ?? '';
    const entity: Entity = { kind: 'value', context, value };
    scope.add(name, entity);
    if (!syntax.isScoped) context.scope.add(name, entity);
  });
  return type;
}

/** The type that a definition gives. It is made once, however many declarators share it. */
export function definedType(syntax: RecordSyntax | EnumSyntax, context: Context): Type {
  const { code } = context;
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const known = scope.defined.find((each) => each.syntax === syntax && each.code === code);
    if (known) return known.type;
  }
  const own = { ...context, isTrial: false };
  const type =
    syntax.kind === 'enum' ? defineEnum(syntax, own) : classes.of(context, syntax, () => new Class(syntax, own).type);
  context.scope.defined.push({ syntax, code, type });
  if (syntax.name) context.scope.add(syntax.name, { kind: 'type', context, isTag: true, type: () => type });
  // In C, a struct is no scope for the types inside it.
  for (const member of syntax.kind === 'record' && isPlainC(code.unit) ? syntax.members : [])
    if (member.kind === 'type') declare(member, context);
  return type;
}

function declareOutOfLine(syntax: OutOfLine['syntax'], context: Context, headers: Headers): void {
  const scope = headers.some(({ length }) => length > 0) ? undefined : scopeOf(context, syntax.qualifiers);
  const [outermost = { name: '' }] = syntax.qualifiers;
  const isKnown = scope || lookUp(context, { ...outermost, qualifiers: [] }, 'type').length > 0;
  // The class of a missing header serves as a namespace for its methods.
  const home = isKnown ? scope : syntax.qualifiers.reduce((outer, { name }) => outer.opened(name), context.scope);
  const unqualified = { ...syntax, qualifiers: [] };
  if (home && unqualified.kind === 'record') definedType(unqualified, { ...context, scope: home });
  else if (home?.kind === 'namespace' && unqualified.kind !== 'record')
    declare(unqualified, { ...context, scope: home }, headers);
  else cached(context.world.outOfLine, syntax.name, (): OutOfLine[] => []).push({ syntax, context, headers });
}

function headOf(node: Expression): Expression {
  if (node.kind === 'index') return headOf(node.array);
  if (node.kind === 'call') return headOf(node.callee);
  if (node.kind === 'binary') return headOf(node.left);
  return node.kind === 'pack' ? headOf(node.pattern) : node;
}

/** Whether what could be a prototype makes an object, as `Lcd lcd(rs, en);` does. */
export function isObject({ orVariable, returns }: FunctionSyntax, context: Context): boolean {
  if (orVariable?.initial?.kind !== 'list' || isPlainC(context.code.unit)) return false;
  const isValue = (path: Path, mayGuess: boolean): boolean => {
    const [found] = lookUp({ ...context, isTrial: false }, path);
    const first = found?.kind === 'pack' ? found.items[0] : found;
    if (found) return first?.kind !== 'type' && first?.kind !== 'template';
    // Neither is declared, so only their spelling tells a missing header's constant from its type.
    const isBuiltIn = (name: string) => context.world.model.named(name) !== undefined;
    return (
      mayGuess &&
      returns.kind === 'named' &&
      !isBuiltIn(returns.name) &&
      !isBuiltIn(path.name) &&
      !/(_t|TypeDef)$/.test(path.name)
    );
  };
  const { items } = orVariable.initial;
  const mayGuess = items.every(({ value }) => value.kind !== 'binary');
  return items.some(({ value }) => {
    const head = headOf(value);
    return head.kind === 'name' && isValue(head, mayGuess);
  });
}

const isGuide = ({ name, returns, body }: FunctionSyntax): boolean =>
  !body && returns.kind === 'named' && returns.name === name && returns.given !== undefined;

function declareTemplate(syntax: Declaration, path: Path, context: Context, parameters: Headers[number]): void {
  const { name, given: pattern } = path;
  const scope = scopeOf(context, path.qualifiers) ?? context.scope;
  scope.add(name, { kind: 'template', name, syntax, context, parameters, pattern, instances: new Map() });
}

/** Enters what a declaration names in its scope. Nothing in it is resolved until it is used. */
export function declare(syntax: Declaration, outer: Context, headers: Headers = []): void {
  const context = outer.position === undefined ? { ...outer, position: ++declarations } : outer;
  const { scope } = context;
  const parameters = headers.at(-1);
  switch (syntax.kind) {
    case 'template':
      for (const inner of syntax.of) declare(inner, context, [...headers, syntax.parameters]);
      break;
    case 'using':
      if (syntax.isNamespace) scope.usings.push(() => scopeOf(context, [...syntax.path.qualifiers, syntax.path]));
      else
        for (const each of syntax.isPack ? expansionsOf(syntax.path, context) : [context])
          scope.add(syntax.path.name, { kind: 'using', path: syntax.path, context: each });
      break;
    case 'namespace alias': {
      const meant = scopeOf(context, [...syntax.path.qualifiers, syntax.path]);
      if (meant) scope.add(syntax.name, { kind: 'namespace', scope: meant });
      break;
    }
    case 'type': {
      const { name, type } = syntax;
      const path = !name && (type.kind === 'record' || type.kind === 'named') ? type : { name, qualifiers: [] };
      if (parameters) declareTemplate(syntax, path, context, parameters);
      else if (name)
        scope.add(name, {
          kind: 'type',
          context,
          type: lazy(
            () => resolveType(type, context),
            () => ANY,
          ),
        });
      else if (type.kind === 'record' && type.qualifiers.length > 0) declareOutOfLine(type, context, headers);
      else if (type.kind === 'record' || type.kind === 'enum') definedType(type, context);
      break;
    }
    case 'variable':
      if (syntax.qualifiers.length > 0) declareOutOfLine(syntax, context, headers);
      else if (parameters) declareTemplate(syntax, syntax, context, parameters);
      else scope.add(syntax.name, { kind: 'variable', syntax, context });
      break;
    case 'function':
      if (syntax.name.startsWith('operator')) context.world.operators.add(syntax.name);
      if (syntax.orVariable && !parameters && isObject(syntax, context)) declare(syntax.orVariable, context);
      else if (syntax.qualifiers.length === 0)
        scope.add(isGuide(syntax) ? GUIDE + syntax.name : syntax.name, new Routine(syntax, context, parameters));
      else if (!syntax.isFriend) declareOutOfLine(syntax, context, headers);
  }
}
