import { callSender } from '../library/senders';
import type { CallSyntax, Expression, LoopSyntax, Name, Statement } from '../parse/syntax';
import { binary } from '../values/arithmetic';
import { moved } from '../values/memory';
import { asNumber, type Num, number, pointer, type Value } from '../values/value';
import { load, store } from './access';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import type { Machine } from './machine';
import { placeOfName } from './names';
import { assignedIn, partsOf, remembered } from './shapes';

/** Only a picture is this long. */
const SHORTEST_BLOCK = 256;

/** `for (…; i < n; i++) send(block[i]);` or `while (n--) send(*at++);`, or a mixture of the two. */
interface BlockLoop {
  readonly call: CallSyntax;
  readonly name: string;
  readonly counter: Name;
  readonly direction: 1 | -1;
  /** Which argument walks the block, and by what: an array that the counter indexes, or a pointer that moves. */
  readonly argument: number;
  readonly array: Expression | undefined;
  readonly cursor: Name | undefined;
}

const alone = (node: Statement): Statement =>
  node.kind === 'block' && node.statements[0] && node.statements.length === 1 ? alone(node.statements[0]) : node;

const steppedBy = (node: Expression | undefined, operator: string, mayBePrefix = false): Name | undefined =>
  node?.kind === 'step' && node.operator === operator && (mayBePrefix || !node.isPrefix) && node.target.kind === 'name'
    ? node.target
    : undefined;

const shapeOf = remembered((node: LoopSyntax): BlockLoop | false => {
  const { condition, update } = node;
  const body = alone(node.body);
  const call = body.kind === 'expression' && body.value.kind === 'call' ? body.value : undefined;
  if (call?.callee.kind !== 'name' || !node.testsFirst) return false;
  const changing = new Set(assignedIn(node).map(({ name }) => name));
  const isSteady = (part: Expression) =>
    partsOf(part).every((each) =>
      each.kind === 'name' ? !changing.has(each.name) : !/call|step|assign/.test(each.kind),
    );
  const up = steppedBy(update, '+', true);
  const isCounted = (part: Expression) => part.kind === 'name' && part.name === up?.name;
  const countsUp =
    condition?.kind === 'binary' &&
    condition.operator === '<' &&
    isCounted(condition.left) &&
    isSteady(condition.right);
  const counter = countsUp ? up : update ? undefined : steppedBy(condition, '-');
  const [walker, another] = call.values.filter((value) => !isSteady(value));
  const array =
    walker?.kind === 'index' && isCounted(walker.index) && isSteady(walker.array) ? walker.array : undefined;
  const cursor = walker?.kind === 'dereference' ? steppedBy(walker.operand, '+') : undefined;
  if (!counter || !walker || another || !(array || cursor) || cursor?.name === counter.name) return false;
  const argument = call.values.indexOf(walker);
  return { call, name: call.callee.name, counter, direction: countsUp ? 1 : -1, argument, array, cursor };
});

/** Undefined unless the block holds that many numbers. */
function elementsFrom(start: Value, skipped: number, count: number): Num[] | undefined {
  if (start.kind !== 'pointer') return undefined;
  const { block, offset, type } = moved(start.place, skipped);
  const elements: Num[] = [];
  for (let at = 0; at < count; at++) {
    const cell = block.cells[offset + at * type.size];
    if (cell?.kind !== 'number' || cell.type !== type) return undefined;
    elements.push(cell);
  }
  return elements;
}

/**
 * Makes all but the last of the passes that a loop has left, where each only hands the next element of an array to a
 * function whose body is not run. `test` is the value that its condition has just had.
 */
export function transferBlock(machine: Machine, frame: Frame, node: LoopSyntax, test: Num): void {
  const shape = shapeOf(node);
  const sender = shape && machine.senders?.get(shape.name);
  const last = machine.signals.at(-1);
  if (!shape || !(sender || (last?.kind === 'call' && last.node === shape.call && !last.hasBody))) return;
  const { call, name, argument, array, cursor, direction } = shape;
  const counter = placeOfName(machine, frame, shape.counter);
  const index = asNumber(load(machine, counter));
  const count = (direction > 0 ? (test.right?.value ?? 0) - index.value : test.value) - 1;
  const start = evaluate(machine, frame, array ?? cursor ?? call);
  // A counter that is too narrow to get there never ends its loop.
  const reached = binary('+', index, number(direction * count));
  const fits = reached.value < 2 ** (8 * counter.type.size - Number(counter.type.isSigned)) - 1;
  const elements = count >= SHORTEST_BLOCK && fits ? elementsFrom(start, array ? index.value : 0, count) : undefined;
  if (!elements || start.kind !== 'pointer') return;

  machine.spend(count, frame, node);
  const site = { frame, node: call };
  const values = call.values.map((value, at) => (at === argument ? index : evaluate(machine, frame, value)));
  if (sender) {
    for (const element of elements)
      callSender({ ...site, machine, name, values: values.with(argument, element), object: undefined }, sender);
  } else if (last?.kind === 'call')
    machine.emit({ ...last, operands: last.operands.with(argument, elements), isRepeated: true });
  store(machine, counter, reached, site);
  if (cursor) store(machine, placeOfName(machine, frame, cursor), pointer(moved(start.place, count)), site);
}
