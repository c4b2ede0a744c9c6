import { closest } from 'fastest-levenshtein';
import { findSetting, parseSetting } from '../core/board/settings';
import { RULES } from '../core/rules';
import { type Line, lineAround } from './lines';
import { asTyped } from './pasted';
import type { ReaderFinding, Span, StatedSetting, Suppression } from './reading';

export interface Comment {
  /** Exactly the text of the span, with or without the comment's own marks. */
  readonly text: string;
  readonly span: Span;
}

/** One item of an `lcd-lens:` comment. */
export interface Directive {
  readonly name: string;
  readonly value: string;
  readonly span: Span;
  readonly valueSpan: Span;
}

export interface Directives {
  readonly stated: StatedSetting[];
  readonly suppressions: Suppression[];
  readonly findings: ReaderFinding[];
  /** Those that the reader asked for by name. */
  readonly other: Directive[];
}

/** A marker with its items, which end with the line or at the next marker. */
const MARKED = /(lcd-lens[ \t]*:)((?:(?![ \t/*#;]*lcd-lens[ \t]*:).)*)/gi;
const COMMENT_MARKS = /^[ \t/*#;!]*$/;
/** Where a silencer's rules end and words for people begin. */
const REMARK = /(?:^|\s)(?:--|\/\/|\/\*|#|;)/;
export const ONLY_SILENCES_NEXT = /^[ \t/*#;!]+lcd-lens[ \t]*:\s*disable-next-line\b/i;
/** A comma between digits is a mistaken decimal mark, which the setting's own parser names. */
const ITEM = /(?:[^,]|(?<=\d),(?=\d))+/g;
const NAME_AND_VALUE = /^(\s*)([a-z][\w-]*)\s*[=:]?\s*/i;
const SILENCERS = ['disable', 'disable-line', 'disable-next-line'];

/** Reads the `lcd-lens:` comments of one file. `entry` and the silencers take the rest of their line. */
export function readDirectives(
  comments: readonly Comment[],
  sourceText: string,
  extraNames: readonly string[] = [],
): Directives {
  const found: Directives = { stated: [], suppressions: [], findings: [], other: [] };
  for (const directive of comments.flatMap((comment) => itemsOf(comment))) {
    if (extraNames.includes(directive.name)) found.other.push(directive);
    else if (SILENCERS.includes(directive.name)) silence(directive, sourceText, found);
    else state(directive, found);
  }
  return found;
}

const KNOWN_CODES: readonly string[] = RULES.map(({ code }) => code);

const codesIn = (value: string): string[] =>
  value
    .toLowerCase()
    .split(REMARK)[0]
    ?.match(/[^\s,]+/g) ?? [];

/**
 * A marker counts at the start of a comment's line, so that prose may mention it. A line may have a comment already, so
 * one that silences a line counts after other words too, unless what follows it is prose.
 */
function counts(before: string, { name, value }: Directive): boolean {
  if (COMMENT_MARKS.test(before)) return true;
  const opensComment = /\s(\/\/|\/\*|#|;)\s*$/.test(before);
  return (
    /^disable-(next-)?line$/.test(name) && (opensComment || codesIn(value).every((code) => KNOWN_CODES.includes(code)))
  );
}

function itemsOf({ text: written, span }: Comment): Directive[] {
  const text = asTyped(written);
  const items: Directive[] = [];
  for (const line of text.matchAll(MARKED)) {
    const [, marker = '', rest = ''] = line;
    const before = text.slice(lineAround(text, line.index).start, line.index);
    const body = rest.replace(/\*+\/\s*$/, '');
    const bodyStart = span.start + line.index + marker.length;
    const spanOf = (start: number, end: number) => ({ ...span, start: bodyStart + start, end: bodyStart + end });
    for (const item of body.matchAll(ITEM)) {
      if (item[0].trim() === '') continue;
      const [head = '', indent = '', word = item[0].trim()] = NAME_AND_VALUE.exec(item[0]) ?? [];
      const name = word.toLowerCase();
      const start = item.index + head.length;
      const isLast = name === 'entry' || SILENCERS.includes(name);
      const value = body.slice(start, isLast ? undefined : item.index + item[0].length).trimEnd();
      const end = start + value.length;
      const directive = { name, value, span: spanOf(item.index + indent.length, end), valueSpan: spanOf(start, end) };
      if (counts(before, directive)) items.push(directive);
      if (isLast) break;
    }
  }
  return items;
}

const problem = (message: string, span: Span): ReaderFinding => ({ code: 'syntax', severity: 'error', message, span });

function state({ name, value, span, valueSpan }: Directive, found: Directives): void {
  const parsed = parseSetting(name, value);
  if ('error' in parsed) found.findings.push(problem(parsed.error, findSetting(name) && value ? valueSpan : span));
  else found.stated.push({ name, settings: parsed.settings, span, valueSpan });
}

/** Several such comments may stand above one line. */
function nextLines(text: string, line: Line): { start: number; end: number } {
  const first = lineAround(text, line.next);
  let last = first;
  while (last.next > last.end && ONLY_SILENCES_NEXT.test(text.slice(last.start, last.end)))
    last = lineAround(text, last.next);
  return { start: first.start, end: last.end };
}

function silence({ name, value, span, valueSpan }: Directive, sourceText: string, found: Directives): void {
  const codes = codesIn(value);
  for (const code of codes.filter((given) => !KNOWN_CODES.includes(given))) {
    found.findings.push(problem(`"${code}" is not a rule. Did you mean ${closest(code, KNOWN_CODES)}?`, valueSpan));
  }
  const line = lineAround(sourceText, span.start);
  const covered = {
    'disable-line': line,
    'disable-next-line': nextLines(sourceText, line),
  }[name] ?? { start: 0, end: sourceText.length };
  found.suppressions.push({ codes, span: { file: span.file, start: covered.start, end: covered.end } });
}
