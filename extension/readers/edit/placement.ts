import type { AnalysisRequest } from '../analyse';
import { lineAround, lineBreakOf } from '../lines';
import type { Span, TextEdit } from '../reading';
import { fileText, insertion } from './text';

const NOTHING_BUT_COMMENT = /^\s*(\/\/.*|\/\*((?!\*\/).)*\*\/\s*)?$/;
const COMMENTS_AND_DIRECTIVES = /\/\*[\s\S]*?\*\/|\/\/.*|^\s*#.*/gm;
const LOOK_BACK = 2000;

/** The body of an `if` or a loop without braces, which a neighbour would fall out of or push out. */
const isBareBody = (text: string, { start }: Span): boolean =>
  /(\)|\belse|\bdo)\s*$/.test(
    text
      .slice(Math.max(0, start - LOOK_BACK), start)
      .replace(COMMENTS_AND_DIRECTIVES, '')
      .trimEnd(),
  );

/** Puts statements, or rows of a table, beside one, in the layout that it has. */
export function placeBeside(
  request: AnalysisRequest,
  anchor: Span,
  where: 'before' | 'after',
  statements: readonly string[],
): TextEdit | undefined {
  const { file, start, end } = anchor;
  const text = fileText(request, file);
  const [first, last] = [lineAround(text, start), lineAround(text, end)];
  const isC = request.language === 'c';
  const isRow = isC && text[end - 1] !== ';';
  if (isC && !isRow && isBareBody(text, anchor)) return undefined;

  const startsLine = text.slice(first.start, start).trim() === '';
  const tail = text.slice(end, last.end);
  const endsLine =
    !isC ||
    (isRow ? /^\s*,/.test(tail) && NOTHING_BUT_COMMENT.test(tail.replace(',', '')) : NOTHING_BUT_COMMENT.test(tail));
  const separator = isRow ? ',' : '';
  // A listing's label stands before the first statement, and the new ones must come under it.
  const indent = startsLine ? first.indent : text.slice(first.start, start).replace(/\S/g, ' ');
  const gap = (isC ? startsLine && endsLine : true) ? lineBreakOf(text) + indent : ' ';
  if (where === 'before') return insertion(file, start, statements.map((each) => each + separator + gap).join(''));
  if (gap !== ' ') return insertion(file, last.end, statements.map((each) => gap + each + separator).join(''));
  return insertion(file, end, statements.map((each) => separator + gap + each).join(''));
}

/** Takes out a statement or a row, with its lines where it has them to itself. */
export function removal(request: AnalysisRequest, statement: Span): TextEdit | undefined {
  const text = fileText(request, statement.file);
  if (request.language === 'c' && isBareBody(text, statement)) return undefined;
  const [first, last] = [lineAround(text, statement.start), lineAround(text, statement.end)];
  const end = statement.end + (/^\s*,? */.exec(text.slice(statement.end, last.end))?.[0].length ?? 0);
  const isAlone = text.slice(first.start, statement.start).trim() === '' && end === last.end;
  return { span: { ...statement, ...(isAlone ? { start: first.start, end: last.next } : { end }) }, text: '' };
}
