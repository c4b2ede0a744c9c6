import { callUnknownMacro } from '../library/unknown';
import type { BlockSyntax, Declaration, Expression, Statement } from '../parse/syntax';
import type { Value } from '../values/value';
import { load } from './access';
import { executeIf, executeSwitch } from './branches';
import { destroyLocals, hasDestructor } from './construct';
import { create, createStatic } from './create';
import { evaluate } from './expressions';
import { Flow, type Frame, frameFor } from './frame';
import { executeLoop } from './loops';
import type { Machine } from './machine';
import { namesObject, placeOf } from './places';
import { bindVariable, executeEach } from './range-for';
import { resolveType } from './resolve-type';
import { labelsIn } from './shapes';

/** A `goto` that goes back this often in one block is an endless loop. */
const MOST_JUMPS_BACK = 2000;

function declare(machine: Machine, frame: Frame, declaration: Declaration): void {
  if (declaration.kind !== 'variable' || declaration.isExtern) {
    machine.program.declareLocal(declaration, frame.code);
    // It may hide a type of the same name.
    if (declaration.kind === 'type')
      machine.namedTypes.delete(
        'name' in declaration.type && !declaration.name ? declaration.type.name : declaration.name,
      );
  } else if (declaration.isStatic) frame.slots[declaration.slot] = createStatic(machine, frame, declaration);
  else {
    const { name, type, initial } = declaration;
    const place = create(machine, frame, name, resolveType(machine, frame, type), initial, declaration);
    bindVariable(frame, declaration, place);
    // What `main` leaves on the glass is more use than the blank of a program that has ended.
    if (
      place.type.layout &&
      type.kind !== 'reference' &&
      frame.routine?.syntax.name !== 'main' &&
      hasDestructor(machine, place.type)
    ) {
      frame.alive ??= [];
      frame.alive.push(place);
    }
  }
}

function returned(machine: Machine, frame: Frame, node: Expression): Value {
  const { routine } = frame;
  if (routine && node.kind === 'list') {
    return load(
      machine,
      create(machine, frame, '', resolveType(machine, frameFor(routine.code), routine.syntax.returns), node),
    );
  }
  if (routine?.syntax.returns.kind !== 'reference' || !namesObject(machine, frame, node))
    return evaluate(machine, frame, node);
  frame.referred = placeOf(machine, frame, node);
  return load(machine, frame.referred);
}

/** Runs a statement from the label inside it that a `goto` is going to. */
function enter(machine: Machine, frame: Frame, node: Statement): Flow {
  const holdsLabel = (inner: Statement) => labelsIn(inner).has(frame.label);
  if (node.kind === 'block') return executeFrom(machine, frame, node, node.statements.findIndex(holdsLabel), true);
  if (node.kind === 'if') return enter(machine, frame, node.no && holdsLabel(node.no) ? node.no : node.yes);
  if (node.kind !== 'loop' && node.kind !== 'switch') return Flow.Next;
  const flow = enter(machine, frame, node.body);
  if (node.kind === 'switch' || flow > Flow.Continue) return flow === Flow.Break ? Flow.Next : flow;
  if (node.update) evaluate(machine, frame, node.update);
  return executeLoop(machine, frame, { ...node, testsFirst: true });
}

export function executeFrom(
  machine: Machine,
  frame: Frame,
  { statements }: BlockSyntax,
  start: number,
  isJump = false,
): Flow {
  let jumpsBack = 0;
  let afterFirstPass = 0;
  let enters = isJump;
  for (let at = start, statement = statements[at]; statement; statement = statements[++at]) {
    const flow = enters ? enter(machine, frame, statement) : execute(machine, frame, statement);
    enters = flow === Flow.Goto;
    if (flow === Flow.Next) continue;
    const label = enters ? statements.findIndex((each) => labelsIn(each).has(frame.label)) : -1;
    if (label < 0) return flow;
    if (label <= at && jumpsBack++ === 0) afterFirstPass = machine.signals.length;
    if (jumpsBack > MOST_JUMPS_BACK) {
      machine.signals.length = afterFirstPass;
      return Flow.Halt;
    }
    at = label - 1;
  }
  return Flow.Next;
}

export function execute(machine: Machine, frame: Frame, node: Statement): Flow {
  machine.spend(1, frame, node);
  switch (node.kind) {
    case 'expression': {
      const value = evaluate(machine, frame, node.value);
      if (node.value.kind === 'name' || node.value.kind === 'unreadable')
        callUnknownMacro(machine, { frame, node }, value);
      return Flow.Next;
    }
    case 'block': {
      const kept = frame.alive?.length ?? 0;
      const flow = executeFrom(machine, frame, node, 0);
      if (frame.alive && flow !== Flow.Halt) destroyLocals(machine, { frame, node }, kept);
      return flow;
    }
    case 'if':
      return executeIf(machine, frame, node);
    case 'declare':
      for (const declaration of node.declarations) declare(machine, frame, declaration);
      return Flow.Next;
    case 'loop':
      return executeLoop(machine, frame, node);
    case 'each':
      return executeEach(machine, frame, node);
    case 'switch':
      return executeSwitch(machine, frame, node);
    case 'return':
      frame.result = node.value && returned(machine, frame, node.value);
      return Flow.Return;
    case 'break':
      return Flow.Break;
    case 'continue':
      return Flow.Continue;
    case 'goto':
      frame.label = node.label;
      return Flow.Goto;
    case 'label':
    case 'case':
      return Flow.Next;
  }
}
