import type { CodeLens, Range } from 'vscode-languageserver';
import { volts } from '../../core/format';
import type { Glass } from '../../core/glass/optics';
import type { Outcome } from '../../core/outcome';
import type { DocumentContext } from '../context';

const VERDICTS: Readonly<Record<Glass['state'], string>> = {
  good: 'Good picture',
  faint: 'Faint picture',
  blank: 'Blank glass',
  dark: 'Dark glass',
  off: 'Display off',
  unknown: 'Picture not known',
};

function summaryOf({ run, board, power, glass }: Outcome): string {
  const v0 = power.isTrimmed ? 'V0 set by a trimmer' : power.v0 >= 0 ? `V0 = ${volts(power.v0)}` : 'V0 not known';
  const supply = `${volts(board.vdd)}${board.assumed.includes('vdd') ? ' (assumed)' : ''}`;
  return `${VERDICTS[glass.state]} · ${v0} · ${run.chip.title} at ${supply}`;
}

/** The verdict on what is read, and a lens on each function or table that previews that one. */
export function codeLenses({ uri, file, analysis, rangeOf }: DocumentContext): CodeLens[] {
  const { outcome, reading, request } = analysis;
  if (!outcome) return [];
  const lens = (range: Range, title: string, ...entry: string[]): CodeLens => ({
    range,
    command: { title, command: 'lcdLens.openPreview', arguments: [uri, ...entry] },
  });
  const top = reading.entry?.span.file === file ? reading.entry.span : { file, start: 0, end: 0 };
  const entries = request.file === file ? reading.entries().filter(({ span }) => span.file === file) : [];
  return [
    lens(rangeOf(top), summaryOf(outcome)),
    ...entries.map(({ name, span }) => lens(rangeOf(span), `Preview ${name}`, name)),
  ];
}
