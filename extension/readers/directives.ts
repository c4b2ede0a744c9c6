import { closest } from 'fastest-levenshtein';
import { findSetting, parseSetting } from '../core/board/settings';
import { RULES } from '../core/rules';
import { lineAround } from './lines';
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

/** Only at the start of a comment's line, so that prose may mention it. */
const MARKED_LINE = /^([ \t/*#;!]*lcd-lens[ \t]*:)(.*)$/gim;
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

function itemsOf({ text, span }: Comment): Directive[] {
  const items: Directive[] = [];
  for (const line of asTyped(text).matchAll(MARKED_LINE)) {
    const [, marker = '', rest = ''] = line;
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
      items.push({ name, value, span: spanOf(item.index + indent.length, end), valueSpan: spanOf(start, end) });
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

function silence({ name, value, span, valueSpan }: Directive, sourceText: string, found: Directives): void {
  const [list = ''] = value.toLowerCase().split(/(?:^|\s)--/);
  const codes = list.match(/[^\s,]+/g) ?? [];
  const known: string[] = RULES.map(({ code }) => code);
  for (const code of codes.filter((given) => !known.includes(given))) {
    found.findings.push(problem(`"${code}" is not a rule. Did you mean ${closest(code, known)}?`, valueSpan));
  }
  const line = lineAround(sourceText, span.start);
  const covered = {
    'disable-line': line,
    'disable-next-line': lineAround(sourceText, line.next),
  }[name] ?? { start: 0, end: sourceText.length };
  found.suppressions.push({ codes, span: { file: span.file, start: covered.start, end: covered.end } });
}
