import { maskOf } from '../bits';
import type { Board } from '../board/board';
import { findModule } from '../board/modules';
import type { Chip } from '../chips/chip';
import { fieldWithKey, holderOf } from '../chips/encode';
import { contrastSum } from '../chips/graphic/power';
import { type Fields, fieldOf } from '../chips/instruction';
import { driveOf, type Glass, glassFor } from '../glass/optics';
import type { Power } from '../power';
import { isKnown } from '../unknown';
import { brokenLimits, exceeds } from './limits';

/** Power settings that give a good picture within every limit. */
export interface Setting {
  readonly values: Fields;
  readonly power: Power;
  readonly cost: number;
}

/** What a change is worth, against 1 for each per cent that V0 is off its target. */
const COSTS = { contrast: 2.5, gain: 3, boost: 1, bias: 4, switches: 1, clipped: 20, foreignBias: 100 };
const AWAKE: Fields = { D: 1, SLP: 0, STB: 0 };

export function legalValues(chip: Chip, key: string): number[] {
  const field = fieldWithKey(chip, key);
  return Array.from({ length: field ? 1 << field.width : 0 }, (_, value) => value).filter(
    (value) => !field?.isReserved?.(value),
  );
}

/** Every combination of legal values of some fields. */
export const combinations = (chip: Chip, keys: readonly string[]): Fields[] =>
  keys.reduce<Fields[]>(
    (partial, key) => partial.flatMap((fields) => legalValues(chip, key).map((value) => ({ ...fields, [key]: value }))),
    [{}],
  );

/** The contrast as one number, which the chip may keep in several fields, highest bits first. */
function contrastScale(chip: Chip) {
  const widths = chip.controls.contrast.map((key) => [key, fieldWithKey(chip, key)?.width ?? 0] as const);
  const below = (at: number) => widths.slice(at).reduce((sum, [, width]) => sum + width, 0);
  return {
    top: maskOf(below(0)),
    fieldsAt: (level: number): Fields =>
      Object.fromEntries(widths.map(([key, width], at) => [key, (level >> below(at + 1)) & maskOf(width)])),
  };
}

export const contrastLevel = (chip: Chip, fields: Fields): number =>
  chip.controls.contrast.reduce(
    (level, key) => level * 2 ** (fieldWithKey(chip, key)?.width ?? 0) + fieldOf(fields, key),
    0,
  );

/** The lowest level whose V0 reaches a goal, or the top one. V0 rises in a straight line, but for an offset's clipping. */
function firstReaching(top: number, goal: number, v0At: (level: number) => number): number {
  const [least, most] = [v0At(0), v0At(top)];
  if (least >= goal || !(most >= goal)) return least >= goal ? 0 : top;
  let level = Math.ceil((top * (goal - least)) / (most - least));
  while (level < top && v0At(level) < goal) level++;
  while (v0At(level - 1) >= goal) level--;
  return level;
}

/** The V0 that centres this drive on the glass's response. */
function centredV0({ nominal }: Glass, { bias, duty }: Power): number {
  const { von, voff } = driveOf(1, bias, duty);
  return (nominal.von + nominal.voff) / (von + voff);
}

function changeCost(chip: Chip, present: Fields, values: Fields): number {
  const { controls } = chip;
  const distance = (key: string) => Math.abs((values[key] ?? fieldOf(present, key)) - fieldOf(present, key));
  // A field costs nothing where its instruction has to change anyway, to switch something on.
  const isFree = (key: string) =>
    controls.switches.some(
      (other) => other !== key && distance(other) > 0 && holderOf(chip, other) === holderOf(chip, key),
    );
  const changed = (['contrast', 'gain', 'boost', 'bias', 'switches'] as const).map((control) =>
    controls[control].some((key) => distance(key) > 0 && !isFree(key)) ? COSTS[control] : 0,
  );
  return [...changed, ...controls.boost.map((key) => distance(key) / 100 || 0)].reduce(
    (total, part) => total + part,
    0,
  );
}

/** The good settings for a board, the closest to the present ones first. `pinned` fields keep the given value. */
export function* goodSettings(chip: Chip, board: Board, present: Fields, pinned: Fields = {}): Generator<Setting> {
  const { controls, limits, usualV0 } = chip;
  if (controls.contrast.length === 0) return;
  const awake = { ...present, ...AWAKE };
  const powerWith = (values: Fields): Power => {
    const power = chip.power(Object.assign({ ...awake }, values), board);
    return isKnown(power.duty) ? power : { ...power, duty: board.size.rows };
  };
  const now = powerWith({});
  const glassNow = glassFor(now, board);
  const isContrastKnown = controls.contrast.every((key) => isKnown(fieldOf(present, key)));
  const isUsual = (v0: number) => v0 >= usualV0[0] && v0 <= usualV0[1];
  const usualTarget = [now.asked.v0.value, now.v0].find(isUsual) ?? usualV0[0] + (usualV0[1] - usualV0[0]) / 3;
  const targetFor = (power: Power): number => {
    if (!glassNow.isNominalStated) return usualTarget;
    return glassNow.state === 'good' && power.bias === now.bias ? now.v0 : centredV0(glassFor(power, board), power);
  };

  const ownBiases = findModule(board.module)?.nominal.map(({ bias }) => bias) ?? [];
  const free = [...controls.boost, ...(isContrastKnown ? controls.gain : []), ...(ownBiases[0] ? controls.bias : [])];
  const allOn = Object.fromEntries(controls.switches.map((key) => [key, 1]));
  const isAllOn = controls.switches.every((key) => present[key] === 1);
  const { top, fieldsAt } = contrastScale(chip);
  const withContrasts = (base: Fields): Fields[] => {
    if (!isContrastKnown) return [base];
    const power = powerWith(base);
    const goal = Math.min(targetFor(power), power.vout, limits.v0 ?? Number.POSITIVE_INFINITY);
    const level = firstReaching(top, goal, (at) => powerWith({ ...base, ...fieldsAt(at) }).asked.v0.value);
    return [base, ...[Math.max(0, level - 1), level].map((at) => ({ ...base, ...fieldsAt(at) }))];
  };

  const judge = (values: Fields): Setting[] => {
    const power = powerWith(values);
    if (brokenLimits(chip, power, board).length > 0) return [];
    const { state } = glassFor(power, board);
    const isGood = state === 'good' || (state === 'unknown' && !isContrastKnown);
    const sum = isGood ? contrastSum({ ...present, ...values }) : 0;
    if (!isGood || sum < 0 || sum > top) return [];
    const cost = [
      changeCost(chip, present, values),
      Math.abs(power.v0 / targetFor(power) - 1) * 100,
      power.isRegulatorOn && exceeds(power.asked.v0.value, power.vout) ? COSTS.clipped : 0,
      ownBiases.length > 0 && !ownBiases.includes(power.bias) ? COSTS.foreignBias : 0,
    ].reduce((total, part) => total + (part || 0), 0);
    return [{ values, power, cost }];
  };

  const bases = combinations(
    chip,
    free.filter((key) => !(key in pinned) && isKnown(fieldOf(present, key))),
  )
    .flatMap((values) => (isAllOn ? [values] : [values, { ...values, ...allOn }]))
    .map((values) => ({ ...values, ...pinned }))
    .map((values) => ({ values, least: changeCost(chip, present, values) }))
    .sort((a, b) => a.least - b.least);
  // No contrast makes a base cheaper, so the dearer ones are worked out only if they are asked for.
  let found: Setting[] = [];
  for (const { values, least } of bases) {
    yield* found.filter(({ cost }) => cost <= least);
    found = [...found.filter(({ cost }) => cost > least), ...withContrasts(values).flatMap(judge)].sort(
      (a, b) => a.cost - b.cost,
    );
  }
  yield* found;
}
