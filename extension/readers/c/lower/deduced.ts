import type { Expression, NamedSyntax, VariableSyntax } from '../parse/syntax';
import { bareTemplateOf, guidedType } from '../resolve/guides';
import { assumedArrayOf, resolveType } from '../resolve/resolve-type';
import {
  ANY,
  arrayOf,
  DECLTYPE_AUTO,
  decayed,
  holdsAuto,
  isAggregate,
  pointerTo,
  referenceTo,
  type Type,
  withConst,
} from '../resolve/types';
import { lower } from './expressions';
import { isSyntax, type Source, stringFor } from './initialise';
import { fillAggregate } from './lists';
import { bytesOfString } from './literals';
import type { Lowering } from './lowering';
import { type Operand, placeAt, unknown } from './operands';

// The types of variables that their initialisers decide.

/** A type with `auto` in it, for what it is given. */
export function deducedType(type: Type, operand: Operand): Type {
  const given = operand.kind === 'list' ? (operand.items[0] ?? operand) : operand;
  const replaced = (pattern: Type, own: Type): Type => {
    if (pattern.kind === 'pointer')
      return withConst(pointerTo(replaced(pattern.to, own.kind === 'pointer' ? own.to : ANY)), pattern.isConst);
    return withConst(own, pattern.isConst || own.isConst);
  };
  if (type.kind !== 'reference')
    return given.type.kind === 'void'
      ? given.type
      : replaced(type, given.type.key === '?*' ? ANY : decayed(given.type));
  const isLvalue = 'isLvalue' in given && given.isLvalue === true && type.to.kind === 'auto' && !type.to.isConst;
  return referenceTo(replaced(type.to, given.type), type.isRvalue && !isLvalue);
}

/** The instance of a class template that is named without arguments, as in `std::array table{1, 2}`. */
export function deducedClass(l: Lowering, syntax: NamedSyntax, source: Source): Type | undefined {
  const template = bareTemplateOf(syntax, l.context);
  if (!template) return undefined;
  const operand = isSyntax(source) ? l.unevaluated(() => lower(l, source)) : source;
  const isList = operand.kind === 'list';
  return guidedType(template, isList ? operand.items : [operand], isList && operand.node.isBraced, l.context);
}

/** An array whose length is left open has that of its initialiser. */
export function completedType(l: Lowering, type: Type, initial: Expression | undefined): Type {
  if (type.kind !== 'array' || type.length !== undefined || !initial) return type;
  const { code } = l.context;
  const string = stringFor(type, initial);
  if (string) return arrayOf(type.to, bytesOfString(code, string).length + 1);
  if (initial.kind !== 'list') return assumedArrayOf(type.to);
  const isSimple = initial.items.every(
    ({ designators, value }) =>
      designators.length === 0 && value.kind !== 'pack' && (!isAggregate(type.to) || value.kind === 'list'),
  );
  const length = isSimple
    ? initial.items.reduce((sum, { value }) => sum + (code.tokens[value.first]?.run?.values.length ?? 1), 0)
    : l.unevaluated(() => fillAggregate(l, placeAt(type, l.out.register()), initial, true));
  return arrayOf(type.to, length);
}

/** `source` stands in for its initialiser, as in a range-for. */
export function typeOfVariable(
  l: Lowering,
  { type: syntax, initial, parts }: VariableSyntax,
  source: Source | undefined = initial,
): Type {
  const core = syntax.kind === 'const' ? syntax.to : syntax;
  const guided = core.kind === 'named' && source && deducedClass(l, core, source);
  const type = guided ? withConst(guided, syntax.kind === 'const') : resolveType(syntax, l.context);
  if (!holdsAuto(type)) return completedType(l, type, initial);
  if (!source) return deducedType(type, unknown());
  if (type === DECLTYPE_AUTO && isSyntax(source)) return l.compiler.typeOf(source, l.context);
  const operand = isSyntax(source) ? l.unevaluated(() => lower(l, source)) : source;
  return parts && type.kind === 'auto' && operand.type.kind === 'array' ? operand.type : deducedType(type, operand);
}
