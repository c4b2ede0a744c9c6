import { type Hover, type HoverParams, MarkupContent, MarkupKind } from 'vscode-languageserver';
import { type Explanation, explainEvents, explainSetting, toMarkdown } from '../../core/explain';
import { eventsAt } from '../../readers/lookup';
import type { Span } from '../../readers/reading';
import type { DocumentContext } from '../context';
import { lcdHover } from './lcd';

function explanationsAt(
  { analysis, file }: DocumentContext,
  offset: number,
): { span: Span; parts: Explanation[] } | undefined {
  const { reading, outcome } = analysis;
  const setting = reading.stated.find(({ span }) => span.file === file && span.start <= offset && offset < span.end);
  if (setting) return { span: setting.span, parts: [explainSetting(setting.name, outcome)] };
  const hit = outcome && eventsAt(reading, outcome.run, file, offset);
  return hit && { span: hit.span, parts: explainEvents(outcome, hit.events) };
}

/** In `.lcd`, what a name means, and then in every language what the source under the pointer sends. */
export function hover(context: DocumentContext, params: HoverParams): Hover | undefined {
  const name = lcdHover(context, params);
  const found = explanationsAt(context, context.lines.offsetAt(params.position));
  if (!found || found.parts.length === 0) return name;
  const parts = [...(MarkupContent.is(name?.contents) ? [name.contents.value] : []), ...found.parts.map(toMarkdown)];
  return {
    contents: { kind: MarkupKind.Markdown, value: parts.join('\n\n---\n\n') },
    range: name?.range ?? context.rangeOf(found.span),
  };
}
