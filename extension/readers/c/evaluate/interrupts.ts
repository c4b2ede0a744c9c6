import type { Expression, LoopSyntax } from '../parse/syntax';
import type { Body, Routine } from '../program/code';
import type { Program } from '../program/program';
import { unknownOf } from '../values/value';
import { isRegister, store } from './access';
import { type Frame, frameFor } from './frame';
import type { Machine } from './machine';
import { placeOf } from './places';
import { partsOf } from './shapes';

const HANDLER = /isr|irq|interrupt|callback|_vect/i;
const OF_A_BUS = /i2c|iic|twi|spi|ssp|usci/i;

/** The variable, for an expression that is one or a member of one. */
function rootOf(node: Expression): Extract<Expression, { kind: 'name' }> | undefined {
  return node.kind === 'name' ? node : node.kind === 'member' ? rootOf(node.object) : undefined;
}

interface Handler {
  readonly body: Body;
  readonly isOfBus: boolean;
  /** The globals that it assigns to. */
  readonly targets: readonly Expression[];
}

function handlerOf(program: Program, routine: Routine): Handler[] {
  const { code, syntax } = routine;
  // What marks it may be its name, or the vector in `ISR(TWI_vect)`.
  const heading = code.owner === '' ? code.tokens.map(({ text }) => text).join(' ') : syntax.name;
  const body = HANDLER.test(heading) ? program.bodyOf(routine) : undefined;
  if (!body) return [];
  const targets = partsOf(body.syntax).flatMap((part) =>
    (part.kind === 'assign' || part.kind === 'step') && rootOf(part.target)?.slot === -1 ? [part.target] : [],
  );
  return [{ body, targets, isOfBus: OF_A_BUS.test(heading) }];
}

const found = new WeakMap<Program, { readonly files: number; readonly handlers: Handler[] }>();

/** A program grows as its other files are needed. */
function handlersIn(program: Program): Handler[] {
  const known = found.get(program);
  if (known?.files === program.files.size) return known.handlers;
  const handlers = [...program.routines.values()].flat().flatMap((routine) => handlerOf(program, routine));
  found.set(program, { files: program.files.size, handlers });
  return handlers;
}

function forget(machine: Machine, frame: Frame, node: Expression): void {
  const place = placeOf(machine, frame, node);
  const isNumber = place.type.kind === 'integer' || place.type.kind === 'bool';
  if (isNumber && !isRegister(place)) store(machine, place, unknownOf(place.type, rootOf(node)?.name), { frame, node });
}

/**
 * Interrupts are not run. A loop that waits for one ends all the same, and then what the handler would have set, such
 * as a transfer's status, is no longer known.
 */
export function passInterrupt(machine: Machine, frame: Frame, { condition }: LoopSyntax, isStalled: boolean): void {
  const handlers = handlersIn(machine.program);
  if (handlers.length === 0 && !isStalled) return;
  const tested = (condition ? partsOf(condition) : []).flatMap((part) =>
    part.kind === 'name' || part.kind === 'member' ? [part] : [],
  );
  const names = new Set(tested.map((part) => rootOf(part)?.name));
  for (const { body, targets, isOfBus } of handlers) {
    if (!isOfBus && !(isStalled && targets.some((target) => names.has(rootOf(target)?.name)))) continue;
    for (const target of targets) forget(machine, frameFor(body.code), target);
  }
  for (const part of isStalled ? tested : []) if (rootOf(part)) forget(machine, frame, part);
}
