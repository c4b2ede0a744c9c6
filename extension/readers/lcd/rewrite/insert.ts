import { CONTROL } from '../../../core/bus/i2c';
import { hex } from '../../../core/format';
import type { Change } from '../../../core/repair';
import type { Step } from '../../../core/step';
import { EventKind } from '../../../core/trace';
import type { Source } from '../evaluate/output';
import type { ListStatement } from '../syntax/tree';
import type { Draft } from './draft';
import { statementsFor } from './lines';

type Insert = Extract<Change, { kind: 'insert' }>;

const RAW_KINDS = new Set(['cmd', 'data', 'reg', 'nibble', 'i2c', 'spi']);

/** The statement's opening again, for the values from `index` on: a transfer needs its address and framing anew. */
function reopening(draft: Draft, { head, kind, values }: ListStatement, index: number, event: number): string {
  const written = (at: number) => values.slice(at, at + 1).map((value) => draft.textOf(value));
  if (kind === 'reg') return 'data';
  if (kind === 'spi') return [head.text, ...(index % 2 === 1 ? written(0) : [])].join(' ');
  if (kind !== 'i2c') return head.text;
  const byteAt = (at: number) => draft.reading.trace.values[event - index + at] ?? 0;
  let control = 1;
  while (control < index && (byteAt(control) & CONTROL.Co) !== 0) control += 2;
  const hasControlBytes = draft.run.chip.i2cAddresses.includes(byteAt(0));
  return [head.text, ...written(0), ...(hasControlBytes && control < index ? written(control) : [])].join(' ');
}

/** Breaks a statement in two between the sources of two events, with lines in the gap. */
function split(draft: Draft, statement: ListStatement, event: number, lines: readonly string[]): boolean {
  const [before, after] = [draft.reading.sources[event]?.part, draft.reading.sources[event + 1]?.part];
  if (!before || !after) return false;
  const holding = ({ start }: { start: number }) => statement.values.findLastIndex((value) => value.start <= start);
  const [left, right] = [holding(before), holding(after)];
  const middle = ['', ...lines, reopening(draft, statement, right, event + 1)].join(draft.breakAt(statement.start));
  const [last, next] = [statement.values[left], statement.values[right]];
  if (left === right || !last || !next) draft.insert(after.start, `"${middle} "`);
  else draft.replace({ start: last.end, end: next.start }, `${middle} `);
  return true;
}

/** Adds a byte to an `i2c` or `spi` statement, before that of an event. */
export function insertByte(draft: Draft, event: number, value: number): boolean {
  const part = draft.reading.sources[event]?.part;
  if (part) draft.insert(part.start, `${hex(value)} `);
  return part !== undefined;
}

/** Adds writes and waits beside a step, in the style of its statement. Returns whether the file can say so. */
export function insertAt(draft: Draft, step: Step, { where, items }: Insert): boolean {
  const { sources, trace } = draft.reading;
  const statement = sources[where === 'before' ? step.event : step.lastEvent]?.statement;
  if (!statement) return false;
  const hasNames = draft.reading.script.statements.some(({ kind }) => kind === 'named');
  const byName = statement.kind === 'named' || (hasNames && !RAW_KINDS.has(statement.kind));
  const lines = statementsFor(draft.run.chip, where === 'before' ? step.before : step.fields, items, byName);
  const isSameRound = (first?: Source, second?: Source) =>
    first?.statement === statement &&
    second?.statement === statement &&
    (first.part?.start ?? 0) < (second.part?.start ?? 0);
  const neighbour = draft.run.steps.get(step.index + (where === 'before' ? -1 : 1));
  const [earlier, later] = where === 'before' ? [neighbour, step] : [step, neighbour];
  const isRegisterPair = statement.kind === 'reg' && trace.kinds[earlier?.event ?? -1] === EventKind.Command;
  if ('values' in statement && earlier && later && !isRegisterPair) {
    if (isSameRound(sources[earlier.lastEvent], sources[later.event]))
      return split(draft, statement, earlier.lastEvent, lines);
  }
  if (where === 'before') draft.addLinesBefore(statement, lines);
  else draft.addLinesAfter(statement, lines);
  return true;
}
