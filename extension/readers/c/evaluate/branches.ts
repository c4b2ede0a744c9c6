import { EventKind } from '../../../core/trace';
import type { ChoiceSyntax, IfSyntax, Statement, SwitchSyntax } from '../parse/syntax';
import { binary } from '../values/arithmetic';
import { commonType, convertNumber } from '../values/convert';
import { isArithmetic } from '../values/types';
import {
  asNumber,
  copyOf,
  either,
  isSingleBit,
  type Num,
  traced,
  truthOf,
  unknownOf,
  type Value,
} from '../values/value';
import { evaluate, evaluateScalar } from './expressions';
import { Flow, type Frame } from './frame';
import { hunchOf } from './hunch';
import { HALT, type Machine } from './machine';
import { explore, follow, mergeChanges, mergeSignals, type Path, talks } from './paths';
import { canLeave, workIn } from './shapes';
import type { Site } from './signal';
import { execute, executeFrom } from './statements';
import { typeOf } from './type-of';

/** An endless loop is the program's work, and no failure, only if it holds this many more calls than what follows. */
const HALT_MARGIN = 3;
const MOST_CASES = 24;

const talkOf = ({ signals }: Path): number => signals.filter(talks).length;

/** Whether a branch that leaves the function does more of its work than the rest of the function does. */
function isMainPath({ routine }: Frame, node: Site['node'], branch: Statement | undefined, path: Path): boolean {
  if (!branch || talkOf(path) === 0) return false;
  const later = routine?.body ? workIn(routine.body.syntax).filter((at) => at > node.last).length : 0;
  return workIn(branch).length > later + (path.flow === Flow.Halt ? HALT_MARGIN : 0);
}

/** In `if (byte & 0x80) PORT |= PIN` the pin is as unknown as the bit. */
function withUnknownPins(path: Path, { node, right }: Num): Path['signals'] | undefined {
  const testsBit = node?.kind === 'binary' && node.operator === '&' && right && isSingleBit(right.value);
  const [only, more] = path.signals.filter(talks);
  if (!testsBit || more || only?.kind !== 'write' || only.isWhole) return undefined;
  return [{ ...only, levels: 0, unknown: only.mask }];
}

function merged(machine: Machine, site: Site, condition: Num, paths: readonly Path[], busiest: Path): Path | undefined {
  const isSilent = talkOf(busiest) === 0;
  const isOneSided = paths.every((path) => path === busiest || talkOf(path) === 0);
  const signals = mergeSignals(paths) ?? (isSilent ? [] : isOneSided ? withUnknownPins(busiest, condition) : undefined);
  if (!signals) return undefined;
  if (signals.length === 0 && paths.some((path) => path.signals.length > 0)) machine.send(site, EventKind.Unseen);
  const results = paths.flatMap(({ result }) => result ?? []);
  return {
    ...busiest,
    signals,
    changes: mergeChanges(paths),
    result: results.length > 0 ? results.reduce(either) : undefined,
  };
}

/** `if (argc > 1) contrast = atoi(argv[1]);` is read as run with no arguments, so that its default stands. */
function withoutOptions({ left }: Num, paths: readonly Path[]): Path | undefined {
  const setsOnly = ({ flow, signals }: Path) => flow === Flow.Next && signals.every(({ kind }) => kind === 'call');
  return left?.symbol === 'argc' && paths.every(setsOnly)
    ? paths.find(({ changes }) => changes.length === 0)
    : undefined;
}

/**
 * Goes on from an unknown condition along the path on which the hardware works: not the one that gives up, and of the
 * others the one that talks most. Paths that differ only in their values are merged.
 */
export function decide(
  machine: Machine,
  site: Site,
  condition: Num,
  all: readonly Path[],
  branches: readonly (Statement | undefined)[] = [],
): Flow {
  const { frame, node } = site;
  const mayBeCheck = all.some((path) => path.flow !== Flow.Next || talkOf(path) > 0);
  const byDefault = withoutOptions(condition, all);
  if (byDefault) return follow(machine, frame, byDefault);
  const hunch = all.length === 2 ? hunchOf(condition, mayBeCheck) : undefined;
  const staying = all.filter(({ flow }) => flow === Flow.Next);
  const main = all.filter((path, at) => path.flow !== Flow.Next && isMainPath(frame, node, branches[at], path));
  const alive = all.filter(({ flow }) => flow !== Flow.Halt);
  const likely = hunch === undefined ? undefined : all[hunch ? 0 : 1];
  const options =
    staying.length === 0
      ? [main, alive, all]
      : [main.filter((path) => staying.every((other) => talkOf(path) > talkOf(other))), staying];
  const paths = likely && likely.flow !== Flow.Halt ? [likely] : (options.find(({ length }) => length > 0) ?? all);
  const busiest = paths.reduce((best, path) => (talkOf(path) > talkOf(best) ? path : best));

  for (const path of all) {
    if (paths.includes(path) || path.flow === Flow.Next || path.flow === Flow.Halt) continue;
    if (hunch === undefined && path.flow > frame.declined) frame.declined = path.flow;
    const other = path.flow === Flow.Return && hunch === undefined ? path.result : undefined;
    if (other) frame.otherResult = frame.otherResult ? either(frame.otherResult, other) : other;
  }
  const endAlike = paths.length > 1 && paths.every(({ flow }) => flow === busiest.flow);
  const together = endAlike ? merged(machine, site, condition, paths, busiest) : undefined;
  if (!together && paths.some((path) => path !== busiest && talkOf(path) > 0)) {
    machine.emit({ kind: 'guess', frame, node, condition, length: busiest.signals.length });
  }
  return follow(machine, frame, together ?? busiest);
}

export function executeIf(machine: Machine, frame: Frame, node: IfSyntax): Flow {
  const { guard } = machine;
  const decidesExit = canLeave(node);
  if (decidesExit) machine.digest = 0;
  const condition = evaluateScalar(machine, frame, node.condition);
  const truth = truthOf(condition);
  if (decidesExit && truth !== undefined) frame.progress = (Math.imul(frame.progress, 31) + machine.digest) | 0;
  machine.guard = condition.kind === 'number' ? condition : undefined;
  let flow: Flow;
  if (truth === undefined) {
    const branches = [node.yes, node.no];
    const paths = branches.map((branch) =>
      explore(machine, frame, () => (branch ? execute(machine, frame, branch) : Flow.Next)),
    );
    flow = decide(machine, { frame, node }, asNumber(condition), paths, branches);
  } else flow = truth ? execute(machine, frame, node.yes) : node.no ? execute(machine, frame, node.no) : Flow.Next;
  machine.guard = guard;
  return flow;
}

export function evaluateChoice(machine: Machine, frame: Frame, node: ChoiceSyntax): Value {
  const { guard } = machine;
  const condition = evaluate(machine, frame, node.condition);
  const truth = truthOf(condition);
  const tested = condition.kind === 'number' ? condition : undefined;
  machine.guard = tested;
  let value: Value;
  if (truth === undefined) {
    const values: Value[] = [];
    const paths = [node.yes, node.no].map((branch) =>
      explore(machine, frame, () => {
        values.push(branch === node.condition ? condition : evaluate(machine, frame, branch));
        return Flow.Next;
      }),
    );
    if (decide(machine, { frame, node }, asNumber(condition), paths) === Flow.Halt) throw HALT;
    value = values.length > 0 ? values.reduce(either) : unknownOf();
  } else {
    value = truth && node.yes === node.condition ? condition : evaluate(machine, frame, truth ? node.yes : node.no);
    if (value.kind === 'number' && isArithmetic(value.type)) {
      // The branch that is not taken has a say in the type.
      const other = typeOf(machine, frame, truth ? node.no : node.yes);
      if (other !== value.type && isArithmetic(other)) value = convertNumber(value, commonType(value.type, other));
    }
  }
  machine.guard = guard;
  return value.kind === 'number' ? traced(copyOf(value), node, frame, value, tested) : value;
}

export function executeSwitch(machine: Machine, frame: Frame, node: SwitchSyntax): Flow {
  machine.digest = 0;
  const subject = asNumber(evaluate(machine, frame, node.subject));
  frame.progress = (Math.imul(frame.progress, 31) + machine.digest) | 0;
  const { statements } = node.body;
  const runFrom = (start: number): Flow => {
    const { declined } = frame;
    const flow = start < 0 ? Flow.Next : executeFrom(machine, frame, node.body, start);
    if (frame.declined === Flow.Break) frame.declined = declined;
    return flow === Flow.Break ? Flow.Next : flow;
  };
  const possible: number[] = [];
  for (const [at, statement] of statements.entries()) {
    if (statement.kind !== 'case' || !statement.low || !statement.high) continue;
    const test = (operator: string, bound: typeof statement.low) =>
      truthOf(binary(operator, subject, asNumber(evaluate(machine, frame, bound))));
    const tests =
      statement.low === statement.high
        ? [test('==', statement.low)]
        : [test('>=', statement.low), test('<=', statement.high)];
    if (tests.includes(false)) continue;
    if (!tests.includes(undefined)) return runFrom(at);
    possible.push(at);
  }
  const otherwise = statements.findIndex((statement) => statement.kind === 'case' && !statement.low);
  if (possible.length === 0) return runFrom(otherwise);
  const paths = [...possible.slice(0, MOST_CASES), otherwise].map((start) =>
    explore(machine, frame, () => runFrom(start)),
  );
  return decide(machine, { frame, node }, traced(unknownOf(subject.type, subject.symbol), node.subject, frame), paths);
}
