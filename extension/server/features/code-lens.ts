import type { CodeLens, Range } from 'vscode-languageserver';
import { volts } from '../../core/format';
import type { Glass } from '../../core/glass/optics';
import type { Outcome } from '../../core/outcome';
import { v0Text } from '../../core/power';
import type { DocumentContext } from '../context';

const VERDICTS: Readonly<Record<Glass['state'], string>> = {
  good: 'Good picture',
  faint: 'Faint picture',
  blank: 'Blank glass',
  dark: 'Dark glass',
  off: 'Display off',
  unknown: 'Picture not known',
};

function verdictOf({ power, glass }: Outcome): string {
  if (glass.state === 'off' && power.displayOn !== 0) return 'No drive voltage';
  return power.isTrimmed && glass.state === 'good' ? 'Display on' : VERDICTS[glass.state];
}

function summaryOf(outcome: Outcome): string {
  const { run, board, power } = outcome;
  const supply = `${volts(board.vdd)}${board.assumed.includes('vdd') ? ' (assumed)' : ''}`;
  return `${verdictOf(outcome)} · ${v0Text(power)} · ${run.chip.title} at ${supply}`;
}

/** The verdict on what is read, and a lens on each function or table that previews that one. */
export function codeLenses({ uri, file, analysis, rangeOf }: DocumentContext): CodeLens[] {
  const { outcome, reading, request } = analysis;
  if (!outcome) return [];
  const lens = (range: Range, title: string, ...entry: string[]): CodeLens => ({
    range,
    command: { title, command: 'lcdLens.openPreview', arguments: [uri, ...entry] },
  });
  const entries = request.file === file ? reading.entries().filter(({ span }) => span.file === file) : [];
  // The verdict is on the init, which may stand far from the `main` that calls it.
  const [first] = outcome.run.instructions;
  const init = first && reading.originOf(first.event).span;
  const above = entries.filter(({ span }) => init?.file === file && span.start <= init.start);
  const home = above.toSorted((a, b) => a.span.start - b.span.start).at(-1) ?? reading.entry;
  const top = home?.span.file === file ? home.span : { file, start: 0, end: 0 };
  return [
    lens(rangeOf(top), summaryOf(outcome)),
    ...entries.map(({ name, setting, span }) => lens(rangeOf(span), `Preview ${name}`, setting ?? name)),
  ];
}
