import { CONVERSION, type Expression, type FunctionSyntax } from '../parse/syntax';
import { namesIn } from '../parse/walk';
import { STEPS_IN_CALL } from './budget';
import { type Class, classOf } from './classes';
import { Cost, distanceTo, standardCost } from './costs';
import { type Given, specificityOf } from './deduction';
import type { Routine } from './routines';
import type { Context } from './scope';
import { isSame, referred, type Type } from './types';

export const elementOfList = (type: Type): Type | undefined => {
  const { name, instance } = classOf(type) ?? {};
  const [element] = instance?.given ?? [];
  return name === 'initializer_list' && element?.kind !== 'constant' && element?.kind !== 'template'
    ? element
    : undefined;
};

function listCost(items: readonly Given[], to: Type, context: Context): number {
  const worst = (type: Type) => items.reduce((most, item) => Math.max(most, costOf(item, type, context)), 0);
  const element = to.kind === 'array' ? to.to : elementOfList(to);
  if (element) return worst(element) - 0.5;
  if (to.kind !== 'record')
    return to.kind === 'opaque' ? Cost.User + 1 : items.length > 1 ? Cost.Impossible : worst(to);
  const fits = to.of.isAggregate()
    ? items.length <= to.of.layout().fields.length || to.of.layout().fields.some(({ type }) => type.kind === 'array')
    : constructorFor(to.of, items, true, context) !== undefined;
  return fits ? Cost.User : Cost.Impossible;
}

/** The constructor or conversion operator that makes one type of another. */
export function conversionFor(given: Given, to: Type, context: Context, isExplicit = false): Routine | undefined {
  const { model } = context.world;
  const isAllowed = ({ syntax }: Routine) => isExplicit || !syntax.isExplicit;
  const operators = (classOf(given.type)?.lineage() ?? [])
    .flatMap((each) => each.members().names.get(CONVERSION) ?? [])
    .flatMap((each) => (each.kind === 'routine' && isAllowed(each) ? (each.conversionTo(to, context) ?? []) : []))
    .map((routine) => {
      const cost = standardCost({ type: referred(routine.returns) }, to, model);
      return { routine, cost: cost + Number(routine.syntax.isConst !== given.type.isConst) / 1000 };
    })
    .sort((a, b) => a.cost - b.cost);
  const constructors =
    to.kind === 'record' ? to.of.constructors().filter((each) => isAllowed(each) && !each.copies()) : [];
  const [best] = operators;
  return (
    bestOf(constructors, [given], context, { isStandard: true }) ??
    (best && best.cost < Cost.Impossible ? best.routine : undefined)
  );
}

function costOf(given: Given, parameter: Type, context: Context, isStandard = false): number {
  const to = referred(parameter);
  const { type, isLvalue, items } = given;
  if (items) return context.world.nested(context, () => listCost(items, to, context));
  const wanted = 'to' in to ? to.to : to;
  if (given.overloads?.some(({ type: own }) => isSame(own, wanted))) return Cost.Exact;
  let tie = 0;
  if (parameter.kind === 'reference') {
    const distance = distanceTo(type, to);
    const needsLvalue = !parameter.isRvalue && !to.isConst;
    const isOpaque = type.kind === 'opaque' || to.kind === 'opaque' || classOf(type)?.isOpen();
    if (distance !== undefined) {
      const isFunction = type.kind === 'function';
      if (!isFunction && ((type.isConst && !to.isConst) || (isLvalue ? parameter.isRvalue : needsLvalue)))
        return Cost.Impossible;
      tie = (Number(to.isConst && !type.isConst) + Number(!isLvalue && !parameter.isRvalue)) / 1000;
      return (distance > 0 ? Cost.Conversion + distance / 100 : Cost.Exact) + tie;
    }
    if (isOpaque && to.kind === 'record') return Cost.User + 2;
    if (needsLvalue && !isOpaque && type.kind !== 'record') return Cost.Impossible;
    tie = Number(!parameter.isRvalue) / 1000;
  }
  const cost = standardCost(given, to, context.world.model);
  if (cost < Cost.Impossible || isStandard || (to.kind !== 'record' && type.kind !== 'record')) return cost + tie;
  const routine = conversionFor(given, to, context);
  if (!routine) return Cost.Impossible;
  return (
    Cost.User + tie + (routine.isConstructor ? 0 : standardCost({ type: routine.returns }, to, context.world.model))
  );
}

/** A method that is not `const` is still the nearest there is, where a class has no other. */
function objectCost({ type, isLvalue }: Given, { isConst, objectReference }: FunctionSyntax): number {
  if (objectReference === '&&' ? isLvalue : objectReference === '&' && !isLvalue && !isConst) return Cost.Impossible;
  if (isConst === type.isConst) return Cost.Exact;
  return isConst ? 0.001 : Cost.Ellipsis;
}

interface Options {
  /** What a method is called on. */
  readonly object?: Given | undefined;
  /** An operator's first operand is a method's object, and any other function's first argument. */
  readonly isOperator?: boolean;
  readonly stated?: readonly Expression[] | undefined;
  /** No argument may need a conversion of the user's own. */
  readonly isStandard?: boolean;
  /** Code that is being typed, or lacks a header, may have no valid call. The nearest is then taken. */
  readonly isLenient?: boolean;
}

interface Candidate {
  readonly routine: Routine;
  readonly costs: readonly number[];
}

function candidateOf(
  declared: Routine,
  all: readonly Given[],
  context: Context,
  options: Options,
): Candidate | undefined {
  const takesFirst = options.isOperator && declared.isMethod;
  const [object, given] = takesFirst ? [all[0], all.slice(1)] : [options.object, all];
  if (options.stated && !declared.template) return undefined;
  const routine = declared.instanceFor(given, options.stated, context);
  if (!routine) return undefined;
  const { parameters, syntax } = routine;
  const needed = parameters.findLastIndex((_, at) => !routine.defaultOf(at)) + 1;
  // To call a constructor that takes its own class by value, one would have to call it first.
  if (routine.isConstructor && given.length === 1 && parameters[0]?.type.key === routine.owner?.type.key)
    return undefined;
  if (given.length < needed || (given.length > parameters.length && !syntax.isVariadic)) return undefined;
  const costs = given.map((one, at) => {
    const parameter = parameters[at];
    return parameter ? costOf(one, parameter.type, context, options.isStandard) : Cost.Ellipsis;
  });
  const own = object && routine.isMethod ? objectCost(object, syntax) : Cost.Exact;
  return { routine, costs: options.isOperator && !takesFirst ? costs : [own, ...costs] };
}

const totalOf = ({ costs }: Candidate): number => costs.reduce((sum, cost) => sum + cost, 0);

/** A plain function beats a template, and a more specialised template a more general one. */
function worthOf({ instance, syntax }: Routine): number {
  return instance ? specificityOf(syntax.parameters, instance.of.template ?? []) : Number.POSITIVE_INFINITY;
}

function isBetter(a: Candidate, b: Candidate): boolean {
  const wins = a.costs.some((cost, at) => cost < (b.costs[at] ?? 0));
  const loses = a.costs.some((cost, at) => cost > (b.costs[at] ?? 0));
  if (wins || loses) return wins && (!loses || totalOf(a) < totalOf(b));
  return worthOf(a.routine) > worthOf(b.routine);
}

/** Overload resolution. */
export function bestOf(routines: readonly Routine[], given: readonly Given[], context: Context, options: Options = {}) {
  context.world.budget.spend(context.code, undefined, STEPS_IN_CALL * routines.length);
  const candidates = routines.flatMap((routine) => candidateOf(routine, given, context, options) ?? []);
  const viable = candidates.filter(({ costs }) => costs.every((cost) => cost < Cost.Impossible));
  const choice = viable.length === 0 && options.isLenient ? candidates : viable;
  return choice.length > 0 ? choice.reduce((best, each) => (isBetter(each, best) ? each : best)).routine : undefined;
}

/** A list in braces goes whole to a constructor that takes a list, before any other is thought of. */
export function constructorFor(
  of: Class,
  items: readonly Given[],
  isBraced: boolean,
  context: Context,
  isLenient = false,
) {
  const all = of.constructors();
  const takesList = ({ syntax }: Routine) =>
    syntax.parameters[0] && namesIn(syntax.parameters[0].type).has('initializer_list');
  const whole =
    isBraced && items.length > 0 ? bestOf(all.filter(takesList), [{ type: of.type, items }], context) : undefined;
  if (whole) return { routine: whole, takesList: true };
  const routine = bestOf(all, items, context, { isLenient });
  return routine && { routine, takesList: false };
}
