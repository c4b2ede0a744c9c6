import { posix } from 'node:path';
import { usedWordsInRow } from '../../core/chips/graphic/ram';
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

function asStatement(analysis: Analysis, path: string, { core }: Run, isMono: boolean): Grant {
  const { file, workspace } = analysis.request;
  if (!workspace.readBytes(path)) return { refusal: 'This file may not read that image. Move it into the workspace.' };
  const folder = folderOf(file);
  // An untitled document, or one on another drive, has no relative path to it.
  const rootOf = (absolute: string) => /^[^/]*\/[^/]*/.exec(absolute)?.[0];
  const name = rootOf(folder) === rootOf(path) ? posix.relative(folder, path) : path;
  const mode = { DSPM: isMono ? MONO_MODE : GREY_MODE };
  // A row has fewer words in mono, so the window changes with the mode.
  const setMode = [`display_mode DSPM=${isMono ? 'mono' : 'grey'}`, `window_h HSA=0 HEA=${usedWordsInRow(mode) - 1}`];
  return appended(analysis, [...(core.fields.DSPM === mode.DSPM ? [] : setMode), `image ${JSON.stringify(name)}`]);
}

export function importImage(analysis: Analysis, run: Run, { uri, base64, form, isMono }: ImageWish): Grant {
  const path = pathOf(uri);
  const bitmap = decodePng(Buffer.from(base64, 'base64'));
  if ('reason' in bitmap) return { refusal: `${fileNameOf(path)} ${bitmap.reason}.` };
  return form === 'statement' && analysis.request.language === 'lcd'
    ? asStatement(analysis, path, run, isMono)
    : asArray(bitmap, fileNameOf(path), run, isMono);
}
