import { GLYPH_ROWS } from '../../core/chips/character/rom';
import { hex } from '../../core/format';
import type { ShowGlyphWish } from '../../core/preview/requests';
import type { Run } from '../../core/run';
import { isWrite, type Step } from '../../core/step';
import type { Analysis } from '../../readers/analyse';
import { fileText, insertion, textOf } from '../../readers/edit/text';
import { lineAround, lineBreakOf } from '../../readers/lines';
import type { Span, TextEdit } from '../../readers/reading';

export interface Write {
  readonly kind: 'command' | 'data';
  readonly value: number;
}

/** A glyph, the cell that is to show it, and the writes that would do so. */
export interface Plan extends ShowGlyphWish {
  readonly address: number;
  /** Absent where the cell is in view only through a shift. */
  readonly place: { readonly row: number; readonly column: number } | undefined;
  readonly writes: readonly Write[];
}

/** A call on an object that has Arduino's LiquidCrystal interface. */
const LIBRARY_CALL = /^(\w+(?:\.|->))(?:begin|init|clear|createChar|setCursor|print|write)\b/;
const CALL_OF_ONE = /([\w.]+)\s*\([^,;]+\);?$/;
/** Each proposal costs a reading of the program. */
const MOST_WRITES_SEEN = 200;
const MOST_SENDERS = 2;

/** The calls that led to a step, outermost first, and then its own statement. */
function placesOf({ reading }: Analysis, { event }: Step): Span[] {
  const { calls, statement } = reading.originOf(event);
  return [...calls.map(({ span }) => span), statement];
}

function libraryCalls(analysis: Analysis, last: Step, { slot, rows, place }: Plan): string[][] {
  const objects = placesOf(analysis, last).map((span) => LIBRARY_CALL.exec(textOf(analysis.request, span))?.[1]);
  const object = objects.find(Boolean);
  if (!object || !place) return [];
  const name = `glyph${slot}`;
  const definition = rows
    ? [
        `byte ${name}[${GLYPH_ROWS}] = {${rows.map((bits) => hex(bits)).join(', ')}};`,
        `${object}createChar(${slot}, ${name});`,
      ]
    : [];
  return [[...definition, `${object}setCursor(${place.column}, ${place.row});`, `${object}write(byte(${slot}));`]];
}

/** Through the functions that this file sends only commands with, and only data. Another file's may be private. */
function ownCalls(analysis: Analysis, writes: readonly Step[], file: string, plan: Plan): string[][] {
  const namesFor = (kind: Write['kind']) =>
    writes
      .filter((step) => step.kind === kind)
      .slice(0, MOST_WRITES_SEEN)
      .flatMap((step) => placesOf(analysis, step).reverse())
      .flatMap((span) => (span.file === file && CALL_OF_ONE.exec(textOf(analysis.request, span))?.[1]) || []);
  const [commands, data] = [namesFor('command'), namesFor('data')];
  const only = (own: string[], other: string[]) =>
    [...new Set(own)].filter((name) => !other.includes(name)).slice(0, MOST_SENDERS);
  return only(commands, data).flatMap((command) =>
    only(data, commands).map((datum) =>
      plan.writes.map(({ kind, value }) => `${kind === 'data' ? datum : command}(${hex(value)});`),
    ),
  );
}

/** C statements that may show a glyph, after the last one that draws: in the outermost function first. */
export function* glyphStatements(analysis: Analysis, run: Run, plan: Plan): Generator<TextEdit[]> {
  const writes = run.steps.filter(isWrite);
  const last = writes.at(-1);
  if (!last) return;
  for (const { file, start, end } of placesOf(analysis, last)) {
    const text = fileText(analysis.request, file);
    const [first, final] = [lineAround(text, start), lineAround(text, end)];
    const standsAlone =
      first.start + first.indent.length === start && /^;?\s*(\/\/.*)?$/.test(text.slice(end, final.end));
    if (!standsAlone) continue;
    for (const statements of [...libraryCalls(analysis, last, plan), ...ownCalls(analysis, writes, file, plan)])
      yield [insertion(file, final.end, statements.map((each) => lineBreakOf(text) + first.indent + each).join(''))];
  }
}
