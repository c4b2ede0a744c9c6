import { findModule } from '../board/modules';
import { findSetting } from '../board/settings';
import { hertz, listed, volts } from '../format';
import type { Outcome } from '../outcome';
import { equation } from '../power';
import { isKnown } from '../unknown';
import type { Explanation } from './explanation';

function moduleNotes({ board, run }: Outcome): string[] {
  const module = findModule(board.module);
  if (!module) return [];
  const { title, size, look, nominal } = module;
  const drives = nominal.map(({ v0, bias }) => `${volts(v0)} at 1/${bias} bias`);
  return [
    `${title}: ${run.chip.title}, ${size.columns}x${size.rows}, ${look.name}.`,
    drives.length > 0 ? `Its glass is made for ${listed(drives)}.` : 'A trimmer sets its contrast.',
  ];
}

function notesOn(name: string, outcome: Outcome): string[] {
  const { run, board, power } = outcome;
  const { title, summary, limits, timing } = run.chip;
  const v0 = isKnown(power.asked.v0.value) ? [`With the final settings, ${equation('V0', power.asked.v0, 'V')}.`] : [];
  const fastest = board.bus && timing.maxBusHz(board.bus, board.vdd);
  switch (name) {
    case 'chip':
      return [`${title}: ${summary}`];
    case 'module':
      return moduleNotes(outcome);
    case 'vdd':
      return [`The ${title} runs on ${volts(limits.vdd[0])} to ${volts(limits.vdd[1])}.`, ...v0];
    case 'bus':
      return fastest ? [`The ${title} takes up to ${hertz(fastest)} at ${volts(board.vdd)}.`] : [];
    case 'fosc':
      return isKnown(power.frameHz) ? [`The frame rate is ${hertz(power.frameHz)}.`] : [];
    case 'vci':
    case 'boost':
    case 'vout':
      return [`${equation('VOUT', power.asked.vout, 'V')}.`, ...v0];
    default:
      return ['vlcd', 'ra', 'rb', 'v0', 'temp'].includes(name) ? v0 : [];
  }
}

/** A board setting, with what it leads to here. */
export const explainSetting = (name: string, outcome: Outcome | undefined): Explanation => ({
  title: 'Board setting',
  value: name,
  summary: `${findSetting(name)?.summary}.`,
  notes: outcome ? notesOn(name, outcome) : [],
});
