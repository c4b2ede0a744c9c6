import type { SignatureHelp, SignatureInformation, TextDocumentPositionParams } from 'vscode-languageserver';
import { findSetting } from '../../../core/board/settings';
import { bitsNamed, instructionsNamed } from '../../../core/chips/encode';
import { type Field, type Instruction, meaningOf } from '../../../core/chips/instruction';
import { spell } from '../../../readers/lcd/fields';
import { findKeyword, type Keyword } from '../../../readers/lcd/keywords';
import { parseList } from '../../../readers/lcd/syntax/expressions';
import { type Cursor, cursorAt, fieldBefore } from './cursor';
import type { LcdDocument } from './document';

const WIDEST_SPELT_OUT = 3;

/** Parameters are given by offset, since a short name such as `D` also stands inside other words. */
function signature(name: string, summary: string, parameters: readonly (readonly [string, string?])[]) {
  let label = name;
  const placed = parameters.map(([text, documentation]) => {
    label += ` ${text}`;
    return { label: [label.length - text.length, label.length] as [number, number], documentation };
  });
  return { label, documentation: summary, parameters: placed } satisfies SignatureInformation;
}

function describeValues(field: Field): string {
  if (field.width > WIDEST_SPELT_OUT) return `${field.summary}: 0 to ${2 ** field.width - 1}.`;
  const values = Array.from({ length: 2 ** field.width }, (_, value) => value).filter(
    (value) => !field.isReserved?.(value),
  );
  const described = (value: number) =>
    field.spellings?.[value] ? spell(field, value) : `${value} (${meaningOf(field, value)})`;
  return `${field.summary}: ${values.map(described).join(', ')}.`;
}

function instructionHelp(variants: readonly Instruction[], { before, word }: Cursor, typed: string): SignatureHelp {
  const named = before.flatMap((_, end) => fieldBefore(before.slice(Math.max(0, end - 3), end + 1)) ?? []);
  const fitting = variants.findIndex((variant) => named.every((name) => bitsNamed(variant, name)));
  const activeSignature = Math.max(0, fitting);
  const variant = variants[activeSignature];
  const given = named.map((name) => variant && bitsNamed(variant, name)?.field);
  const last = before.at(-1);
  const isInValue = last !== undefined && (last.end === word.start || last.text === '=') && last.text !== ',';
  const isNext = (field: Field) => !given.includes(field) && field.name.toUpperCase().startsWith(typed.toUpperCase());
  const fields = variant?.fields ?? [];
  const active = fields.findIndex(isInValue ? ({ name }) => name === given.at(-1)?.name : isNext);
  return {
    signatures: variants.map(({ name, summary, fields: own }) =>
      signature(
        name,
        summary,
        own.map((field) => [`${field.name}=`, describeValues(field)]),
      ),
    ),
    activeSignature,
    activeParameter: active < 0 ? fields.length : active,
  };
}

function keywordHelp({ name, summary, parameters }: Keyword, { before }: Cursor): SignatureHelp {
  const values = parseList(before);
  const given = values.length - Number(values.at(-1)?.kind === 'invalid' && before.at(-1)?.text !== '=');
  const repeats = parameters.at(-1)?.endsWith('…') || name === 'const';
  return {
    signatures: [
      signature(
        name,
        summary,
        parameters.map((parameter) => [parameter]),
      ),
    ],
    activeParameter: repeats ? Math.min(given, parameters.length - 1) : given,
  };
}

export function signatureHelp(
  document: LcdDocument,
  { position }: TextDocumentPositionParams,
): SignatureHelp | undefined {
  const cursor = cursorAt(document, position);
  if (cursor?.head === undefined) return undefined;
  const keyword = findKeyword(cursor.head);
  if (keyword) return keywordHelp(keyword, cursor);
  const setting = findSetting(cursor.head);
  if (setting)
    return { signatures: [signature(setting.name, `${setting.summary}.`, [[setting.example]])], activeParameter: 0 };
  const variants = instructionsNamed(document.chip, cursor.head);
  return variants.length > 0 ? instructionHelp(variants, cursor, document.textOf(cursor.word)) : undefined;
}
