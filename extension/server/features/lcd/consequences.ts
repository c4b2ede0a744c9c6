import type { Field, Fields } from '../../../core/chips/instruction';
import { hertz, volts } from '../../../core/format';
import { glassFor } from '../../../core/glass/optics';
import type { Power } from '../../../core/power';
import { isKnown } from '../../../core/unknown';
import type { LcdDocument } from './document';

/** V0 as it would be once the circuits are on, where they are still off. */
const v0Of = ({ v0, asked }: Power) => (v0 > 0 ? v0 : asked.v0.value);

const FIGURES: readonly (readonly [(power: Power) => number, (value: number) => string])[] = [
  [v0Of, (value) => `V0 = ${volts(value)}`],
  [({ asked }) => asked.vout.value, (value) => `VOUT = ${volts(value)}`],
  [({ frameHz }) => frameHz, hertz],
];

/** For each value of a field, the figures that it changes, with everything else as the file leaves it. */
export function consequencesOf({ context, reading, chip }: LcdDocument, field: Field, given: Fields = {}): string[] {
  const { outcome } = context.analysis;
  const board = outcome?.board ?? reading.board;
  const fields = { ...(outcome?.run.core ?? chip.createCore(board)).fields, ...given };
  const powers = Array.from({ length: 2 ** field.width }, (_, value) =>
    chip.power({ ...fields, [field.key]: value }, board),
  );
  const varies = (pick: (power: Power) => unknown) => new Set(powers.map(pick)).size > 1;
  const isControl = Object.values(chip.controls).some((keys) => keys.includes(field.key));
  const figures = isControl ? FIGURES.filter(([pick]) => varies(pick)) : [];
  const stateOf = (power: Power) => glassFor(power, board).state;
  const showsState = isControl && varies(stateOf);
  return powers.map((power, value) => {
    if (field.isReserved?.(value)) return '';
    const shown = figures.flatMap(([pick, say]) => (isKnown(pick(power)) ? say(pick(power)) : []));
    const state = showsState ? stateOf(power) : 'unknown';
    return [...shown, ...(state === 'off' || state === 'unknown' ? [] : [state])].join(', ');
  });
}
