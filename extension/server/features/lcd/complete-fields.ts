import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import { bitsNamed } from '../../../core/chips/encode';
import { bitRange, type Field, type Fields, type Instruction, meaningOf } from '../../../core/chips/instruction';
import { bitsInAny, spell, valueMeant } from '../../../readers/lcd/fields';
import { allStatements } from '../../../readers/lcd/syntax/tree';
import { ASK_AGAIN, constantCompletions } from './complete-values';
import { consequencesOf } from './consequences';
import { type Cursor, fieldBefore } from './cursor';
import type { LcdDocument } from './document';
import { fieldsOf, WIDEST_LISTED } from './reference';

/** The line's other values. It is not sent while one is missing, so the file's final state lacks them. */
function givenOnLine({ reading }: LcdDocument, variants: readonly Instruction[], { offset }: Cursor): Fields {
  const statement = allStatements(reading.script.statements).findLast(({ start }) => start <= offset);
  const given = (statement?.kind === 'named' ? statement.assignments : []).flatMap((assignment) => {
    const bits = bitsInAny(variants, assignment);
    if (!bits || bits.width !== bits.field.width) return [];
    const { value: written, spelling } = assignment;
    const plain = written.kind === 'number' ? written.value : reading.constants.get(spelling.toLowerCase())?.value;
    const value = valueMeant(bits, assignment) ?? plain;
    return value !== undefined && Number.isInteger(value) && value < 2 ** bits.width ? [[bits.field.key, value]] : [];
  });
  return Object.fromEntries(given);
}

function valueCompletions(document: LcdDocument, field: Field, given: Fields): CompletionItem[] {
  if (field.width > WIDEST_LISTED) return [];
  const present = document.context.analysis.outcome?.run.core.fields[field.key];
  return consequencesOf(document, field, given).flatMap((consequence, value) => {
    if (field.isReserved?.(value)) return [];
    const label = spell(field, value);
    const meaning = meaningOf(field, value);
    const detail = [meaning, consequence].filter(Boolean).join(' → ');
    return {
      label,
      kind: Kind.EnumMember,
      labelDetails: { description: detail },
      detail,
      preselect: value === present,
    };
  });
}

export function instructionCompletions(
  document: LcdDocument,
  variants: readonly Instruction[],
  cursor: Cursor,
): CompletionItem[] {
  const { before, after } = cursor;
  const name = fieldBefore(before);
  if (name !== undefined) {
    const bits = variants.map((variant) => bitsNamed(variant, name)).find((found) => found !== undefined);
    const isWhole = bits !== undefined && bits.width === bits.field.width;
    const values = isWhole ? valueCompletions(document, bits.field, givenOnLine(document, variants, cursor)) : [];
    return [...values, ...constantCompletions(document, cursor)];
  }
  const last = before.at(-1);
  if (last?.kind === 'symbol' && last.text !== ',' && last.text !== ')') return constantCompletions(document, cursor);
  const line = [...before, ...after];
  const used = new Set(line.map((_, end) => fieldBefore(line.slice(Math.max(0, end - 3), end + 1))?.toUpperCase()));
  return fieldsOf(variants)
    .filter((field) => !used.has(field.name.toUpperCase()))
    .map((field) => ({
      label: field.name,
      kind: Kind.Field,
      labelDetails: { description: field.summary },
      detail: `${field.summary} (bit${field.width > 1 ? 's' : ''} ${bitRange(field)})`,
      ...(after[0]?.text !== '=' && { insertText: `${field.name}=`, command: ASK_AGAIN }),
    }));
}
