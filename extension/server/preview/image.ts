import { posix } from 'node:path';
import { RAM_PIXELS_IN_ROW, RAM_ROWS, usedWordsInRow } from '../../core/chips/graphic/ram';
import { GREY_MODE, MONO_MODE } from '../../core/chips/graphic/registers';
import { hex } from '../../core/format';
import type { ImageWish } from '../../core/preview/requests';
import type { Run } from '../../core/run';
import type { Analysis } from '../../readers/analyse';
import { packPixels } from '../../readers/lcd/pack-pixels';
import { type Bitmap, decodePng } from '../../readers/lcd/png';
import { fileNameOf, folderOf } from '../../readers/workspace';
import { pathOf } from '../documents';
import { appended, arrayDocument, type Grant } from './source-text';

const WORDS_A_LINE = 10;

function asArray(bitmap: Bitmap, fileName: string, { chip }: Run, isMono: boolean): Grant {
  const width = Math.min(bitmap.width, chip.defaultSize.columns);
  const height = Math.min(bitmap.height, chip.defaultSize.rows);
  const { words, wordsPerRow } = packPixels(bitmap, isMono, 0, width, height);
  const lines = Array.from({ length: Math.ceil(words.length / WORDS_A_LINE) }, (_, line) =>
    Array.from(words.subarray(line * WORDS_A_LINE, (line + 1) * WORDS_A_LINE), (word) => `${hex(word, 16)},`).join(' '),
  );
  const isCut = width < bitmap.width || height < bitmap.height;
  const comments = [
    `${width} x ${height} pixels in ${isMono ? 'dithered mono' : '16 greys'}, ${wordsPerRow} words a row.`,
    ...(isCut ? [`This is the top left of a picture of ${bitmap.width} x ${bitmap.height}.`] : []),
    `Set R23 = ${hex(isMono ? MONO_MODE : GREY_MODE, 16)}, R0D = ${hex((wordsPerRow - 1) << 8, 16)}, ` +
      `R0E = ${hex((height - 1) << 8, 16)} and R08 = 0x0000, then write the words to R09.`,
  ];
  const name = fileName.replace(/\.png$/i, '').replace(/\W+/g, '_');
  return arrayDocument(comments, `uint16_t image_${name}[${words.length}]`, lines);
}

/** What was drawn in the other mode would show as noise around a picture that does not cover it. */
function modeChange({ core }: Run, { width, height }: Bitmap, isMono: boolean): string[] {
  const DSPM = isMono ? MONO_MODE : GREY_MODE;
  if (core.fields.DSPM === DSPM) return [];
  const words = usedWordsInRow({ DSPM });
  // A row has fewer words in mono, so the window changes with the mode.
  const change = [`display_mode DSPM=${isMono ? 'mono' : 'grey'}`, `window_h HSA=0 HEA=${words - 1}`];
  const isCovered = width >= RAM_PIXELS_IN_ROW && height >= RAM_ROWS;
  if (isCovered || core.rams.graphic?.cells.every((word) => word === 0)) return change;
  return [
    ...change,
    `window_v VSA=0 VEA=${RAM_ROWS - 1}`,
    'ram_address AX=0 AY=0',
    'cmd 0x09  # clear what was drawn in the other mode',
    `repeat ${words * RAM_ROWS} {`,
    '  data 0x0000',
    '}',
  ];
}

function asStatement(analysis: Analysis, path: string, before: readonly string[]): Grant {
  const { file, workspace } = analysis.request;
  if (!workspace.readBytes(path)) return { refusal: 'This file may not read that image. Move it into the workspace.' };
  const folder = folderOf(file);
  // An untitled document, or one on another drive, has no relative path to it.
  const rootOf = (absolute: string) => /^[^/]*\/[^/]*/.exec(absolute)?.[0];
  const name = rootOf(folder) === rootOf(path) ? posix.relative(folder, path) : path;
  return appended(analysis, [...before, `image ${JSON.stringify(name)}`]);
}

export function importImage(analysis: Analysis, run: Run, { uri, base64, form, isMono }: ImageWish): Grant {
  const path = pathOf(uri);
  const bitmap = decodePng(Buffer.from(base64, 'base64'));
  if ('reason' in bitmap) return { refusal: `${fileNameOf(path)} ${bitmap.reason}.` };
  return form === 'statement' && analysis.request.language === 'lcd'
    ? asStatement(analysis, path, modeChange(run, bitmap, isMono))
    : asArray(bitmap, fileNameOf(path), run, isMono);
}
