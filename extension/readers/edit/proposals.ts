import { bitsOf, maskOf, withBits } from '../../core/bits';
import type { Chip } from '../../core/chips/chip';
import type { Fields } from '../../core/chips/instruction';
import { contrastLevel } from '../../core/solve/search';
import type { Step } from '../../core/step';

/** A value that is sent, and what it should be. */
export interface Goal {
  readonly event: number;
  /** Absent for an event that is no step of its own, such as an I²C address. */
  readonly step?: Step | undefined;
  readonly have: number;
  readonly want: number;
}

/** A literal that holds the whole contrast, which the program splits over two instructions. */
export function contrastProposal(chip: Chip, before: Fields, after: Fields, literal: number): number[] {
  return literal === contrastLevel(chip, before) ? [contrastLevel(chip, after)] : [];
}

/** What a literal might have to become, by the ways in which programs build a word from their literals. */
export function proposalsFor({ step, have, want }: Goal, literal: number): number[] {
  if (literal === have) return [want];
  if (step?.kind === 'wait') return [Math.ceil((literal * want) / have)];
  if (!step) return [(literal * want) / have, literal ^ have ^ want];
  const changed = (step.instruction?.fields ?? [])
    .map(({ shift, width }) => ({ shift, width, from: bitsOf(have, shift, width), to: bitsOf(want, shift, width) }))
    .filter(({ from, to }) => from !== to);
  const isPartOfWord = (literal & ~have) === 0;
  const bytesOfWord = step.lastEvent > step.event ? [8, 0] : [];
  return [
    // One byte of a word that is written as two.
    ...bytesOfWord.filter((shift) => bitsOf(have, shift, 8) === literal).map((shift) => bitsOf(want, shift, 8)),
    // The field's own value; the field in its place, perhaps beside others; a value that the field is offset from.
    ...changed.filter(({ from }) => from === literal).map(({ to }) => to),
    ...changed
      .filter(({ shift, width, from }) => isPartOfWord && bitsOf(literal, shift, width) === from)
      .map(({ shift, width, to }) => withBits(literal, shift, width, to)),
    ...changed
      .filter(({ width, from }) => width > 1 && literal > from && literal !== maskOf(width))
      .map(({ from, to }) => literal + to - from),
  ];
}

const SIBLINGS_TRIED = 8;

/** Names in a file that differ from this one only in their ending, as BOOST_OFF does from BOOST_ON. */
export function siblingsOf(name: string, text: string): string[] {
  const words = [...new Set(text.match(/[A-Za-z_]\w*/g))].filter((word) => word !== name);
  for (let end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
    const siblings = words.filter((word) => word.startsWith(name.slice(0, end + 1)));
    if (siblings.length > SIBLINGS_TRIED) break;
    if (siblings.length > 0 && !/_\d+_$/.test(name.slice(0, end + 1))) return siblings;
  }
  return [];
}
