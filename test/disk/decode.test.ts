import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeSource, editorSource } from '../../extension/readers/decode';

const inCode = (words: string) => `void init(void) {\r\n  send(0x38); // ${words}\r\n  send(0x39);\r\n}`;

test.each(['utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be'])('%s with a byte-order mark', (encoding) => {
  const text = inCode('µs 液晶 🔋');
  expect(decodeSource(iconv.encode(text, encoding, { addBOM: true }))).toEqual({ text, encoding });
});

test.each([
  ['utf8', 'µs 液晶 🔋'],
  ['utf16le', 'µs 液晶'],
  ['utf16be', 'µs 液晶'],
  ['shiftjis', '液晶の初期化'],
  ['shiftjis', '表'],
  ['shiftjis', '機能'],
  ['shiftjis', '初期設定'],
  ['shiftjis', 'コントラスト'],
  ['shiftjis', 'ｺﾝﾆﾁﾊ'],
  ['shiftjis', 'ｵﾝﾄﾞ'],
  ['gbk', '液晶初始化'],
  ['gbk', '清屏'],
  ['gbk', '显示开，光标关'],
  ['gbk', '写命令'],
  ['gbk', '对比度'],
  ['gbk', '延时'],
  ['windows1251', 'Инициализация дисплея, 25°C'],
  ['windows1251', 'очистка'],
  ['windows1252', 'wait 40 µs'],
  ['windows1252', '25°C'],
  ['windows1252', 'Größe ändern'],
  ['windows1252', 'écran effacé'],
  ['windows1252', 'configuração'],
  ['windows1252', '“quoted”\u00a0– it’s'],
])('%s without a mark: %s', (encoding, words) => {
  expect(decodeSource(iconv.encode(inCode(words), encoding))).toEqual({ text: inCode(words), encoding });
});

test('UTF-8 with a stray byte stays UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('// 液晶の初期化 '), Buffer.of(0xb5)]);
  expect(decodeSource(bytes)).toEqual({ text: '// 液晶の初期化 \uFFFD', encoding: 'utf8' });
});

test('an empty file is empty', () => {
  expect(decodeSource(new Uint8Array()).text).toBe('');
});

test.each(['utf8', 'windows1252'])(
  'Shift-JIS shown as %s loses its false backslash, and keeps a true one',
  (shownAs) => {
    const shown = iconv.decode(iconv.encode('// 表\n#define A \\\n 1\n', 'shiftjis'), shownAs);
    const { text } = editorSource(shown, 'shiftjis');
    expect([shown.split('\\').length - 1, text.split('\\').length - 1]).toEqual([2, 1]);
    expect(text).toContain('#define A \\\n');
    expect(text).toHaveLength(shown.length);
  },
);

test('Shift-JIS that is shown rightly is left as it is', () => {
  expect(editorSource('// 表\\\n', 'shiftjis').text).toBe('// 表\\\n');
});
