import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { Chip } from '../../../core/chips/chip';
import { bitRange, type Field, type Instruction } from '../../../core/chips/instruction';
import { registerName } from '../../../core/format';

/** Fields wider than this are operands such as pixels, with too many values to list. */
export const WIDEST_LISTED = 8;

export const markdown = (...paragraphs: string[]): MarkupContent => ({
  kind: MarkupKind.Markdown,
  value: paragraphs.filter(Boolean).join('\n\n'),
});

export const table = (heading: readonly string[], rows: readonly (readonly string[])[]): string =>
  rows.length === 0
    ? ''
    : [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** Of instructions that share a name, each field once. */
export const fieldsOf = (variants: readonly Instruction[]): Field[] => [
  ...new Map(variants.flatMap(({ fields }) => fields).map((field) => [field.name, field])).values(),
];

/** What the chip's table says of an instruction, whatever its values. */
export function describeInstruction(chip: Chip, variants: readonly Instruction[]): MarkupContent {
  const paragraphs = variants.flatMap(({ title, summary, index, table: needed, fields }) => {
    const place = index === undefined ? '' : ` (${registerName(index)})`;
    const condition = needed === undefined ? '' : ` Needs ${chip.tableField}=${needed}.`;
    const rows = fields.map((field) => [`\`${field.name}\``, bitRange(field), field.summary]);
    return [`**${title}**${place}. ${summary}${condition}`, table(['Field', 'Bits', 'Sets'], rows)];
  });
  return markdown(...paragraphs);
}
