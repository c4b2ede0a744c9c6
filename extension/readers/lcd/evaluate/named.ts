import { maskOf } from '../../../core/bits';
import { SETTINGS } from '../../../core/board/settings';
import { CHIPS } from '../../../core/chips';
import { chooseVariant, encode, instructionsNamed } from '../../../core/chips/encode';
import { type Instruction, meaningOf } from '../../../core/chips/instruction';
import { listed, plural } from '../../../core/format';
import { EventKind } from '../../../core/trace';
import { asTyped } from '../../pasted';
import { type Bits, bitsAssigned, bitsInAny, valueMeant } from '../fields';
import { KEYWORDS, suits } from '../keywords';
import { type Problem, problemAt, quote } from '../problems';
import { misspelt, nearest } from '../suggestions';
import type { Assignment, NamedStatement, Statement, Token } from '../syntax/tree';
import type { Context } from './context';

export function sendInstruction(
  { output }: Context,
  statement: Statement,
  instruction: Instruction,
  word: number,
): void {
  output.send(statement, undefined, EventKind.Command, instruction.index ?? word, { meant: instruction.name });
  if (instruction.index !== undefined) output.send(statement, undefined, EventKind.Data, word);
}

function unknownName({ chip }: Context, head: Token): Problem {
  const name = head.text.toLowerCase();
  const others = CHIPS.filter((other) => instructionsNamed(other, name).length > 0).map(({ title }) => title);
  if (others.length > 0) {
    return problemAt(head, `The ${chip.title} has no ${name} instruction. It belongs to the ${listed(others, 'and')}.`);
  }
  const known = [...KEYWORDS.filter((keyword) => suits(keyword, chip)), ...chip.instructions, ...SETTINGS];
  const names = known.map((entry) => entry.name);
  return misspelt(head, `${quote(head.text)} is no statement, and no instruction of the ${chip.title}.`, names);
}

function unknownField(head: Token, variants: readonly Instruction[], assignment: Assignment): Problem {
  const names = [...new Set(variants.flatMap(({ fields }) => fields.map(({ name }) => name)))];
  const { field, spelling } = assignment;
  if (names.length === 0) return problemAt(assignment, `${head.text} takes no values.`);
  const choice = `Its fields are ${listed(names, 'and')}.`;
  if (field) return misspelt(field, `${head.text} has no field ${quote(field.text)}.`, names, choice);
  const completed = names.filter((name) => name.toLowerCase() === spelling.toLowerCase()).map((name) => `${name}=1`);
  return problemAt(assignment, `${head.text} takes its values as FIELD=VALUE. ${choice}`, ...completed);
}

function assignedValue({ values, problems }: Context, bits: Bits, assignment: Assignment): number | undefined {
  const meant = valueMeant(bits, assignment);
  if (meant !== undefined) return meant;
  const { field, width } = bits;
  const { spelling, value: expression } = assignment;
  const name = assignment.field?.text ?? field.name;
  const meanings = width === field.width ? (field.spellings?.filter((known) => known !== undefined) ?? []) : [];
  const isConstant = values.constants.has(spelling.toLowerCase());
  // `BS=1/7` would divide to 0, which nobody means.
  if (meanings.length > 0 && /^(1\/\d+|x[\d.]+)$/i.test(spelling) && !isConstant) {
    return problems.add(problemAt(expression, `${name} cannot be ${spelling}. It can be ${listed(meanings)}.`));
  }
  const meaning = expression.kind === 'name' && !isConstant ? nearest(spelling, meanings) : undefined;
  if (meaning)
    return problems.add(problemAt(expression, `${name} cannot be ${spelling}. Did you mean ${meaning}?`, meaning));
  const value = values.number(expression);
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= maskOf(width))) return value;
  const isSigned = value < 0 && asTyped(meaningOf(field, value & maskOf(width))).match(/-\d+/)?.[0] === String(value);
  if (isSigned) return value & maskOf(width);
  const alike = meanings.filter((known) => known.replace(/^1\/|^x|[a-z%]+$/gi, '') === String(value));
  const range = `${name} has ${plural(width, 'bit')}, so it takes 0 to ${maskOf(width)}, not ${value}.`;
  const advice = alike.length > 0 ? ` Did you mean ${alike[0]}?` : '';
  return problems.add(problemAt(expression, range + advice, ...alike));
}

/** Sends nothing where the name or any value has a fault. */
export function sendNamed(context: Context, statement: NamedStatement): void {
  const { chip, output, problems } = context;
  const { head, assignments } = statement;
  const variants = instructionsNamed(chip, head.text.toLowerCase());
  if (variants.length === 0) {
    if (!problems.isFull) problems.add(unknownName(context, head));
    return;
  }
  const given = assignments.flatMap((assignment) => {
    const bits = bitsInAny(variants, assignment);
    const value = bits
      ? assignedValue(context, bits, assignment)
      : problems.add(unknownField(head, variants, assignment));
    return bits && value !== undefined ? { assignment, name: bits.field.name.toUpperCase(), value } : [];
  });
  if (given.length < assignments.length) return;
  const { fields } = output.core;
  const instruction = chooseVariant(
    variants,
    Object.fromEntries(given.map(({ name, value }) => [name, value])),
    fields,
  );
  if (!instruction) return;
  let taken = 0;
  const placed = given.flatMap(({ assignment, name, value }) => {
    const bits = bitsAssigned(instruction, assignment);
    const mask = bits ? maskOf(bits.width) << bits.shift : 0;
    const isRepeated = (taken & mask) !== 0;
    taken |= mask;
    if (bits && !isRepeated) return { ...bits, value };
    const others = listed(
      instruction.fields.map((field) => field.name),
      'and',
    );
    problems.add(
      problemAt(assignment, bits ? `${name} is given twice.` : `${name} is not in the form that holds ${others}.`),
    );
    return [];
  });
  if (placed.length === given.length)
    sendInstruction(context, statement, instruction, encode(instruction, fields, placed));
}
