import { cached } from '../cache';
import { callRoutine } from '../lower/calls';
import type { Lowering } from '../lower/lowering';
import type { Lowered } from '../lower/notes';
import { inRegister, type Operand, type Place, unknown } from '../lower/operands';
import { frameObject, pointedAt, staticPlace } from '../lower/places';
import { lowerStatement } from '../lower/statements';
import { isDynamic } from '../lower/statics';
import type { Statement } from '../parse/syntax';
import {
  classNamed,
  type FunctionDefinition,
  routineOf,
  type VariableDefinition,
  variableOf,
} from '../program/definitions';
import type { Program } from '../program/program';
import type { Class } from '../resolve/classes';
import { definitionOf } from '../resolve/linkage';
import type { Routine } from '../resolve/routines';
import type { Declared } from '../resolve/scope';
import { ANY, isAggregate, referred } from '../resolve/types';

// The procedures that a run begins with. They stand in no file.

export const isProgramStart = ({ syntax, context, owners }: FunctionDefinition): boolean =>
  /^(main|setup|app_main|hal_entry)$/.test(syntax.name) && owners.length === 0 && !context.scope.parent;

/** Each parameter without a default is unknown, and goes by its own name. */
function unknownArguments(l: Lowering, routine: Routine): Operand[] {
  const { parameters } = routine;
  const needed = parameters.findLastIndex(({ syntax }) => !syntax.initial) + 1;
  return parameters.slice(0, needed).map(({ syntax, type }, at) => {
    const name = definitionOf(routine)?.parameters[at]?.syntax.name || syntax.name || `argument${at + 1}`;
    const value = unknown(
      type.kind === 'reference' || isAggregate(type) ? ANY : type,
      l.compiler.image.symbols.tagOf(name),
    );
    if (type.kind === 'reference' || isAggregate(type)) return pointedAt(l, value, referred(type));
    return name === 'argc' ? { ...value, value: 1 } : value;
  });
}

/** A base class leaves the bus and the settings to one that is derived from it. */
function mostDerived({ definitions }: Program, base: Class): Class {
  const derived = definitions.classes.find(({ syntax }) =>
    syntax.bases.some(({ type }) => type.kind === 'named' && type.name === base.name),
  );
  return (derived && classNamed([...derived.owners, derived.syntax.name], derived.context)) ?? base;
}

/** A method needs an object, which is made by the simplest constructor with unknown arguments. */
function objectFor(l: Lowering, program: Program, routine: Routine, owner: Class): Place {
  const of = routine.isConstructor ? owner : mostDerived(program, owner);
  const object = frameObject(l, of.type, 'this')();
  const needs = ({ parameters }: Routine) => parameters.filter(({ syntax }) => !syntax.initial).length;
  const [simplest] = of
    .constructors()
    .filter((each) => !each.copies() && !each.template && each.syntax.provided !== 'delete')
    .sort((a, b) => needs(a) - needs(b));
  if (simplest && !routine.isConstructor)
    callRoutine(
      l,
      simplest.owner === of ? simplest : l.compiler.inherited(simplest, of),
      unknownArguments(l, simplest),
      { object },
    );
  return object;
}

/** The globals whose values take a run are given them first, in their order. Any other gets its own when it is used. */
function initialiseGlobals(l: Lowering, { definitions }: Program): void {
  for (const definition of [...definitions.variables]) {
    const { syntax, context, owners } = definition;
    const isDeclaredOnly =
      !syntax.initial && (syntax.isExtern || (owners.length > 0 && syntax.qualifiers.length === 0));
    const variable = isDeclaredOnly || context.code.tokens[0]?.text === 'template' ? undefined : variableOf(definition);
    if (
      variable &&
      isDynamic(syntax, syntax.qualifiers.length > 0 ? { ...context, scope: variable.context.scope } : context)
    )
      l.out.top = staticPlace(l, l.compiler.statics.of(variable).made).base;
  }
}

function call(l: Lowering, program: Program, definition: FunctionDefinition): void {
  const routine = routineOf(definition);
  const object = routine.isMethod && routine.owner ? objectFor(l, program, routine, routine.owner) : undefined;
  l.whole(() => callRoutine(l, routine, unknownArguments(l, routine), { object, isDirect: true }));
}

/** Runs a function as its program would. `setup` is followed by so many passes of `loop`. */
export const startOf = (program: Program, definition: FunctionDefinition, passes: number): Lowered =>
  program.compiler.procedureFor(program.outside(), (l) => {
    const { syntax, context } = definition;
    if (isProgramStart(definition)) initialiseGlobals(l, program);
    call(l, program, definition);
    const isLoop = (other: FunctionDefinition) =>
      other.syntax.name === 'loop' && other.owners.length === 0 && other.context.code.unit === context.code.unit;
    const loop =
      isProgramStart(definition) && syntax.name === 'setup' ? program.definitions.functions.find(isLoop) : undefined;
    for (let pass = 0; loop && pass < passes; pass++) call(l, program, loop);
  });

export const statementsOf = (
  program: Program,
  { syntax, context }: Declared<Statement>,
  withGlobals = false,
): Lowered =>
  program.compiler.procedureFor(context, (l) => {
    if (withGlobals) l.within(program.outside(), () => initialiseGlobals(l, program));
    lowerStatement(l, syntax);
  });

/** Gives a table its values, and no more. */
export function tableOf(program: Program, definition: VariableDefinition) {
  const variable = variableOf(definition);
  const made = variable && program.compiler.statics.of(variable).made;
  const root = program.compiler.procedureFor(definition.context, (l) => {
    l.node = definition.syntax;
    if (made) staticPlace(l, made);
  });
  return { made, root };
}

const tasks = new WeakMap<Routine, Lowered>();

/** A thread's function, with its argument in the first register. */
export const taskOf = (program: Program, routine: Routine): Lowered =>
  cached(tasks, routine, () =>
    program.compiler.procedureFor(program.outside(), (l) => {
      const argument = inRegister(ANY, l.out.register());
      callRoutine(l, routine, routine.parameters.length > 0 ? [argument] : []);
    }),
  );
