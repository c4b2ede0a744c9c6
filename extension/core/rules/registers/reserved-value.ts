import { withBits } from '../../bits';
import { type Field, meaningOf, valueIn } from '../../chips/instruction';
import { binary, listed } from '../../format';
import type { InstructionStep, Run } from '../../run';
import { legalValues } from '../../solve/search';
import { isKnown } from '../../unknown';
import { valueRepair } from '../repairs';
import type { Fault, Rule } from '../rule';

const UNDEFINED = 'What the chip does then is not defined.';
const FIXES_OFFERED = 3;

const named = (field: Field, value: number): string => `${value} (${meaningOf(field, value)})`;

const setField = (step: InstructionStep, field: Field, value: number) =>
  valueRepair(
    `Set ${field.label} to ${named(field, value)}`,
    step,
    withBits(step.value, field.shift, field.width, value),
  );

function* illegalValues({ chip }: Run, step: InstructionStep): Iterable<Fault> {
  for (const field of step.instruction.fields) {
    const value = valueIn(step.value, step.unknownBits, field);
    if (!isKnown(value) || !field.isReserved?.(value)) continue;
    const legal = legalValues(chip, field.key);
    const choices = listed(legal.map((each) => named(field, each)));
    yield {
      event: step.event,
      message: `${field.label} = ${value} (${binary(value, field.width)}) is not a legal value. ${UNDEFINED} Use ${choices}.`,
      repairs: () =>
        legal
          .toSorted((a, b) => Math.abs(a - value) - Math.abs(b - value))
          .slice(0, FIXES_OFFERED)
          .map((each) => setField(step, field, each)),
    };
  }
}

function* forbiddenPairs(step: InstructionStep): Iterable<Fault> {
  const { forbids, fields } = step.instruction;
  const involved = fields.filter(({ key }) => forbids && key in forbids);
  if (involved.length === 0 || involved.some(({ key }) => step.fields[key] !== forbids?.[key])) return;
  const values = listed(
    involved.map(({ key, label }) => `${label}=${step.fields[key]}`),
    'and',
  );
  yield {
    event: step.event,
    message: `The datasheet forbids ${values} together. ${UNDEFINED}`,
    repairs: () => involved.toReversed().map((field) => setField(step, field, 0)),
  };
}

export const reservedValue: Rule = {
  code: 'reserved-value',
  severity: 'error',
  summary: 'A value that the datasheet marks NA or forbidden.',
  explanation: `The datasheet does not say what the chip does with it: an odd BT on the 7707, say, or double height with
two lines on the ST7032. The fixes offer the nearest legal values.`,
  *check({ run }) {
    for (const step of run.instructions) {
      yield* illegalValues(run, step);
      yield* forbiddenPairs(step);
    }
  },
};
