import { findModule } from '../../extension/core/board/modules';
import type { RamName } from '../../extension/core/chips/chip';
import { describeStep } from '../../extension/core/explain';
import { quoteOf, spelt } from '../../extension/core/explain/text';
import { duration, plural, volts } from '../../extension/core/format';
import type { GlassState } from '../../extension/core/glass/optics';
import type { Picture } from '../../extension/core/glass/picture';
import type { Outcome } from '../../extension/core/outcome';
import type { Run } from '../../extension/core/run';
import type { Step } from '../../extension/core/step';
import type { Row } from './timeline';

const RAM_TITLES: Readonly<Record<RamName, string>> = {
  ddram: 'DDRAM',
  cgram: 'CGRAM',
  icon: 'icon RAM',
  graphic: 'display RAM',
};

export function boardName({ run, board }: Outcome): string {
  const mark = (...settings: string[]) => (board.assumed.some((name) => settings.includes(name)) ? ' (assumed)' : '');
  const part = findModule(board.module)?.title ?? run.chip.title;
  return `${part}${mark('chip')} at ${volts(board.vdd)}${mark('vdd')}`;
}

/** The glass for those who cannot see it. */
export function alternativeText({ text, width, height }: Picture, state: GlassState | 'ideal'): string {
  const rows = text?.map((row, index) => `Row ${index + 1}: ${spelt(row).trim() || 'empty'}.`);
  return [`Glass, ${state}.`, ...(rows ?? [`${width} by ${height} pixels.`])].join(' ');
}

/** Delays of unknown length are not counted, so the time after one is only a least. */
export const timeOf = ({ timeUs, unknownWaits }: Step): string => `${unknownWaits > 0 ? '≥ ' : ''}${duration(timeUs)}`;

export function describeRow(run: Run, { first, last, isFold }: Row): string {
  const head = run.steps.get(first);
  if (!head) return '';
  if (!isFold) return describeStep(run, head);
  const leading = run.steps.leadingBetween(first, last + 1);
  const steps = leading.filter(({ kind }) => kind === head.kind);
  const length = last + 1 - first - (leading.length - steps.length);
  if (head.kind === 'read') return plural(length, 'read');
  const count = plural(length, run.chip.wordBits === 8 ? 'byte' : 'word');
  const summary = head.ram ? `${count} to ${RAM_TITLES[head.ram]}` : count;
  if (run.chip.family === 'graphic' || (head.ram !== 'ddram' && !head.lost)) return summary;
  return `“${quoteOf(run, steps)}” ${summary}`;
}
