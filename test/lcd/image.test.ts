import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { labelsOf } from '../helpers';
import { errorsIn, onChip } from './sent';

const png = (width, channels, ...data) =>
  encode({ width, height: data.length / width / channels, channels, data: Uint8Array.from(data) });
const showing = (picture, text) => onChip('gw7707', text, { files: { 'p.png': picture } });
const wordAt = ({ outcome }, row, column) => outcome.run.core.rams.graphic.cells[row * 80 + column];

test('grey pixels go four to a word, the leftmost in the top bits', async () => {
  const analysis = await showing(png(4, 1, 255, 0, 17, 136, 0, 0, 0, 255), 'image "p.png" 8 3');
  expect([wordAt(analysis, 3, 2), wordAt(analysis, 4, 2)]).toEqual([0xf018, 0x000f]);
});

test('mono pixels go sixteen to a word, from any column', async () => {
  const analysis = await showing(png(3, 1, 255, 0, 255), 'display_mode DSPM=mono\nimage "p.png" 15 0');
  expect([wordAt(analysis, 0, 0), wordAt(analysis, 0, 1)]).toEqual([0x0001, 0x4000]);
});

test('mono dithers a mid grey to half of its dots', async () => {
  const analysis = await showing(png(16, 1, ...Array(16).fill(128)), 'display_mode DSPM=mono\nimage "p.png"');
  expect(wordAt(analysis, 0, 0).toString(2).replaceAll('0', '')).toHaveLength(8);
});

test('colour counts by its brightness, and what is transparent is dark', async () => {
  const analysis = await showing(png(2, 4, 0, 255, 0, 255, 255, 255, 255, 0), 'image "p.png"');
  expect(wordAt(analysis, 0, 0)).toBe(0x9000);
});

test('the window and the entry mode are put back', async () => {
  const { outcome } = await showing(png(1, 1, 255), 'entry_mode AM=1 ID=0\nwindow_v VSA=5 VEA=9\nimage "p.png"');
  expect(outcome.run.core.fields).toMatchObject({ AM: 1, ID: 0, VSA: 5, VEA: 9, HSA: 0, HEA: 79 });
});

test('a picture that overhangs is cropped, with a note', async () => {
  const analysis = await showing(png(8, 1, ...Array(8).fill(255)), 'image "p.png" 316 0');
  expect([wordAt(analysis, 0, 79), wordAt(analysis, 1, 0)]).toEqual([0xffff, 0]);
  expect(labelsOf(analysis)).toContain('info off-glass');
});

test('a file that cannot be shown says why', async () => {
  const huge = png(1, 1, 0);
  new DataView(huge.buffer, huge.byteOffset).setUint32(16, 2 ** 30);
  const reasonFor = async (picture, name = 'p.png') => errorsIn(await showing(picture, `image "${name}"`))[0];
  expect((await reasonFor(huge, 'other.png')).message).toContain('missing');
  expect((await reasonFor('GIF89a')).message).toContain('not a PNG');
  expect((await reasonFor(png(1, 1, 0).slice(0, 40))).message).toContain('damaged');
  expect((await reasonFor(huge)).code).toBe('limit');
});
