import { madeFunction } from '../parse/made';
import { type Declaration, type Expression, type NamedSyntax, namedType, type VariableSyntax } from '../parse/syntax';
import { classOf } from './classes';
import { GUIDE } from './declare';
import type { Given } from './deduction';
import { applied, lookUp } from './lookup';
import { bestOf } from './overloads';
import { Routine } from './routines';
import type { Context, Template } from './scope';
import { ANY, plain, type Type } from './types';

// A class template that is named without arguments, as in `std::array table{1, 2}`, gets them as a function's would.

function passedOn({ name, isPack }: VariableSyntax): Expression {
  const pattern = { ...namedType(name), kind: 'name' } as const;
  return isPack ? { kind: 'pack', first: 0, last: 0, operator: '', pattern } : pattern;
}

/** Each constructor is a guide to the class with its own parameters as arguments. */
function guidesIn(member: Declaration, template: Template, more: readonly VariableSyntax[] = []): Routine[] {
  if (member.kind === 'template') return member.of.flatMap((inner) => guidesIn(inner, template, member.parameters));
  if (member.kind !== 'function' || member.name !== template.name) return [];
  const returns = { ...namedType(template.name), given: template.parameters.map(passedOn) };
  return [
    new Routine(madeFunction(GUIDE, returns, [...member.parameters]), template.context, [
      ...template.parameters,
      ...more,
    ]),
  ];
}

/** The class template that a name stands for, where it has no arguments. */
export function bareTemplateOf(syntax: NamedSyntax, context: Context): Template | undefined {
  const found = syntax.given ? undefined : applied(context, lookUp(context, syntax, 'type'), syntax);
  return found?.kind === 'template' && found.syntax.kind === 'type' ? found : undefined;
}

export function guidedType(
  template: Template,
  given: readonly Given[],
  isBraced: boolean,
  context: Context,
): Type | undefined {
  const [only, more] = given;
  if (only && !more && classOf(only.type)?.instance?.templates.includes(template)) return plain(only.type);
  const named = (name: string) => template.context.scope.names.get(name) ?? [];
  const stated = named(GUIDE + template.name).filter((each) => each.kind === 'routine');
  const implied = named(template.name).flatMap((each) =>
    each.kind === 'template' && !each.pattern && each.syntax.kind === 'type' && each.syntax.type.kind === 'record'
      ? each.syntax.type.members.flatMap((member) => guidesIn(member, each))
      : [],
  );
  const whole = isBraced ? bestOf(implied, [{ type: ANY, items: given }], context) : undefined;
  const takesList = whole?.parameters[0] && classOf(whole.parameters[0].type)?.name === 'initializer_list';
  return (takesList ? whole : (bestOf(stated, given, context) ?? bestOf(implied, given, context)))?.returns;
}
