import { bitsOf, maskOf, reverseBits } from '../../../core/bits';
import { instructionsNamed } from '../../../core/chips/encode';
import { decimal, hexDigits } from '../../../core/format';
import type { Step } from '../../../core/step';
import { respell } from '../../spelling';
import { bitsAssigned, spell, valueMeant } from '../fields';
import { MICROSECONDS } from '../syntax/lines';
import type { GlyphStatement, NamedStatement, WaitStatement } from '../syntax/tree';
import type { Draft } from './draft';
import { statementsFor, timeText } from './lines';

export function setEvent(draft: Draft, event: number, value: number): boolean {
  const part = draft.reading.sources[event]?.part;
  if (!part) return false;
  // The rounds of a loop cannot each have a value of their own.
  if ('kind' in part && (draft.values.get(part) ?? value) !== value) return false;
  if ('kind' in part) draft.values.set(part, value);
  else draft.replace(part, `\\x${hexDigits(value)}`);
  return true;
}

function setWait(draft: Draft, { amount, unit }: WaitStatement, microseconds: number): void {
  const inUnit = microseconds / (MICROSECONDS.get(unit.text.toLowerCase()) ?? 1);
  if (amount.kind !== 'number' && Number.isInteger(inUnit)) draft.values.set(amount, inUnit);
  else if (inUnit >= 1 && Number(decimal(inUnit, 3)) === inUnit) draft.replace(amount, String(inUnit));
  else draft.replace({ start: amount.start, end: unit.end }, timeText(microseconds));
}

function setNamed(draft: Draft, statement: NamedStatement, step: Step, word: number): boolean {
  const { chip } = draft.run;
  if (chip.family === 'graphic' && !step.isData) return false;
  const variants = instructionsNamed(chip, statement.head.text.toLowerCase());
  const instruction = variants.find((variant) => variant === step.instruction) ?? variants[0];
  if (!instruction) return false;
  let rest = step.value ^ word;
  const fieldBits = instruction.fields.reduce((mask, { shift, width }) => mask | (maskOf(width) << shift), 0);
  if ((rest & ~fieldBits) !== 0) {
    const index = instruction.index === undefined ? [] : [{ kind: 'command', value: instruction.index } as const];
    const items = [...index, { kind: step.isData ? 'data' : 'command', value: word } as const];
    draft.replace(statement, statementsFor(chip, step.before, items, true).join(draft.breakAt(statement.start)));
    return true;
  }
  for (const assignment of statement.assignments) {
    const bits = bitsAssigned(instruction, assignment);
    if (!bits || bitsOf(rest, bits.shift, bits.width) === 0) continue;
    const value = bitsOf(word, bits.shift, bits.width);
    if (valueMeant(bits, assignment) === undefined) draft.values.set(assignment.value, value);
    else draft.replace(assignment.written, spell(bits.field, value));
    rest &= ~(maskOf(bits.width) << bits.shift);
  }
  const added = instruction.fields
    .filter(({ shift, width }) => bitsOf(rest, shift, width) !== 0)
    .map((field) => ` ${field.name}=${spell(field, bitsOf(word, field.shift, field.width))}`);
  if (added.length > 0) draft.insert(statement.end, added.join(''));
  return true;
}

function setGlyphRow(draft: Draft, statement: GlyphStatement, step: Step, dots: number): boolean {
  const { sources, trace } = draft.reading;
  if (!step.isData) return false;
  let start = step.event;
  while (sources[start]?.statement === statement && trace.meant[start] === undefined) start--;
  // The rows go up from the slot's first address, or down from its last.
  const row = Math.abs(((trace.values[start] ?? 0) & 7) - (step.event - start - 1));
  draft.glyphRows.set(statement, (draft.glyphRows.get(statement) ?? new Map<number, number>()).set(row, dots));
  return true;
}

/** Gives a write another value, or a wait another length. Returns whether the file can say so. */
export function setStep(draft: Draft, step: Step, value: number): boolean {
  const statement = draft.reading.sources[step.event]?.statement;
  const { event, lastEvent } = step;
  if (statement?.kind === 'wait') {
    setWait(draft, statement, value);
    return true;
  }
  if (statement?.kind === 'named') return setNamed(draft, statement, step, value);
  if (statement?.kind === 'glyph') return setGlyphRow(draft, statement, step, value);
  const [high, low] = [value >> 4, value & 0xf];
  if (statement?.kind === 'nibble') {
    return setEvent(draft, event, high) && (event === lastEvent ? low === 0 : setEvent(draft, lastEvent, low));
  }
  if (statement?.kind === 'spi') {
    return setEvent(draft, event, reverseBits(low, 8)) && setEvent(draft, lastEvent, reverseBits(high, 8));
  }
  return event === lastEvent && setEvent(draft, event, value);
}

/** Writes each new value in place of its expression. */
export function writeValues(draft: Draft): void {
  for (const [expression, value] of draft.values) {
    const model = expression.kind === 'number' ? draft.textOf(expression) : value < 10 ? '0' : '';
    if (!('value' in expression) || expression.value !== value) draft.replace(expression, respell(model, value));
  }
}
