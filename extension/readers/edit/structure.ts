import { hexDigits } from '../../core/format';
import type { Change } from '../../core/repair';
import type { Run } from '../../core/run';
import { isWrite, knownValue } from '../../core/step';
import type { TextEdit } from '../reading';
import { isByteChange, reframed } from './framing';
import { interruptEdits } from './interrupt';
import { placeBeside, removal } from './placement';
import { statementsFor } from './statements';
import { fileText, isSameSpan, textOf } from './text';
import type { Program } from './trial';

function characterEdit(program: Program, first: number, code: number): TextEdit | undefined {
  const step = program.run.steps.get(first);
  if (!step || program.request.language !== 'c') return undefined;
  const { span } = program.originOf(step);
  const character = String.fromCodePoint(step.character);
  const written = textOf(program.request, span);
  if (!written.includes(character)) return undefined;
  const start = span.start + (written.startsWith('\\') ? 0 : written.indexOf(character));
  const end = span.start + written.lastIndexOf(character, start - span.start + 1) + character.length;
  // A hexadecimal escape would swallow a digit that follows it.
  const isDigitNext = /[\da-f]/i.test(fileText(program.request, span.file)[end] ?? '');
  const text = isDigitNext ? `\\${code.toString(8).padStart(3, '0')}` : `\\x${hexDigits(code)}`;
  return { span: { ...span, start, end }, text };
}

/** An edit that adds or removes writes. */
function structuralEdit(program: Program, change: Change): TextEdit | undefined {
  if (change.kind === 'character') return characterEdit(program, change.steps[0] ?? -1, change.code);
  const step = 'step' in change ? program.run.steps.get(change.step) : undefined;
  if (!step) return undefined;
  const { statement } = program.originOf(step);
  if (change.kind !== 'insert') return removal(program.request, statement);
  const statements = statementsFor(program, step, change.items);
  return statements && placeBeside(program.request, statement, change.where, statements);
}

const keyOf = (kind: string, value: number): string => `${kind} ${value}`;

/** The writes that the changes ask for, in order. */
function writesAfter({ steps }: Run, changes: readonly Change[]): string[] {
  const writes = steps.map((step) => (isWrite(step) ? [keyOf(step.kind, knownValue(step))] : []));
  for (const change of changes.toSorted((a, b) => Number(a.kind === 'insert') - Number(b.kind === 'insert'))) {
    if (change.kind === 'remove') writes[change.step] = [];
    else if (change.kind === 'character') {
      for (const [at, step] of change.steps.entries()) writes[step] = at === 0 ? [keyOf('data', change.code)] : [];
    } else if (change.kind === 'insert') {
      const added = change.items.flatMap((item) => (item.kind === 'wait' ? [] : [keyOf(item.kind, item.value)]));
      writes[change.step]?.[change.where === 'before' ? 'unshift' : 'push'](...added);
    }
  }
  return writes.flat();
}

/** A statement that runs more than once, as in a loop, is changed each time. */
function withRepeats(program: Program, change: Change): Change[] {
  const { steps, notable } = program.run;
  if (change.kind !== 'insert' && change.kind !== 'character') return [change];
  const own = steps.get(change.kind === 'insert' ? change.step : (change.steps[0] ?? -1));
  if (!own) return [change];
  const { span } = program.originOf(own);
  return notable
    .filter(
      (step) => step.kind === own.kind && step.value === own.value && isSameSpan(program.originOf(step).span, span),
    )
    .map(({ index }) =>
      change.kind === 'insert'
        ? { ...change, step: index }
        : { ...change, steps: change.steps.map((step) => step + index - own.index) },
    );
}

/** The program with writes added, removed or moved to other transfers. Absent where no safe edit was found. */
export function restructured(program: Program, changes: readonly Change[]): Program | undefined {
  if (changes.length === 0) return program;
  if (changes.every(isByteChange)) return reframed(program, changes);

  const found = changes.flatMap((change) =>
    change.kind === 'interrupt' ? interruptEdits(program, change) : [structuralEdit(program, change)],
  );
  if (!found.every((edit) => edit !== undefined)) return undefined;
  // An index and its value may be one statement, to be removed once.
  const result = program.with(
    found.filter((edit, at) => edit.text !== '' || found.findIndex(({ span }) => isSameSpan(span, edit.span)) === at),
  );
  const sent = result && writesAfter(result.run, []).join();
  const readings = [changes, changes.flatMap((change) => withRepeats(program, change))];
  return readings.some((each) => writesAfter(program.run, each).join() === sent) ? result : undefined;
}
