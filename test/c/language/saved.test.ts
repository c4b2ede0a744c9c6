import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { EventKind } from '../../../extension/core/trace';
import { decodeSource } from '../../../extension/readers/decode';
import { analyseText, textAt } from '../../helpers';
import { midasDriver } from '../../samples.mjs';
import { spelt, speltText } from './sent';

const CLEAN = midasDriver('#define CONTRAST \\\n  0x04');
const INIT = '7c 00 38 7c 00 39 7c 00 14 7c 00 74 7c 00 54 7c 00 6f 7c 00 0c 7c 00 01';

const commented = (comment) => CLEAN.replace('lcd_command(0x39);', `lcd_command(0x39); // ${comment}`);

function analyseBytes(name, bytes) {
  const source = decodeSource(bytes);
  const read = (path) => (path === `/project/${name}` ? source : undefined);
  return analyseText(name, source.text, { workspace: { read, readBytes: () => undefined, list: () => [] } });
}

function wireOf({ reading: { trace } }) {
  const bytes = [...trace.kinds].flatMap((kind, at) =>
    kind === EventKind.I2cStart ? trace.values[at] * 2 : kind === EventKind.I2cByte ? trace.values[at] : [],
  );
  return spelt(bytes);
}

const withText = (bytes) => `${INIT} ${bytes.replace(/\w\w/g, '7c 40 $&')}`;

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16', iconv.encode(CLEAN, 'utf16be', { addBOM: true })],
  ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf16le')],
  ['a Shift-JIS comment that ends in the byte of a backslash', iconv.encode(commented('拡張命令の表'), 'shiftjis')],
  ['GBK', iconv.encode(commented('扩展指令集'), 'gbk')],
  ['Latin-1', iconv.encode(commented('Größe: 30 µs'), 'latin1')],
  ['CRLF', Buffer.from(commented('two').replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(commented('two').replaceAll('\n', '\r'))],
  ['tabs, and no final newline', Buffer.from(CLEAN.replaceAll('  ', '\t').trimEnd())],
  ['a DOS end-of-file mark', Buffer.from(`${CLEAN}\x1a`)],
  ['spaces after a backslash', Buffer.from(CLEAN.replace('\\\n', '\\  \n'))],
  ['non-breaking spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
  ['curly quotes', Buffer.from(CLEAN.replace('"Hello"', '“Hello”'))],
  ['full-width characters', Buffer.from(CLEAN.replace('(0x14);', '（０×１４）；'))],
  ['characters outside the BMP', Buffer.from(commented('🙂🙂'))],
])('%s', async (_, bytes) => {
  const analysis = await analyseBytes('MAIN.C', bytes);
  expect(wireOf(analysis)).toBe(withText(speltText('Hello')));
  expect(analysis.findings).toEqual([]);
  const follower = analysis.reading.trace.values.indexOf(0x6f);
  expect(textAt(analysis, analysis.reading.originOf(follower).span)).toBe('0x6F');
});

test.each([
  ['shiftjis', 'ｱｲｳ', 'b1 b2 b3'],
  ['latin1', '5°', '35 b0'],
  ['utf8', '5°', '35 c2 b0'],
])('a string in %s holds the file’s own bytes', async (encoding, text, bytes) => {
  const analysis = await analyseBytes('main.c', iconv.encode(CLEAN.replace('Hello', text), encoding));
  expect(wireOf(analysis)).toBe(withText(bytes));
});
