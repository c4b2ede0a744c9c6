import type { Analysis } from '../analyse';
import { fileNameOf } from '../workspace';
import { addressNote, addressOf } from './address';
import { toArduino } from './arduino';
import { toCCalls } from './c-calls';
import { toCTable } from './c-table';
import { toLcd } from './lcd';

export const EXPORT_FORMATS = [
  { id: 'c-table', title: 'C table with its player', languageId: 'c', extension: 'c', write: toCTable },
  { id: 'c-calls', title: 'C calls', languageId: 'c', extension: 'c', write: toCCalls },
  { id: 'arduino', title: 'Arduino sketch', languageId: 'cpp', extension: 'ino', write: toArduino },
  { id: 'lcd', title: '.lcd sequence', languageId: 'lcd', extension: 'lcd', write: toLcd },
] as const;

type ExportFormat = (typeof EXPORT_FORMATS)[number]['id'];

/** What the chip receives, as source text. Empty where the file drives no display. */
export function exportRun(analysis: Analysis, id: ExportFormat): string {
  const { outcome, request } = analysis;
  const format = EXPORT_FORMATS.find((known) => known.id === id);
  if (!outcome || !format) return '';
  // A file's name may hold anything, and must stay inside its comment.
  const source = fileNameOf(request.file).replace(/[^\p{L}\p{N} ._+()-]/gu, '_');
  const { run } = outcome;
  const address = addressOf(analysis, run);
  const credit = `${run.chip.title} init, exported from ${source} by LCD Lens.${addressNote(address)}`;
  return `${format.write({ run, credit, address }).join('\n')}\n`;
}
