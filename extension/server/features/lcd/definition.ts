import type { Location, Position, ReferenceParams, TextDocumentPositionParams } from 'vscode-languageserver';
import { touches } from '../../../readers/lcd/syntax/tree';
import { type Word, wordsOf } from '../../../readers/lcd/words';
import { asTyped } from '../../../readers/pasted';
import type { LcdDocument } from './document';

export const constantsIn = ({ reading }: LcdDocument): Word[] =>
  wordsOf(reading).filter(({ role }) => role === 'definition' || role === 'constant');

export const keyOf = ({ textOf }: LcdDocument, word: Word): string => asTyped(textOf(word)).toLowerCase();

/** Every mention of the constant at a position. */
export function mentionsAt(document: LcdDocument, position: Position): Word[] {
  const offset = document.context.lines.offsetAt(position);
  const words = constantsIn(document);
  const target = words.find((word) => touches(word, offset));
  return target ? words.filter((word) => keyOf(document, word) === keyOf(document, target)) : [];
}

const locate = ({ context, rangeOf }: LcdDocument, word: Word): Location => ({
  uri: context.uri,
  range: rangeOf(word),
});

export function definition(document: LcdDocument, { position }: TextDocumentPositionParams): Location | undefined {
  const defined = mentionsAt(document, position).find(({ role }) => role === 'definition');
  return defined && locate(document, defined);
}

export const references = (document: LcdDocument, { position, context }: ReferenceParams): Location[] =>
  mentionsAt(document, position)
    .filter(({ role }) => context.includeDeclaration || role !== 'definition')
    .map((word) => locate(document, word));
