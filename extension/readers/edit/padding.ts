// The rows that an array leaves out are zeros that stand nowhere, so they must be written before they can be changed.
import { hex } from '../../core/format';
import type { Step } from '../../core/step';
import { lineAround, lineBreakOf } from '../lines';
import type { TextEdit } from '../reading';
import { respell } from '../spelling';
import { nestingOf, spanOf, splitAt, type Token } from './source/tokens';
import { fileText, insertion, isInside, replacement } from './text';
import type { Program } from './trial';

/** The tokens between a brace and its partner, as elements. */
function elementsAfter(tokens: readonly Token[], brace: number): Token[][] {
  let [end, depth] = [brace, 0];
  for (let token = tokens[end]; token; token = tokens[++end]) {
    depth += nestingOf(token);
    if (depth === 0) break;
  }
  return splitAt(tokens.slice(brace + 1, end), ',').filter(({ length }) => length > 0);
}

/** Adds zeros to a list until it is this long, in the spelling and the layout that it has. */
function lengthened({ request }: Program, brace: Token, elements: readonly Token[][], length: number): TextEdit[] {
  const last = elements.at(-1);
  const zeros = (model: string) => Array.from({ length: length - elements.length }, () => respell(model, 0));
  if (!last) return [insertion(brace.file, brace.end, zeros(hex(0)).join(', '))];
  const span = spanOf(last);
  const text = fileText(request, span.file);
  // A lone 0 is the idiom for "all blank", and no choice of radix.
  const isIdiom = elements.length === 1 && text.slice(span.start, span.end) === '0';
  const added = zeros(last[0]?.kind === 'literal' && !isIdiom ? last[0].text : hex(0));
  if (isIdiom) return [replacement(span, [hex(0), ...added].join(', '))];
  const line = lineAround(text, span.start);
  const tail = text.slice(span.end, line.end);
  const hasOwnLine = line.start + line.indent.length === span.start && /^\s*,?\s*(\/\/.*|\/\*.*\*\/)?$/.test(tail);
  if (!hasOwnLine) return [insertion(span.file, span.end, added.map((zero) => `, ${zero}`).join(''))];
  const rows = added.map((zero) => `${lineBreakOf(text)}${line.indent}${zero},`).join('');
  return [insertion(span.file, span.end, /^\s*,/.test(tail) ? '' : ','), insertion(span.file, line.end, rows)];
}

/** Lengthens the list that holds one of the rows, so that it has those after it too. */
function* besideWrittenRow(program: Program, rows: readonly Step[]): Iterable<TextEdit[]> {
  for (const [row, step] of [...rows.entries()].reverse()) {
    const { span, literals } = program.originOf(step);
    for (const place of [span, ...literals.slice(0, 1)]) {
      const tokens = program.sources.allTokensOf(place.file);
      const brace = tokens.findLastIndex((token) => token.end <= place.start && /^[{};]$/.test(token.text));
      const [opener, elements] = [tokens[brace], elementsAfter(tokens, brace)];
      const isLast = isInside(place, spanOf(elements.at(-1) ?? []));
      if (opener?.text === '{' && isLast && row < rows.length - 1)
        yield lengthened(program, opener, elements, elements.length + rows.length - 1 - row);
    }
  }
}

/** More glyphs than this in one array are not written out. */
const MOST_GLYPHS = 32;

/** Writes out the array that is declared at a name: `rows[8] = {}`, `rows[8];` or `glyphs[4][8] = {0}`. */
function writtenOut(program: Program, tokens: readonly Token[], name: number, length: number): TextEdit[] | undefined {
  const end = tokens.findIndex((token, at) => at > name && /^[{;,)]$/.test(token.text));
  const mark = tokens[end];
  if (!mark || !/^[{;]$/.test(mark.text)) return undefined;
  const elements = mark.text === '{' ? elementsAfter(tokens, end) : [];
  const blank = `{${Array.from({ length }, () => hex(0)).join(', ')}}`;
  const isNested = tokens.slice(name, end).filter(({ text }) => text === '[').length > 1;
  if (!isNested) {
    if (mark.text === ';') return [insertion(mark.file, mark.start, ` = ${blank}`)];
    return elements.length < length ? lengthened(program, mark, elements, length) : undefined;
  }
  const written = elements.filter(([first]) => first?.text === '{');
  const missing = (program.sources.numberAt(tokens[name + 2]) ?? 0) - written.length;
  if (missing <= 0 || missing > MOST_GLYPHS) return undefined;
  const text = fileText(program.request, mark.file);
  const gap = `${lineBreakOf(text)}${lineAround(text, mark.start).indent}  `;
  const blanks = Array.from({ length: missing }, () => gap + blank).join(',');
  const last = written.at(-1)?.at(-1);
  if (last) return [insertion(mark.file, last.end, `,${blanks}`)];
  if (mark.text === ';') return [insertion(mark.file, mark.start, ` = {${blanks}}`)];
  return [replacement({ ...mark, end: elements.at(-1)?.at(-1)?.end ?? mark.end }, `{${blanks}`)];
}

/** Writes out an array that the calls name, where no row of it can be traced. */
function* inNamedArray(program: Program, rows: readonly Step[]): Iterable<TextEdit[]> {
  const { sources, reading } = program;
  const { span, names, calls } = program.originOf(rows[0] ?? { event: 0 });
  const places = [span, ...names, ...calls.map((call) => call.span)];
  const mentioned = new Set(places.flatMap((place) => sources.tokensIn(place)).map(({ text }) => text));
  for (const tokens of reading.files.map((file) => sources.allTokensOf(file))) {
    for (const [at, { kind, text }] of tokens.entries()) {
      const isDeclared = tokens[at - 1]?.kind === 'name' && tokens[at + 1]?.text === '[';
      const edits =
        kind === 'name' && mentioned.has(text) && isDeclared && writtenOut(program, tokens, at, rows.length);
      if (edits) yield edits;
    }
  }
}

/** Edits that may write out the rows of a glyph that its array leaves out. None of them changes what is sent. */
export function* paddingEdits(program: Program, rows: readonly Step[]): Iterable<TextEdit[]> {
  if (program.request.language !== 'c') return;
  yield* besideWrittenRow(program, rows);
  yield* inNamedArray(program, rows);
}
