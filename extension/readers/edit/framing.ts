import { hex } from '../../core/format';
import type { Change } from '../../core/repair';
import type { Run } from '../../core/run';
import type { Trace } from '../../core/trace';
import type { Span, TextEdit } from '../reading';
import { placeBeside, removal } from './placement';
import { fileText, isSameSpan, textOf } from './text';
import type { Program } from './trial';

type ByteChange = Extract<Change, { kind: 'insertByte' | 'removeByte' }>;

export const isByteChange = (change: Change): change is ByteChange =>
  change.kind === 'insertByte' || change.kind === 'removeByte';

/** The calls that send a byte and the one before it, in the function that makes them both. */
function callsAround(program: Program, event: number): { earlier: Span; own: Span } | undefined {
  const [before, calls] = [program.originOf({ event: event - 1 }).calls, program.originOf({ event }).calls];
  for (const [depth, { span: own }] of calls.entries()) {
    const earlier = before[depth]?.span;
    if (earlier && !isSameSpan(earlier, own)) return { earlier, own };
  }
  return undefined;
}

function byteEdit(program: Program, change: ByteChange): TextEdit | undefined {
  const { request } = program;
  const calls = request.language === 'c' ? callsAround(program, change.event) : undefined;
  if (!calls) return undefined;
  const call = change.kind === 'insertByte' ? calls.earlier : calls.own;
  if (fileText(request, call.file)[call.end] !== ';') return undefined;
  const statement = { ...call, end: call.end + 1 };
  if (change.kind === 'removeByte') return removal(request, statement);
  const sender = /^([^(]+)\([^,]+\)$/.exec(textOf(request, calls.own))?.[1];
  return sender ? placeBeside(request, statement, 'after', [`${sender}(${hex(change.value)});`]) : undefined;
}

const keyOf = ({ kinds, values }: Trace, event: number): string => `${kinds[event]} ${values[event]}`;

/** A call in a wrapper changes each transfer that passes through it, which is right only if they need the same. */
function withRepeats(program: Program, change: ByteChange): ByteChange[] {
  const { transfers, trace } = program.run;
  const own = callsAround(program, change.event)?.own;
  const needsIt = (event: number) =>
    change.kind === 'removeByte'
      ? trace.values[event] === trace.values[change.event]
      : !trace.characters[event] || trace.characters[change.event] !== 0;
  const place = transfers.flatMap(({ event }) => (event < change.event ? change.event - event : [])).at(-1) ?? 0;
  return transfers
    .map(({ event }) => ({ ...change, event: event + place }))
    .filter(({ event }) => {
      const other = needsIt(event) && callsAround(program, event)?.own;
      return own && other && isSameSpan(own, other);
    });
}

function eventsAfter({ trace }: Run, changes: readonly ByteChange[]): string {
  const events = Array.from({ length: trace.length }, (_, event) => [keyOf(trace, event)]);
  for (const change of changes) {
    if (change.kind === 'removeByte') events[change.event] = [];
    else events[change.event]?.unshift(`${trace.kinds[change.event]} ${change.value}`);
  }
  return events.flat().join();
}

/** The program with bytes put into transfers or taken out. Absent where no safe edit was found. */
export function reframed(program: Program, changes: readonly ByteChange[]): Program | undefined {
  const edits = changes.map((change) => byteEdit(program, change));
  const result = edits.every((edit) => edit !== undefined) ? program.with(edits) : undefined;
  const wanted = changes.flatMap((change) => withRepeats(program, change));
  return result && eventsAfter(program.run, wanted) === eventsAfter(result.run, []) ? result : undefined;
}
