import { GLYPH_ROWS } from '../../core/chips/character/rom';
import { listed, plural } from '../../core/format';
import type { Run } from '../../core/run';
import type { Step } from '../../core/step';
import type { Analysis } from '../analyse';
import type { Span, TextEdit } from '../reading';
import { fileNameOf } from '../workspace';
import { paddingEdits } from './padding';
import { rewritten } from './rewrite';
import { fileText, isSameSpan } from './text';
import { Program } from './trial';
import { isFaithful } from './values';

/** The write that filled a row of a glyph, and the dots that the row should have. */
export interface Row {
  readonly step: Step;
  readonly dots: number;
}

function placeOf({ request }: Program, { file, start }: Span): string {
  const line = fileText(request, file)
    .slice(0, start)
    .split(/\r\n|\r|\n/).length;
  return file === request.file ? `line ${line}` : `line ${line} of ${fileNameOf(file)}`;
}

/** Why no edit changes this row alone. */
function reasonFor(program: Program, step: Step): string {
  const { span } = program.originOf(step);
  const others = program.run.notable.filter(
    (other) =>
      other.ram === 'cgram' && other.address !== step.address && isSameSpan(program.originOf(other).span, span),
  );
  const rows = new Set(others.map(({ address }) => address));
  const slots = [...new Set([...rows].map((address) => String(Math.floor(address / GLYPH_ROWS))))].sort();
  const shared = `, which also gives ${plural(rows.size, 'other row')} in ${slots.length > 1 ? 'slots' : 'slot'} ${listed(slots, 'and')}`;
  const source = `Row ${(step.address % GLYPH_ROWS) + 1} comes from ${placeOf(program, span)}${rows.size > 0 ? shared : ''}`;
  return `${source}. No edit changes this row alone, so nothing was written. Give the glyph rows of its own to draw on it.`;
}

/** The edits that change exactly these dots of a glyph, or else the reason why there are none. */
export function redraw(
  { request, reading }: Analysis,
  run: Run,
  rows: readonly Row[],
): { edits: readonly TextEdit[] } | { refusal: string } {
  const program = new Program(request, reading, run);
  const changed = rows.filter(({ step, dots }) => step.value !== dots);
  const drawn = (from: Program, some: readonly Row[]) =>
    rewritten(
      from,
      some.map(({ step, dots }) => ({ kind: 'set', step: step.index, value: dots })),
    );
  const direct = drawn(program, changed);
  if (direct) return { edits: direct };

  const inOrder = rows.map(({ step }) => step).sort((a, b) => a.index - b.index);
  for (const padding of paddingEdits(program, inOrder)) {
    const padded = program.with(padding);
    const edits = padded && isFaithful(run, padded.run, []) && drawn(padded, changed);
    if (edits) return { edits };
  }
  const stuck = changed.find((row) => changed.length === 1 || !drawn(program, [row])) ?? changed[0];
  return stuck ? { refusal: reasonFor(program, stuck.step) } : { edits: [] };
}
