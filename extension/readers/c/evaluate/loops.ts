import { EventKind } from '../../../core/trace';
import { cached } from '../cache';
import type { LoopSyntax } from '../parse/syntax';
import { tokensOf } from '../program/code';
import { asNumber, type Num, truthOf, unknownOf } from '../values/value';
import { isRegister, store } from './access';
import { transferBlock } from './block-transfer';
import { decide } from './branches';
import { evaluate } from './expressions';
import { Flow, type Frame } from './frame';
import { hunchOf } from './hunch';
import { passInterrupt } from './interrupts';
import type { Machine } from './machine';
import { placeOfName } from './names';
import { explore, talks } from './paths';
import { checkOpenLoop, Forecast } from './runaway';
import { assignedIn, isCountingLoop, partsOf } from './shapes';
import { exitsOf, StallWatch } from './stall';
import { execute } from './statements';

const PASSES_OBSERVED = 8;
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

const isCountedAndChecked = (condition: Num): boolean =>
  condition.node?.kind === 'binary' &&
  condition.node.operator === '&&' &&
  [condition.left, condition.right].some((side) => side?.unknown === 0) &&
  hunchOf(condition) === true;

/** A poll ends at once. Any other loop with an unknown condition is run once. */
function lastPass(machine: Machine, frame: Frame, node: LoopSyntax, condition: Num, isFirst: boolean): Flow {
  if (mentions(frame, node, CLOCK)) machine.send({ frame, node }, EventKind.Wait, unknownOf());
  passInterrupt(machine, frame, node, false);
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
  const watch = new StallWatch(node, machine.budget);
  const forecast = new Forecast();
  for (let passes = 0; ; passes++) {
    const before = signals.length;
    checkOpenLoop(frame, node, passes, before - start);
    machine.digest = 0;
    if (condition && (passes > 0 || node.testsFirst)) {
      const value = evaluate(machine, frame, condition);
      // `i < n && err == OK` goes on while the hardware works.
      const truth = truthOf(value) ?? (isCountedAndChecked(asNumber(value)) || undefined);
      if (truth === undefined) return lastPass(machine, frame, node, asNumber(value), passes === 0);
      if (!truth) return Flow.Next;
      if (passes === PASSES_OBSERVED) transferBlock(machine, frame, node, asNumber(value));
      forecast.note(machine, frame, node, passes, value);
    }
    const isEndless = machine.digest === 0 && (passes > 0 || node.testsFirst);
    const tested = machine.digest;
    frame.progress = tested;
    frame.declined = Flow.Next;
    const flow = pass(machine, frame, node);
    if (flow !== Flow.Next) return flow === Flow.Break ? Flow.Next : flow;
    if (passes === 0) afterFirstPass = signals.length;

    const couldLeave = frame.declined > Flow.Continue;
    if (couldLeave && (mentions(frame, node, RETRY) || !signals.slice(before).some(talks)))
      return leave(machine, frame, node);
    const hasNoEnd = isEndless && (frame.progress === 0 || exitsOf(node.body).length === 0);
    if (!hasNoEnd && !watch.isStalled(tested, frame.progress, !couldLeave)) continue;
    if (isEndless && passes + 1 < machine.endlessPasses) continue;
    if (!isEndless || machine.endlessPasses === 1) signals.length = afterFirstPass;
    if (couldLeave) return leave(machine, frame, node);
    if (isEndless) return Flow.Halt;
    // It waits for an interrupt to change a variable.
    if (!signals.slice(start).some(talks)) machine.send({ frame, node }, EventKind.Wait, unknownOf());
    passInterrupt(machine, frame, node, true);
    forgetAssigned(machine, frame, node);
    return Flow.Next;
  }
}

const resultsUsed = new WeakMap<LoopSyntax, boolean>();

/** `while (n >= 10) n -= 10;` looks like a delay, but the code after it reads `n` before it sets it. */
function isResultUsed({ routine }: Frame, node: LoopSyntax): boolean {
  return cached(resultsUsed, node, () => {
    const later = routine?.body ? partsOf(routine.body.syntax).filter(({ first }) => first > node.last) : [];
    return assignedIn(node).some(({ name, slot }) => {
      const next = later.find((part) => part.kind === 'name' && part.name === name && part.slot === slot);
      return next && !later.some((part) => part.kind === 'assign' && part.operator === '' && part.target === next);
    });
  });
}

export function executeLoop(machine: Machine, frame: Frame, node: LoopSyntax): Flow {
  if (isCountingLoop(node)) {
    machine.send({ frame, node }, EventKind.Wait, unknownOf());
    if (!isResultUsed(frame, node)) {
      forgetAssigned(machine, frame, node);
      return Flow.Next;
    }
  }
  const { progress, declined } = frame;
  const flow = repeat(machine, frame, node);
  frame.progress = progress;
  frame.declined = declined;
  return flow;
}
