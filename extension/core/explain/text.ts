import { characterOf } from '../chips/character/picture';
import type { Run } from '../run';
import { type Step, takenValue } from '../step';

/** The ROMs have no degree sign, and lend a Japanese mark for it. */
export const withDegrees = (text: string): string => text.replace(/(?<![ｦ-ﾝ])ﾟ/g, '°');

/** The glass's text for people. No font has the private characters that stand for CGRAM slots. */
export const spelt = (text: string): string =>
  withDegrees(text).replace(/[\ue000-\ue007]/g, (slot) => `‹glyph ${slot.charCodeAt(0) & 7}›`);

function shownBy({ chip, board }: Run, code: number): string {
  const { rom, traits } = chip;
  return rom && traits ? characterOf({ chip: { ...chip, rom, traits }, board }, code) : '';
}

/** What a character code shows, on a character chip. */
export const characterText = (run: Run, code: number): string => spelt(shownBy(run, code));

/** What some writes to DDRAM spell, up to `most` of them. */
export function quoteOf(run: Run, steps: readonly Step[], most = 80): string {
  const shown = steps.slice(0, most).map((step) => (step.unknownBits ? '?' : shownBy(run, takenValue(step))));
  return spelt(shown.join('')) + (steps.length > most ? '…' : '');
}
