import { isDelayName, runDelay } from '../library/delays';
import { callHinted } from '../library/hinted';
import { callKnown, mayBeKnown, overridesBody } from '../library/known';
import { callSender } from '../library/senders';
import { callUnknown, noteCall } from '../library/unknown';
import type { CallSyntax, MemberSyntax, Name } from '../parse/syntax';
import type { Routine } from '../program/code';
import { convert } from '../values/convert';
import { basePart, type Place } from '../values/memory';
import { ANY, fieldOf, isString, type Type } from '../values/types';
import { passedThrough, type Value } from '../values/value';
import { load, memberOf, store } from './access';
import { create } from './create';
import { evaluate, evaluateScalar } from './expressions';
import type { Frame } from './frame';
import { invoke } from './invoke';
import type { Machine } from './machine';
import { findGlobal } from './names';
import { type Argument, argumentsOf, bestOverload, functionsNamed, methodsOf } from './overloads';
import { objectIn, placeOf } from './places';
import { scopeOf, typeCalled } from './resolve-type';
import type { Site } from './signal';
import { asCalled } from './templates';

/** A call with its arguments worked out. `object` is what a method is called on. */
export interface Call extends Site {
  readonly machine: Machine;
  readonly name: string;
  readonly values: readonly Value[];
  readonly object: Place | undefined;
}

/** The user's word comes first, then a vendor's call, then the body, then what the name suggests. */
export function dispatch(
  call: Call,
  routine: Routine | undefined,
  given: readonly Argument[] = call.values.map((value) => ({ value })),
): Value {
  const { machine, name, object } = call;
  const hinted = machine.hints.functions.size > 0 ? callHinted(call) : undefined;
  if (hinted) return hinted;
  if (!routine?.syntax.body) return callKnown(call) ?? callUnknown(call);
  const sender = machine.senders?.get(name);
  if (sender) return callSender(call, sender);
  const known = !object && overridesBody(name) ? callKnown(call) : undefined;
  if (known) return known;
  const run = () => invoke(machine, call, routine, given, object && basePart(object, routine.code.owner));
  if (isDelayName(name)) return runDelay(call, run);
  noteCall(call, true);
  return run();
}

function callRoutines(
  machine: Machine,
  frame: Frame,
  node: CallSyntax,
  name: string,
  routines: readonly Routine[],
  object?: Place,
): Value {
  const given = argumentsOf(machine, frame, node.values, routines);
  const call = { machine, frame, node, name, values: given.map(({ value }) => value), object };
  return dispatch(call, bestOverload(machine, routines, given), given);
}

/** The whole object that a base class's part belongs to, whose methods override the virtual ones. */
const wholeOf = (object: Place): Place =>
  object.block.objects?.find((whole) => basePart(whole, object.type.name)?.offset === object.offset) ?? object;

function callMethod(
  machine: Machine,
  frame: Frame,
  node: CallSyntax,
  object: Place,
  callee: Name | MemberSyntax,
): Value | undefined {
  const { name, qualifier, given } = callee;
  const named = qualifier === undefined ? object : basePart(object, scopeOf(machine, frame, callee)?.name ?? qualifier);
  const own = named?.type.layout ? methodsOf(machine, named.type, name) : [];
  if (!named || own.length === 0) return undefined;
  const whole = qualifier === undefined && own.some(({ syntax }) => syntax.isVirtual) ? wholeOf(named) : named;
  const methods = whole === named ? own : methodsOf(machine, whole.type, name);
  const called = given ? methods.map((method) => asCalled(machine, frame, method, whole.type, given)) : methods;
  return callRoutines(machine, frame, node, name, called, whole);
}

/** A call through a pointer that is not known goes by the name of the missing function, or else the pointer's. */
function callValue(machine: Machine, frame: Frame, node: CallSyntax, callee: Value, name: string): Value {
  if (callee.kind === 'compound')
    return callRoutines(machine, frame, node, name, methodsOf(machine, callee.place.type, 'operator()'), callee.place);
  if (callee.kind !== 'function') {
    const isNamed = callee.kind === 'number' && /^\w+$/.test(callee.symbol);
    return callRoutines(machine, frame, node, isNamed ? callee.symbol : name, []);
  }
  const { closure } = callee;
  if (!closure) {
    const routines = functionsNamed(machine, frame.code, { name: callee.name, qualifier: undefined });
    return callRoutines(
      machine,
      frame,
      node,
      callee.name,
      routines.length > 0 ? routines : (machine.program.routines.get(callee.name) ?? []),
    );
  }
  const given = argumentsOf(machine, frame, node.values, [closure.routine]);
  return invoke(machine, { frame, node }, closure.routine, given, closure.frame.self, closure.frame);
}

/** `uint8_t(x)` or `Lcd(1, 2)`. */
function callType(machine: Machine, frame: Frame, node: CallSyntax, type: Type): Value {
  const [only] = node.values;
  if (only && !type.layout && !isString(type)) return convert(evaluateScalar(machine, frame, only), type);
  const items = node.values.map((value) => ({ designators: [], value }));
  return load(machine, create(machine, frame, '', type, { kind: 'list', first: node.first, last: node.last, items }));
}

const isUnknownCall = ({ hints }: Machine, name: string, declared: readonly Routine[]): boolean =>
  !hints.functions.has(name) &&
  declared.every(({ syntax }) => !syntax.body && syntax.parameters.every(({ type }) => type.kind !== 'reference')) &&
  !mayBeKnown(name);

function callName(machine: Machine, frame: Frame, node: CallSyntax, callee: Name): Value {
  const { name } = callee;
  const { self, code } = frame;
  const { program } = machine;
  const isLocal = callee.slot >= 0 || (self && fieldOf(self.type, name));
  const isPlain = !isLocal && !self && callee.qualifier === undefined;
  // A frame is 19,200 calls of one function, so it is not looked up each time.
  if (isPlain && machine.unknownCalls.get(name) === code.unit) {
    const values = node.values.map((value) => evaluate(machine, frame, value));
    return callUnknown({ machine, frame, node, name, values, object: undefined });
  }
  const result = !isLocal && self && !program.records.has(name) && callMethod(machine, frame, node, self, callee);
  if (result) return result;
  const global = isLocal || !program.variables.has(name) ? undefined : findGlobal(machine, frame, callee);
  // A function hides a variable of another namespace.
  if (isLocal || (global && (!program.routines.has(name) || global.code.owner === (callee.qualifier ?? code.owner)))) {
    return callValue(machine, frame, node, evaluate(machine, frame, callee), name);
  }
  const type =
    program.records.has(name) || !program.routines.has(name) ? typeCalled(machine, frame, callee) : undefined;
  if (type) return callType(machine, frame, node, type);
  if (node.mayBeCast && !program.routines.has(name) && /^[A-Z]|_[te]$/.test(name))
    return callType(machine, frame, node, ANY);
  if (overridesBody(name) && !program.routines.has(name)) return callRoutines(machine, frame, node, name, []);
  const scope = scopeOf(machine, frame, callee);
  const found = functionsNamed(machine, code, { name, qualifier: scope?.name ?? callee.qualifier });
  if (isPlain && isUnknownCall(machine, name, found)) machine.unknownCalls.set(name, code.unit);
  const routines = found.map((routine) => asCalled(machine, frame, routine, scope, callee.given));
  return callRoutines(machine, frame, node, name, routines);
}

/** The methods of `std::unique_ptr` and `std::shared_ptr`, which are plain pointers here. */
function callPointerMethod(
  machine: Machine,
  frame: Frame,
  node: CallSyntax,
  own: Place,
  name: string,
): Value | undefined {
  const [given] = node.values;
  if (name === 'get' && !given) return load(machine, own);
  return name === 'reset' && given?.kind === 'new'
    ? store(machine, own, evaluate(machine, frame, given), { frame, node })
    : undefined;
}

function callMember(machine: Machine, frame: Frame, node: CallSyntax, callee: MemberSyntax): Value {
  const { name } = callee;
  const own = placeOf(machine, frame, callee.object);
  const hasDot = frame.code.tokens[callee.object.last + 1]?.text !== '->';
  const held = own.block.cells[own.offset];
  // An array or a `String` is the object itself, not a pointer to one.
  if (
    hasDot &&
    (own.type.kind === 'array' ||
      (own.type.kind === 'opaque' && held?.kind === 'pointer' && (held.isString || held.place.type.kind === 'integer')))
  ) {
    return callRoutines(machine, frame, node, name, [], own);
  }
  const special =
    hasDot && own.type.kind === 'pointer' ? callPointerMethod(machine, frame, node, own, name) : undefined;
  if (special) return special;
  const object = objectIn(machine, callee.object, own);
  const result = callMethod(machine, frame, node, object, callee);
  if (result) return result;
  const member = memberOf(machine, object, name);
  if (!fieldOf(object.type, name) && !member.block.cells[0])
    return callRoutines(machine, frame, node, name, [], object);
  return callValue(machine, frame, node, load(machine, member), name);
}

export function evaluateCall(machine: Machine, frame: Frame, node: CallSyntax): Value {
  let { callee } = node;
  while (callee.kind === 'dereference') callee = callee.operand;
  let result: Value;
  if (callee.kind === 'name') result = callName(machine, frame, node, callee);
  else if (callee.kind === 'member') result = callMember(machine, frame, node, callee);
  else result = callValue(machine, frame, node, evaluate(machine, frame, callee), 'a function pointer');
  return passedThrough(result, node, frame);
}
