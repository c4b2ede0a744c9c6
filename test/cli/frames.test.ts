import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { frameSender, ordinaryRows, ROWS_IN_FRAME, WAYS, WORDS_IN_ROW, wordAt } from '../bench/frames.mjs';
import { cliWith } from './lcd-lens';

const INIT = `chip gw7707
vdd 3.0V
wait 10ms
reg 0x01 0x0000
reg 0x04 0x0461
reg 0x05 0x006A
reg 0x03 0x0070
wait 100ms
reg 0x07 0x0001
cmd 0x09`;

/** The last of the frames, with each word spelt out. */
function lastFrameOf(rows) {
  const rowAt = (row) => Array.from({ length: WORDS_IN_ROW }, (_, column) => wordAt(row, column));
  const lines = Array.from({ length: ROWS_IN_FRAME }, (_, at) => `data ${rowAt(rows - ROWS_IN_FRAME + at).join(', ')}`);
  return `${INIT}\n${lines.join('\n')}\n`;
}

function pictureOf(name, text) {
  const cli = cliWith({ [name]: text });
  expect(cli(`render ${name} --scale 1 -o glass.png`).stderr).not.toContain('[limit]');
  return readFileSync(join(cli.folder, 'glass.png'));
}

const expected = new Map();

// The display comes on only after the last word, and no two frames are alike.
test.each(Object.keys(WAYS))('ten colour frames, or one that goes bit by bit, are read whole: %s', (way) => {
  const rows = ordinaryRows(way);
  if (!expected.has(rows)) expected.set(rows, pictureOf('last.lcd', lastFrameOf(rows)));
  expect(pictureOf('main.c', frameSender(way, rows)).equals(expected.get(rows))).toBe(true);
});

test('run counts every word, where they are read from a wrapper that is called more often than is searched', () => {
  const text = frameSender('a wrapper', 4 * ROWS_IN_FRAME).replace(/\{ bus_write\(\d, (\w+)\); \}/g, '{ bus_go(); }');
  expect(cliWith({ 'main.c': text })('run main.c').stdout).toContain(`${4 * ROWS_IN_FRAME * WORDS_IN_ROW} words`);
});
