import {
  LSPErrorCodes,
  type Range,
  type RenameParams,
  ResponseError,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { touches } from '../../../readers/lcd/syntax/tree';
import type { Word } from '../../../readers/lcd/words';
import { numberIn } from '../../../readers/spelling';
import { constantsIn, keyOf, mentionsAt } from './definition';
import type { LcdDocument } from './document';

export function prepareRename(document: LcdDocument, { position }: TextDocumentPositionParams): Range | undefined {
  const offset = document.context.lines.offsetAt(position);
  const word = constantsIn(document).find((constant) => touches(constant, offset));
  return word && document.rangeOf(word);
}

/** Why the file would mean something else under this name. */
function objectionTo(document: LcdDocument, name: string, mentions: readonly Word[]): string | undefined {
  const key = name.toLowerCase();
  if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) return 'A name is letters, digits and _, and does not start with a digit.';
  if (numberIn(name) !== undefined) return `${name} reads as a number.`;
  const isTaken = (word: Word) => keyOf(document, word) === key && !mentions.some(({ start }) => start === word.start);
  if (constantsIn(document).some(isTaken)) return `${name} is already defined. Names ignore letter case.`;
  const field = document.chip.instructions
    .flatMap(({ fields }) => fields)
    .find(({ spellings }) => spellings?.includes(key));
  return field && `${name} is a value of the field ${field.name}, where it would win over the constant.`;
}

export function rename(
  document: LcdDocument,
  { position, newName }: RenameParams,
): WorkspaceEdit | ResponseError | undefined {
  const { context } = document;
  const mentions = mentionsAt(document, position);
  if (mentions.length === 0) return undefined;
  const objection = objectionTo(document, newName, mentions);
  if (objection) return new ResponseError(LSPErrorCodes.RequestFailed, objection);
  return context.workspaceEdit(
    mentions.map(({ start, end }) => ({ span: { file: context.file, start, end }, text: newName })),
  );
}
