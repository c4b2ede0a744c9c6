import { isDelayName, runDelay } from '../library/delays';
import { callHinted } from '../library/hinted';
import { callKnown, overridesBody } from '../library/known';
import { callUnknown, noteCall } from '../library/unknown';
import type { CallSyntax, MemberSyntax, Name } from '../parse/syntax';
import type { Routine } from '../program/code';
import { convert } from '../values/convert';
import type { Place } from '../values/memory';
import { basesOf, fieldOf, type Type } from '../values/types';
import { passedThrough, type Value } from '../values/value';
import { load, memberOf, objectAt } from './access';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { create } from './initialise';
import { invoke } from './invoke';
import type { Machine } from './machine';
import { findGlobal } from './names';
import { argumentsOf, bestOverload, functionsNamed, methodsOf } from './overloads';
import { objectOf, placeOf } from './places';
import { typeNamed } from './resolve-type';
import type { Site } from './signal';

/** A call with its arguments worked out. `object` is what a method is called on. */
export interface Call extends Site {
  readonly machine: Machine;
  readonly name: string;
  readonly values: readonly Value[];
  readonly object: Place | undefined;
}

/** The part of an object that is of one of its base classes. */
function partOf(object: Place, owner: string): Place | undefined {
  if (object.type.name === owner) return object;
  for (const { type, offset } of basesOf(object.type)) {
    const part = partOf({ block: object.block, offset: object.offset + offset, type }, owner);
    if (part) return part;
  }
  return undefined;
}

/** The user's word comes first, then a vendor's call, then the body, then what the name suggests. */
export function dispatch(
  call: Call,
  routine: Routine | undefined,
  given = call.values.map((value) => ({ value })),
): Value {
  const { machine, name, object } = call;
  const hinted = machine.hints.functions.size > 0 ? callHinted(call) : undefined;
  if (hinted) return hinted;
  if (!routine?.syntax.body) return callKnown(call) ?? callUnknown(call);
  const known = !object && overridesBody(name) ? callKnown(call) : undefined;
  if (known) return known;
  const run = () => invoke(machine, call, routine, given, object && partOf(object, routine.code.owner));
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

function callMethod(
  machine: Machine,
  frame: Frame,
  node: CallSyntax,
  object: Place,
  { name, qualifier }: Name | MemberSyntax,
): Value | undefined {
  const named = qualifier === undefined ? object : partOf(object, qualifier);
  const methods = named?.type.layout ? methodsOf(machine, named.type, name) : [];
  if (!named || methods.length === 0) return undefined;
  const isVirtual = qualifier === undefined && methods.some(({ syntax }) => syntax.isVirtual);
  const actual = isVirtual ? object.block.classes?.get(object.offset) : undefined;
  const whole = actual && partOf({ ...object, type: actual }, object.type.name) ? { ...object, type: actual } : named;
  return callRoutines(
    machine,
    frame,
    node,
    name,
    whole === named ? methods : methodsOf(machine, whole.type, name),
    whole,
  );
}

/** A call through a pointer that is not known goes by the pointer's name. */
function callValue(machine: Machine, frame: Frame, node: CallSyntax, callee: Value, name: string): Value {
  if (callee.kind !== 'function') return callRoutines(machine, frame, node, name, []);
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
  if (only && !type.layout) return convert(evaluate(machine, frame, only), type);
  const items = node.values.map((value) => ({ designators: [], value }));
  return load(machine, create(machine, frame, '', type, { kind: 'list', first: node.first, last: node.last, items }));
}

function callName(machine: Machine, frame: Frame, node: CallSyntax, callee: Name): Value {
  const { name } = callee;
  const { self, code } = frame;
  const { program } = machine;
  if (
    callee.slot >= 0 ||
    (self && fieldOf(self.type, name)) ||
    (program.variables.has(name) && findGlobal(machine, frame, callee))
  ) {
    return callValue(machine, frame, node, evaluate(machine, frame, callee), name);
  }
  const type =
    program.isType(name) && (program.records.has(name) || !program.routines.has(name))
      ? typeNamed(machine, name)
      : undefined;
  if (type) return callType(machine, frame, node, type);
  const result = self && callMethod(machine, frame, node, self, callee);
  if (result) return result;
  const routines = overridesBody(name) && !program.routines.has(name) ? [] : functionsNamed(machine, code, callee);
  return callRoutines(machine, frame, node, name, routines);
}

function callMember(machine: Machine, frame: Frame, node: CallSyntax, callee: MemberSyntax): Value {
  const { name } = callee;
  // An array or a `String` is the object itself, not a pointer to one.
  const isContainer = /^(size|length|data|begin|end|c_str|at|charAt|toCharArray)$/.test(name);
  const own = isContainer ? placeOf(machine, frame, callee.object) : undefined;
  const held = own?.block.cells[own.offset];
  if (own && (own.type.kind === 'array' || (held?.kind === 'pointer' && held.place.type.kind === 'integer'))) {
    return callRoutines(machine, frame, node, name, [], own);
  }
  const object = own ? objectAt(machine, own) : objectOf(machine, frame, callee);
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
