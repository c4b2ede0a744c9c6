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
import { defineEnum } from './enums';
import { lookUp, scopeOf } from './lookup';
import { expansionsOf } from './packs';
import { resolveType } from './resolve-type';
import { Routine } from './routines';
import { type Context, Lasting, lazy, type OutOfLine, type Scope } from './scope';
import { ANY, type Type } from './types';

type Headers = readonly (readonly VariableSyntax[])[];

let declarations = 0;

const classes = new Lasting<Type>();

/** Begins the name under which a class template's deduction guides are kept. */
export const GUIDE = '#guide ';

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
