import { bitsOf, maskOf } from '../../extension/core/bits';
import type { Chip } from '../../extension/core/chips/chip';
import { fieldWithKey } from '../../extension/core/chips/encode';
import type { Field, Fields } from '../../extension/core/chips/instruction';
import type { GlassState } from '../../extension/core/glass/optics';
import { type Outcome, outcomeOf } from '../../extension/core/outcome';
import type { Wish } from '../../extension/core/preview/requests';
import { brokenLimits } from '../../extension/core/solve/limits';

/** The fields behind one control, highest bits first: the ST7032's contrast lies in two instructions. */
type Knob = readonly Field[];

export const knobOf = (chip: Chip, role: keyof Chip['controls']): Knob =>
  chip.controls[role].flatMap((key) => fieldWithKey(chip, key) ?? []);

const widthOf = (knob: Knob): number => knob.reduce((sum, { width }) => sum + width, 0);

export const topOf = (knob: Knob): number => maskOf(widthOf(knob));

export const fieldsAt = (knob: Knob, position: number): Fields =>
  Object.fromEntries(knob.map(({ key, width }, at) => [key, bitsOf(position, widthOf(knob.slice(at + 1)), width)]));

/**
 * What the knobs show. They write the settings that the source ends with, so they start from those, whichever step is
 * on the glass.
 */
export function settledOf({ run, board }: Pick<Outcome, 'run' | 'board'>, draft: Wish | undefined) {
  const fields = { ...run.core.fields, ...(draft?.kind === 'fields' && draft.fields) };
  return { fields, power: run.chip.power(fields, board) };
}

export type Zone = GlassState | 'over-limit';

/** What each position of a knob would give, with the other settings as they are. */
export function zonesOf(knob: Knob, { run, board }: Pick<Outcome, 'run' | 'board'>, fields: Fields): Zone[] {
  return Array.from({ length: topOf(knob) + 1 }, (_, position) => {
    const { power, glass } = outcomeOf(run, board, { ...fields, ...fieldsAt(knob, position) });
    return brokenLimits(run.chip, power, board).includes('v0') ? 'over-limit' : glass.state;
  });
}
