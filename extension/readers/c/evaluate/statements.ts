import { callUnknownMacro } from '../library/unknown';
import type { BlockSyntax, Declaration, Statement } from '../parse/syntax';
import { executeIf, executeSwitch } from './branches';
import { evaluate } from './expressions';
import { Flow, type Frame } from './frame';
import { create, createStatic } from './initialise';
import { executeEach, executeLoop } from './loops';
import type { Machine } from './machine';
import { resolveType } from './resolve-type';

/** A `goto` that goes back this often in one block is an endless loop. */
const MOST_JUMPS_BACK = 2000;

function declare(machine: Machine, frame: Frame, declaration: Declaration): void {
  if (declaration.kind !== 'variable' || declaration.isExtern) machine.program.declareLocal(declaration, frame.code);
  else if (declaration.isStatic) frame.slots[declaration.slot] = createStatic(machine, frame, declaration);
  else {
    const { name, slot, initial } = declaration;
    frame.slots[slot] = create(
      machine,
      frame,
      name,
      resolveType(machine, frame, declaration.type),
      initial,
      declaration,
    );
  }
}

export function executeFrom(machine: Machine, frame: Frame, { statements }: BlockSyntax, start: number): Flow {
  let jumpsBack = 0;
  let afterFirstPass = 0;
  for (let at = start, statement = statements[at]; statement; statement = statements[++at]) {
    const flow = execute(machine, frame, statement);
    if (flow === Flow.Next) continue;
    const label =
      flow === Flow.Goto ? statements.findIndex((each) => each.kind === 'label' && each.label === frame.label) : -1;
    if (label < 0) return flow;
    if (label < at && jumpsBack++ === 0) afterFirstPass = machine.signals.length;
    if (jumpsBack > MOST_JUMPS_BACK) {
      machine.signals.length = afterFirstPass;
      return Flow.Halt;
    }
    at = label;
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
    case 'block':
      return executeFrom(machine, frame, node, 0);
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
      frame.result = node.value && evaluate(machine, frame, node.value);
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
