import type { Hover, MarkupContent, TextDocumentPositionParams } from 'vscode-languageserver';
import { instructionsNamed } from '../../../core/chips/encode';
import { bitRange, meaningOf, valueIn } from '../../../core/chips/instruction';
import { binary, hex } from '../../../core/format';
import { bitsInAny } from '../../../readers/lcd/fields';
import { findKeyword, usageOf } from '../../../readers/lcd/keywords';
import { allStatements, type NamedStatement, type Statement, touches } from '../../../readers/lcd/syntax/tree';
import { type Word, wordsOf } from '../../../readers/lcd/words';
import { consequencesOf } from './consequences';
import { keyOf } from './definition';
import type { LcdDocument } from './document';
import { describeInstruction, markdown, table, WIDEST_LISTED } from './reference';

/** Of a field with more values than this, only those around the present one are listed. */
const MOST_ROWS = 8;

function fieldHover(document: LcdDocument, statement: NamedStatement, word: Word): MarkupContent | undefined {
  const assignment = statement.assignments.find(({ start }) => start === word.start);
  const field = assignment && bitsInAny(instructionsNamed(document.chip, statement.head.text), assignment)?.field;
  if (!field) return undefined;
  // On the 7707 an index write comes first.
  const step = document.stepsOf(statement).at(-1);
  const present = step && valueIn(step.value, 0, field);
  const consequences = field.width > WIDEST_LISTED ? [] : consequencesOf(document, field);
  const first = Math.max(0, Math.min((present ?? 0) - MOST_ROWS / 2, consequences.length - MOST_ROWS));
  const hasFigures = consequences.some(Boolean);
  const rows = consequences.slice(first, first + MOST_ROWS).map((consequence, at) => {
    const cells = [String(first + at), meaningOf(field, first + at), ...(hasFigures ? [consequence] : [])];
    return cells.map((cell) => (first + at === present && cell ? `**${cell}**` : cell));
  });
  const reset = field.reset === undefined ? '' : ` After reset: ${field.reset}.`;
  return markdown(
    `**${field.label}**, bit${field.width > 1 ? 's' : ''} ${bitRange(field)}: ${field.summary}.${reset}`,
    table(['Value', 'Meaning', ...(hasFigures ? ['In the end'] : [])], rows),
  );
}

function constantHover(document: LcdDocument, word: Word): MarkupContent | undefined {
  const constant = document.reading.constants.get(keyOf(document, word));
  if (constant?.value === undefined) return undefined;
  const { value, statement: defining } = constant;
  const bits = value > 0xff ? 16 : 8;
  const radixes = Number.isInteger(value) && value >= 0 ? ` = ${hex(value, bits)} = 0b${binary(value, bits)}` : '';
  return markdown(`\`const ${defining.name.text}\` = ${value}${radixes}`);
}

function contentsFor(document: LcdDocument, statement: Statement, word: Word): MarkupContent | undefined {
  const { chip, stepsOf } = document;
  if (word.role === 'constant' || word.role === 'definition') return constantHover(document, word);
  if (word.role === 'field' && statement.kind === 'named') return fieldHover(document, statement, word);
  // What a statement sends says more than its first word does.
  if (stepsOf(statement).length > 0) return undefined;
  if (word.role === 'instruction') return describeInstruction(chip, instructionsNamed(chip, statement.head.text));
  const keyword = word.role === 'keyword' ? findKeyword(statement.head.text) : undefined;
  return keyword && markdown(`\`${usageOf(keyword)}\``, keyword.summary);
}

/** Names only. Values, waits and settings are explained alike in every language. */
export function hover(
  document: LcdDocument,
  { position }: Pick<TextDocumentPositionParams, 'position'>,
): Hover | undefined {
  const offset = document.context.lines.offsetAt(position);
  const word = wordsOf(document.reading).find(({ start, end }) => start <= offset && offset < end);
  const statement = allStatements(document.reading.script.statements).findLast((line) => touches(line, offset));
  const contents = word && statement && contentsFor(document, statement, word);
  return contents && { contents, range: document.rangeOf(word) };
}
