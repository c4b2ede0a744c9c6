import type { Analysis } from '../analyse';
import { fileNameOf } from '../workspace';
import { toArduino } from './arduino';
import { toCCalls } from './c-calls';
import { toCTable } from './c-table';
import { toLcd } from './lcd';

export const EXPORT_FORMATS = [
  { id: 'c-table', title: 'C table with its player', languageId: 'c', write: toCTable },
  { id: 'c-calls', title: 'C calls', languageId: 'c', write: toCCalls },
  { id: 'arduino', title: 'Arduino sketch', languageId: 'cpp', write: toArduino },
  { id: 'lcd', title: '.lcd sequence', languageId: 'lcd', write: toLcd },
] as const;

type ExportFormat = (typeof EXPORT_FORMATS)[number]['id'];

/** What the chip receives, as source text. Empty where the file drives no display. */
export function exportRun({ outcome, request }: Analysis, id: ExportFormat): string {
  const format = EXPORT_FORMATS.find((known) => known.id === id);
  if (!outcome || !format) return '';
  // A file's name may hold anything, and must stay inside its comment.
  const source = fileNameOf(request.file).replace(/[^\p{L}\p{N} ._+()-]/gu, '_');
  const credit = `${outcome.run.chip.title} init, exported from ${source} by LCD Lens.`;
  return `${format.write(outcome.run, credit).join('\n')}\n`;
}
