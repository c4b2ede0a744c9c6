import {
  type CompletionItem,
  type CompletionList,
  CompletionItemKind as Kind,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { findSetting, SETTINGS } from '../../../core/board/settings';
import { instructionsNamed } from '../../../core/chips/encode';
import { KEYWORDS, suits, usageOf } from '../../../readers/lcd/keywords';
import { allStatements, touches } from '../../../readers/lcd/syntax/tree';
import { instructionCompletions } from './complete-fields';
import {
  ASK_AGAIN,
  constantCompletions,
  operandCompletions,
  pictureCompletions,
  settingCompletions,
} from './complete-values';
import { type Cursor, cursorAt } from './cursor';
import type { LcdDocument } from './document';
import { describeInstruction } from './reference';
import { keepingTyped } from './typed';

/** The statements after which a short list of values follows. */
const HAS_CHOICES = new Set(['wait', 'read', 'reg']);

function statementCompletions({ chip, reading }: LcdDocument, { after }: Cursor): CompletionItem[] {
  const onward = (name: string, hasChoices: boolean) =>
    hasChoices && after.length === 0 ? { insertText: `${name} `, command: ASK_AGAIN } : {};
  const instructions = [...new Set(chip.instructions.map(({ name }) => name))].map((name) => {
    const variants = instructionsNamed(chip, name);
    return {
      label: name,
      kind: Kind.Function,
      detail: variants[0]?.title,
      documentation: describeInstruction(chip, variants),
      ...onward(name, variants[0]?.fields.length !== 0),
    };
  });
  const keywords = KEYWORDS.filter((keyword) => suits(keyword, chip)).map((keyword) => ({
    label: keyword.name,
    kind: Kind.Keyword,
    detail: usageOf(keyword),
    documentation: keyword.summary,
    ...onward(keyword.name, HAS_CHOICES.has(keyword.name)),
  }));
  const settings = SETTINGS.filter(({ name }) => name !== 'entry' && name !== 'target').map(
    ({ name, summary, example }) => ({
      label: name,
      kind: Kind.Property,
      detail: `${name} ${example}`,
      documentation: `${summary}.`,
      ...onward(name, true),
    }),
  );
  const hasBoard = reading.stated.some(({ settings: given }) => given.chip ?? given.module);
  return hasBoard ? [...instructions, ...keywords, ...settings] : [...settings, ...keywords, ...instructions];
}

function itemsAt(document: LcdDocument, cursor: Cursor): CompletionItem[] {
  const { head, quoted, offset } = cursor;
  if (quoted) return head === 'image' ? pictureCompletions(document, quoted, offset) : [];
  if (head === undefined) {
    const statements = allStatements(document.reading.script.statements);
    const isInGlyph = statements.some(
      (line) => line.kind === 'glyph' && touches(line.block, offset) && line.block.isClosed,
    );
    return isInGlyph ? [] : statementCompletions(document, cursor);
  }
  const setting = findSetting(head);
  if (setting) return settingCompletions(document, setting, cursor);
  const variants = instructionsNamed(document.chip, head);
  if (variants.length > 0) return instructionCompletions(document, variants, cursor);
  return operandCompletions(document, cursor) ?? constantCompletions(document, cursor);
}

export function completion(document: LcdDocument, { position }: TextDocumentPositionParams): CompletionList {
  const cursor = cursorAt(document, position);
  if (!cursor) return { isIncomplete: false, items: [] };
  const range = document.rangeOf(cursor.word);
  const items = keepingTyped(document, cursor, itemsAt(document, cursor)).map(({ insertText, ...item }, index) => ({
    textEdit: { range, newText: insertText ?? item.label },
    sortText: String(index).padStart(4, '0'),
    ...item,
  }));
  // Left to itself, an editor would filter the first list loosely, and take `20ms` for `200ms`.
  return { isIncomplete: cursor.head !== undefined, items };
}
