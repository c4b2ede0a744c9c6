import { EventKind } from '../../../core/trace';
import type { EachSyntax, LoopSyntax } from '../parse/syntax';
import { tokensOf } from '../program/code';
import { moved } from '../values/memory';
import { CHAR, lengthOf } from '../values/types';
import { asNumber, type Num, truthOf, unknownOf } from '../values/value';
import { isRegister, load, store } from './access';
import { decide } from './branches';
import { evaluate } from './expressions';
import { Flow, type Frame } from './frame';
import { hunchOf } from './hunch';
import type { Machine } from './machine';
import { placeOfName } from './names';
import { explore, talks } from './paths';
import { placeOf, temporary } from './places';
import { resolveType } from './resolve-type';
import { assignedIn, canLeave, isCountingLoop } from './shapes';
import { execute } from './statements';

/** After this many passes in which nothing that could end a loop has changed, nothing will. */
const STALLED_PASSES = 12;
const CLOCK = /tick|milli|micro|time|tmr|tcnt|cnt$|clock|^TF\d|T\dIF/i;
const RETRY = /retr[yi]|tries|attempt|^try|time_?out/i;

const mentions = ({ code }: Frame, { condition }: LoopSyntax, pattern: RegExp): boolean =>
  condition !== undefined && tokensOf(code, condition).some(({ text }) => pattern.test(text));

/** After a loop that was not run to its end, nobody knows where its variables stand. */
function forgetAssigned(machine: Machine, frame: Frame, node: LoopSyntax): void {
  for (const name of assignedIn(node)) {
    const place = placeOfName(machine, frame, name);
    const isNumber = place.type.kind === 'integer' || place.type.kind === 'float';
    if (isNumber && !isRegister(place)) store(machine, place, unknownOf(place.type, name.name), { frame, node });
  }
}

function pass(machine: Machine, frame: Frame, { body, update }: LoopSyntax): Flow {
  const flow = execute(machine, frame, body);
  if (flow > Flow.Continue) return flow;
  if (update) evaluate(machine, frame, update);
  return Flow.Next;
}

/** A poll ends at once. Any other loop with an unknown condition is run once. */
function lastPass(machine: Machine, frame: Frame, node: LoopSyntax, condition: Num, isFirst: boolean): Flow {
  if (mentions(frame, node, CLOCK)) machine.send({ frame, node }, EventKind.Wait, unknownOf());
  if (hunchOf(condition) === false || (!isFirst && !node.testsFirst)) return Flow.Next;
  const once = explore(machine, frame, () => {
    const flow = pass(machine, frame, node);
    return flow === Flow.Break ? Flow.Next : flow;
  });
  const flow = decide(
    machine,
    { frame, node },
    unknownOf(),
    [once, explore(machine, frame, () => Flow.Next)],
    [node.body],
  );
  forgetAssigned(machine, frame, node);
  return flow;
}

/** Takes the way out that an unknown condition offered. */
function leave(machine: Machine, frame: Frame, node: LoopSyntax): Flow {
  forgetAssigned(machine, frame, node);
  if (frame.declined !== Flow.Return) return frame.declined === Flow.Goto ? Flow.Goto : Flow.Next;
  frame.result = frame.otherResult;
  return Flow.Return;
}

function repeat(machine: Machine, frame: Frame, node: LoopSyntax): Flow {
  const { signals } = machine;
  const { condition } = node;
  const start = signals.length;
  let afterFirstPass = start;
  let lastProgress = 0;
  let stalled = 0;
  for (let passes = 0; ; passes++) {
    const before = signals.length;
    machine.digest = 0;
    if (condition && (passes > 0 || node.testsFirst)) {
      const value = evaluate(machine, frame, condition);
      const truth = truthOf(value);
      if (truth === undefined) return lastPass(machine, frame, node, asNumber(value), passes === 0);
      if (!truth) return Flow.Next;
    }
    const isEndless = machine.digest === 0 && (passes > 0 || node.testsFirst);
    frame.progress = machine.digest;
    frame.declined = Flow.Next;
    const flow = pass(machine, frame, node);
    if (flow !== Flow.Next) return flow === Flow.Break ? Flow.Next : flow;
    if (passes === 0) afterFirstPass = signals.length;

    const couldLeave = frame.declined > Flow.Continue;
    if (couldLeave && (mentions(frame, node, RETRY) || !signals.slice(before).some(talks)))
      return leave(machine, frame, node);
    stalled = frame.progress === lastProgress ? stalled + 1 : 0;
    lastProgress = frame.progress;
    if (stalled < STALLED_PASSES && !(isEndless && (frame.progress === 0 || !canLeave(node.body)))) continue;
    if (isEndless && passes + 1 < machine.endlessPasses) continue;
    if (!isEndless || machine.endlessPasses === 1) signals.length = afterFirstPass;
    if (couldLeave) return leave(machine, frame, node);
    if (isEndless) return Flow.Halt;
    // It waits for an interrupt to change a variable.
    if (!signals.slice(start).some(talks)) machine.send({ frame, node }, EventKind.Wait, unknownOf());
    forgetAssigned(machine, frame, node);
    return Flow.Next;
  }
}

export function executeLoop(machine: Machine, frame: Frame, node: LoopSyntax): Flow {
  if (isCountingLoop(node)) {
    machine.send({ frame, node }, EventKind.Wait, unknownOf());
    forgetAssigned(machine, frame, node);
    return Flow.Next;
  }
  const { progress, declined } = frame;
  const flow = repeat(machine, frame, node);
  frame.progress = progress;
  frame.declined = declined;
  return flow;
}

export function executeEach(machine: Machine, frame: Frame, node: EachSyntax): Flow {
  const { variable, body } = node;
  const range = placeOf(machine, frame, node.range);
  const first = load(machine, range);
  const declared = resolveType(machine, frame, variable.type);
  const isArray = range.type.kind === 'array';
  const { block, offset, type } = first.kind === 'pointer' ? first.place : temporary(machine, unknownOf());
  // A `String` does not go on to its closing zero.
  const length = isArray ? lengthOf(range.type) : Math.floor((block.size - offset) / type.size) - Number(type === CHAR);
  for (let index = 0; index < (Number.isFinite(length) ? length : 1); index++) {
    const element = moved({ block, offset, type }, index);
    const ownType = declared.kind === 'opaque' ? type : declared;
    const isShared = declared.kind === 'reference' || type.kind === 'array';
    const own = isShared
      ? element
      : { block: machine.memory.allocate(variable.name, ownType.size, 'unknown'), offset: 0, type: ownType };
    if (!isShared) store(machine, own, load(machine, element), { frame, node });
    frame.slots[variable.slot] = own;
    const flow = execute(machine, frame, body);
    if (flow > Flow.Continue) return flow === Flow.Break ? Flow.Next : flow;
  }
  return Flow.Next;
}
