import { EventKind } from '../../../core/trace';
import { cached } from '../cache';

import { type Block, byteAt, type Change } from '../values/memory';
import { asNumber, either, number, unknownOf, type Value } from '../values/value';
import { Flow, type Frame } from './frame';
import { HALT, type Machine } from './machine';
import { AFTERMATH } from './shapes';
import type { Operand, Signal } from './signal';

/** What one branch of an unknown condition would do. */
export interface Path {
  readonly flow: Flow;
  readonly changes: readonly Change[];
  readonly signals: readonly Signal[];
  readonly result: Value | undefined;
  readonly label: string;
}

/** Runs a branch, and undoes it. */
export function explore(machine: Machine, frame: Frame, run: () => Flow): Path {
  const { length } = machine.signals;
  const { guard, updating } = machine;
  let flow: Flow = Flow.Halt;
  const changes = machine.memory.trial(() => {
    try {
      flow = run();
    } catch (error) {
      if (error !== HALT) throw error;
    }
  });
  Object.assign(machine, { guard, updating });
  return { flow, changes, signals: machine.signals.splice(length), result: frame.result, label: frame.label };
}

export function follow(machine: Machine, frame: Frame, { changes, signals, result, label, flow }: Path): Flow {
  machine.budget.steps += 8 + changes.length + signals.length;
  for (const { block, offset, value } of changes) machine.memory.set(block, offset, value);
  for (const signal of signals) machine.emit(signal);
  frame.result = result;
  frame.label = label;
  return flow;
}

/** Whether a signal may carry something to a device. */
export function talks(signal: Signal): boolean {
  if (signal.kind === 'call') return !signal.hasBody && !AFTERMATH.test(signal.name) && !/^Serial/.test(signal.name);
  return signal.kind === 'write' || (signal.kind === 'bus' && signal.event < EventKind.Stop);
}

/** Leaves in memory what all the paths agree on. */
export function mergeChanges(paths: readonly Path[]): Change[] {
  const cells = new Map<Block, Map<number, (Value | undefined)[]>>();
  paths.forEach(({ changes }, index) => {
    for (const { block, offset, value } of changes) {
      const inBlock = cached(cells, block, () => new Map<number, (Value | undefined)[]>());
      cached(inBlock, offset, () => paths.map(() => block.cells[offset]))[index] = value;
    }
  });
  return [...cells].flatMap(([block, inBlock]) =>
    [...inBlock].map(([offset, values]) => {
      const some = values.find((value) => value);
      const type = some?.kind === 'number' ? some.type : undefined;
      const unwritten = byteAt(block, offset).unknown || block.unit < 0 ? unknownOf(type) : number(0, type);
      return { block, offset, value: some && values.map((value) => value ?? unwritten).reduce(either) };
    }),
  );
}

function eitherOperand(a: Operand, b: Operand): Operand {
  if (!a || !b) return undefined;
  if ('kind' in a) return 'kind' in b ? asNumber(either(a, b)) : undefined;
  return 'kind' in b || a.length !== b.length ? undefined : a.map((item, at) => asNumber(either(item, b[at] ?? item)));
}

function eitherSignal(a: Signal, b: Signal | undefined): Signal | undefined {
  if (a.kind === 'bus' && b?.kind === 'bus' && a.event === b.event)
    return { ...a, value: asNumber(either(a.value, b.value)) };
  if (a.kind === 'write' && b?.kind === 'write' && a.name === b.name && a.mask === b.mask) {
    const unknown = a.unknown | b.unknown | (a.levels ^ b.levels);
    return { ...a, levels: a.levels & ~unknown, unknown, value: asNumber(either(a.value, b.value)) };
  }
  if (a.kind !== 'call' || b?.kind !== 'call' || a.name !== b.name) return undefined;
  return { ...a, operands: a.operands.map((operand, at) => eitherOperand(operand, b.operands[at])) };
}

/** Paths that do the same things with different values become one, with those values unknown. */
export function mergeSignals(paths: readonly Path[]): readonly Signal[] | undefined {
  let merged = paths[0]?.signals ?? [];
  for (const { signals } of paths.slice(1)) {
    const next = merged.flatMap((signal, at) => eitherSignal(signal, signals[at]) ?? []);
    if (next.length !== merged.length || next.length !== signals.length) return undefined;
    merged = next;
  }
  return merged;
}
