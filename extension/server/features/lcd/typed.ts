import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import { numberIn } from '../../../readers/spelling';
import type { Cursor } from './cursor';
import type { LcdDocument } from './document';

/** `20ms`, `1/13`, `.5` or `x2`. */
const AMOUNT = /^[x.]?\d/i;
/** Their values are names, which people search for by the digits in them. */
const NAMED_PARTS = new Set(['chip', 'module']);

/**
 * What was typed always wins. Where it is a value already, it leads the list, so that accepting changes nothing. An
 * amount is offered only those that go on from it.
 */
export function keepingTyped(
  { textOf, reading }: LcdDocument,
  { word, offset, head, quoted }: Cursor,
  items: readonly CompletionItem[],
): readonly CompletionItem[] {
  const typed = textOf(word);
  if (quoted || typed === '') return items;
  const exact = items.find(({ label }) => label.toLowerCase() === typed.toLowerCase());
  const takesAmounts = head !== undefined && !NAMED_PARTS.has(head);
  const isAmount = takesAmounts && (AMOUNT.test(typed) || numberIn(typed) !== undefined);
  const start = textOf({ start: word.start, end: offset }).toLowerCase();
  const others = items
    .filter((item) => item !== exact && (!isAmount || item.label.toLowerCase().startsWith(start)))
    .map((item) => ({ ...item, preselect: false }));
  const isValue = isAmount || (takesAmounts && reading.constants.has(typed.toLowerCase()));
  if (exact && !(isValue && exact.insertText)) return [{ insertText: typed, ...exact, preselect: true }, ...others];
  return isValue && others.length > 0 ? [{ label: typed, kind: Kind.Value, preselect: true }, ...others] : others;
}
