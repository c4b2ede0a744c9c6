import { type Hover, type HoverParams, MarkupContent, MarkupKind } from 'vscode-languageserver';
import { type Explanation, explainEvents, explainSetting, toMarkdown } from '../../core/explain';
import { LIMITS } from '../../core/limits';
import { lineAround } from '../../readers/lines';
import { eventsAt } from '../../readers/lookup';
import type { Span } from '../../readers/reading';
import type { DocumentContext } from '../context';
import { lcdHover } from './lcd';

const LONGEST_DEFINITION = 400;
/** `#define NAME`, `NAME =` or `NAME EQU`, up to where the value starts. */
const DEFINITION = /(?<=#\s*define\s+)\w+[ \t][ \t(]*|\b\w+\s*(?:=(?!=)|\bequ\b)[ \t(]*/gi;

/** A name that is being defined stands for its value. */
function definedValueAt(text: string, offset: number): number | undefined {
  const { start, end } = lineAround(text, offset);
  if (end - start > LONGEST_DEFINITION) return undefined;
  const match = [...text.slice(start, end).matchAll(DEFINITION)].findLast(({ index }) => start + index <= offset);
  const valueAt = match && start + match.index + match[0].length;
  return valueAt !== undefined && offset < valueAt ? valueAt : undefined;
}

function explanationsAt(
  { analysis, file, text }: DocumentContext,
  offset: number,
): { span: Span; parts: Explanation[] } | undefined {
  const { reading, outcome } = analysis;
  const setting = reading.stated.find(({ span }) => span.file === file && span.start <= offset && offset < span.end);
  if (setting) return { span: setting.span, parts: [explainSetting(setting.name, outcome)] };
  if (!outcome) return undefined;
  const hitAt = (at: number | undefined) => (at === undefined ? undefined : eventsAt(reading, outcome.run, file, at));
  const hit = hitAt(offset) ?? hitAt(definedValueAt(text, offset));
  if (!hit) return undefined;
  const cut = hit.isCut
    ? [`Only the first ${LIMITS.events.toLocaleString('en-US')} writes of pixels are counted here.`]
    : [];
  const parts = explainEvents(outcome, hit.events).map((part) => ({ ...part, notes: [...part.notes, ...cut] }));
  return { span: { ...hit.span, start: Math.min(hit.span.start, offset) }, parts };
}

/** What the source under the pointer sends and, in `.lcd`, what its name means. */
export function hover(context: DocumentContext, params: HoverParams): Hover | undefined {
  const name = lcdHover(context, params);
  const found = explanationsAt(context, context.lines.offsetAt(params.position));
  if (!found || found.parts.length === 0) return name;
  const value = toMarkdown(found.parts, MarkupContent.is(name?.contents) ? name.contents.value : undefined);
  return {
    contents: { kind: MarkupKind.Markdown, value },
    range: name?.range ?? context.rangeOf(found.span),
  };
}
