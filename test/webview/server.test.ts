import { describe, expect, test } from 'vitest';
import { CHARACTER, GRAPHIC_INIT, greyPng } from '../browser/preview-files.mjs';
import { analyseText } from '../helpers';
import { textOf } from '../lcd/example-files';
import { serverFor } from '../lsp/server';

/** A server that previews one open document. */
async function previewing(name, text, { files = {} } = {}) {
  const server = await serverFor({ files });
  const document = await server.open(name, text);
  const ask = (method, params) => server.request(`lcdLens/preview/${method}`, params);
  const snapshot = async () => {
    await ask('watch', { subject: { uri: document.uri }, hasSnapshot: true });
    return server.received.findLast(({ method }) => method === 'lcdLens/preview/snapshot').params;
  };
  const wish = async (wished) => {
    const answer = await ask('edit', { revision: (await snapshot()).revision, wish: wished });
    if (answer.edits) await document.apply(answer.edits.map(({ range, text: newText }) => ({ range, newText })));
    return answer;
  };
  return { server, document, ask, snapshot, wish };
}

const DRIVER = `// lcd-lens: module mccog21605, vdd 3.0V
void lcd_command(unsigned char command);
void lcd_data(unsigned char data);
void delay_ms(int ms);
#define FOLLOWER 0x6F
static const unsigned char arrow[7] = {4, 14, 21, 4, 4, 4, 4};
void lcd_init(void) {
  delay_ms(40);
  lcd_command(0x39); lcd_command(0x14); lcd_command(0x74); lcd_command(0x54); lcd_command(FOLLOWER);
  delay_ms(200);
  lcd_command(0x38); lcd_command(0x0C); lcd_command(0x40);
  for (int row = 0; row < 7; row++) lcd_data(arrow[row]);
  lcd_command(0x80);
}
`;

const glyph = (slot, ...rows) => ({
  kind: 'glyph',
  slot,
  width: 5,
  rows: [...rows, ...Array(8 - rows.length).fill(0)],
});

describe('snapshots', () => {
  test('say when the source is half typed', async () => {
    for (const [name, text, needle] of [
      ['a.lcd', CHARACTER, '0x54'],
      ['a.c', DRIVER, 'delay_ms(200);'],
    ]) {
      const { document, snapshot } = await previewing(name, text);
      expect((await snapshot()).isBroken).toBe(false);
      await document.replace(needle, 'x((');
      expect((await snapshot()).isBroken).toBe(true);
    }
  });

  test('lead to the syntax error, which a missing picture is not', async () => {
    const { document, ask, snapshot } = await previewing('a.c', DRIVER.replace('delay_ms(200);', 'delay_ms(200'));
    const { revision, syntaxError } = await snapshot();
    expect(syntaxError.place).toBe('line 10');
    expect(document.textIn((await ask('locate', { revision, target: syntaxError.target })).range)).toBe('(');
    const missing = await (await previewing('a.lcd', `${GRAPHIC_INIT}image "gone.png"\n`)).snapshot();
    expect([missing.isBroken, missing.syntaxError]).toEqual([false, undefined]);
  });

  test('one stays good when its header is merely opened', async () => {
    const files = { 'st7032-driver.h': textOf('st7032-driver.h') };
    const { server, ask, snapshot } = await previewing('a.c', textOf('st7032-driver.c'), { files });
    const { revision } = await snapshot();
    await server.open('st7032-driver.h', files['st7032-driver.h']);
    expect((await ask('edit', { revision, wish: { kind: 'fields', fields: { Rab: 3 } } })).edits).toHaveLength(1);
  });

  test('an older one is refused for edits and for places', async () => {
    const { document, ask, snapshot } = await previewing('a.lcd', CHARACTER);
    const { revision } = await snapshot();
    expect(document.textIn((await ask('locate', { revision, target: { event: 2 } })).range)).toBe('0x14');
    await document.replace('wait 40ms', '\nwait 40ms');
    expect(await ask('locate', { revision, target: { event: 2 } })).toBeNull();
    expect((await ask('edit', { revision, wish: glyph(0, 1) })).refusal).toContain('nothing was written');
  });
});

test.each([
  ['module', -1],
  ['wait 40ms', 0],
  ['0x74', 3],
  ['0x54', 4],
  ['cmd 0x74', 5],
  ['text "Hello', 26],
  ['llo"', 24],
])('the cursor at `%s` is at step %i', async (needle, step) => {
  const { document, ask, snapshot } = await previewing('a.lcd', CHARACTER);
  await snapshot();
  const position = document.rangeOf(needle).start;
  expect(await ask('stepAt', { uri: document.uri, position })).toBe(step);
});

describe('edits in C', () => {
  test('a knob changes the #define that holds the value', async () => {
    const { document, wish } = await previewing('a.c', DRIVER);
    await wish({ kind: 'fields', fields: { Rab: 4 } });
    expect(document.text).toBe(DRIVER.replace('0x6F', '0x6C'));
  });

  test('a glyph changes its array, but not a row that the array lacks', async () => {
    const { document, wish } = await previewing('a.c', DRIVER);
    await wish(glyph(0, 4, 14, 31, 4, 4, 4, 0));
    expect(document.text).toBe(DRIVER.replace('21, 4, 4, 4, 4', '31, 4, 4, 4, 0'));
    expect((await wish(glyph(0, 4, 14, 31, 4, 4, 4, 0, 1))).refusal).toContain('never writes row 8');
  });

  test('a glyph for an empty slot is a new array', async () => {
    const { newDocument } = await (await previewing('a.c', DRIVER)).wish(glyph(2, 0b10001));
    expect(newDocument.content).toContain('Send command 0x50');
    expect(newDocument.content).toContain('uint8_t glyph_2[8] = {\n  0x11, // #...#\n');
  });
});

test("a new glyph block leaves the extended table first, and keeps the file's line ends", async () => {
  const text = 'module mccog21605\r\nvdd 3V\r\nwait 40ms\r\ncmd 0x39, 0x74, 0x54, 0x6F\r\nwait 200ms\r\ncmd 0x0C';
  const { document, wish } = await previewing('a.lcd', text);
  await wish(glyph(1, 0b11000));
  expect(document.text).toBe(
    `${text}\r\n\r\nfunction_set IS=0\r\nglyph 1 {\r\n  "##..."\r\n${'  "....."\r\n'.repeat(7)}}\r\n`,
  );
  expect(await document.codes()).toEqual([]);
});

describe('putting a glyph on the glass', () => {
  const CROSS = [0x11, 0x0a, 0x04, 0x0a, 0x11, 0, 0, 0];
  const SKETCH = `#include <LiquidCrystal_I2C.h>
LiquidCrystal_I2C panel(0x27, 16, 2);
void setup() {
  panel.init();
  panel.print("Hi");  // greet
}
void loop() {}
`;

  test('in .lcd it follows the text', async () => {
    const text = `${CHARACTER}glyph 3 {\n  "#####"\n}\n`;
    const { document, wish } = await previewing('a.lcd', text);
    await wish({ kind: 'showGlyph', slot: 3 });
    expect(document.text).toBe(`${text}\nat 1 6\ntext 3\n`);
  });

  test("in a sketch it is defined and written with the library's calls", async () => {
    const { document, wish } = await previewing('a.ino', SKETCH);
    await wish({ kind: 'showGlyph', slot: 2, rows: CROSS });
    const added = [
      'byte glyph2[8] = {0x11, 0x0A, 0x04, 0x0A, 0x11, 0x00, 0x00, 0x00};',
      'panel.createChar(2, glyph2);',
      'panel.setCursor(2, 0);',
      'panel.write(byte(2));',
    ];
    expect(document.text).toBe(SKETCH.replace('// greet', ['// greet', ...added].join('\n  ')));
  });

  test.each([
    ['a.c', DRIVER, { slot: 0 }, 0, /^\ue000 +$/],
    ['a.c', DRIVER, { slot: 5, rows: CROSS }, 0, /^\ue005 +$/],
    ['st7032-driver.c', textOf('st7032-driver.c'), { slot: 3, rows: CROSS }, 0, /Greenhouse\ue003/],
    [
      'a.ino',
      SKETCH.replace('loop() {}', 'loop() {\n  panel.print("!");\n}'),
      { slot: 1, rows: CROSS },
      0,
      /^Hi!\ue001 /,
    ],
  ])('in %s it shows, case %#', async (name, text, which, row, shown) => {
    const files = { 'st7032-driver.h': textOf('st7032-driver.h') };
    const { document, wish } = await previewing(name, text, { files });
    expect((await wish({ kind: 'showGlyph', ...which })).refusal).toBeUndefined();
    expect((await analyseText(name, document.text, { files })).outcome.run.core.picture().text[row]).toMatch(shown);
  });
});

describe('importing a PNG', () => {
  const ramp = greyPng(16, 1, (x) => x * 17);
  async function imported(png, options) {
    const preview = await previewing('src/a.lcd', GRAPHIC_INIT, { files: { 'art/my ramp.png': png } });
    const image = { uri: preview.server.uriOf('art/my ramp.png'), base64: Buffer.from(png).toString('base64') };
    return { ...preview, answer: await preview.wish({ kind: 'image', ...image, ...options }) };
  }

  test('as a statement, with its path from the file and the mode that it needs', async () => {
    const { document } = await imported(ramp, { form: 'statement', isMono: true });
    expect(document.text).toBe(
      `${GRAPHIC_INIT}\ndisplay_mode DSPM=mono\nwindow_h HSA=0 HEA=19\nimage "../art/my ramp.png"\n`,
    );
    expect(await document.codes()).toEqual([]);
  });

  test.each([
    ['grey', true, 19200],
    ['mono', false, 4800],
  ])('over a %s picture in the other mode, it leaves none of that behind', async (mode, isMono, words) => {
    const files = { 'dot.png': greyPng(16, 1, () => 255), 'a.lcd': '' };
    const window = `window_h HSA=0 HEA=${words / 240 - 1}`;
    const text = `${GRAPHIC_INIT}display_mode DSPM=${mode}\n${window}\ncmd 0x09\nrepeat ${words} {\n  data 0x1234\n}\n`;
    const { server, document, wish } = await previewing('a.lcd', text, { files });
    const image = { uri: server.uriOf('dot.png'), base64: Buffer.from(files['dot.png']).toString('base64') };
    await wish({ kind: 'image', ...image, form: 'statement', isMono });
    const { outcome, findings } = await analyseText('a.lcd', document.text, { files });
    const { levels } = outcome.run.core.picture();
    expect([findings, levels.slice(0, 16).join(''), new Set(levels.slice(16))]).toEqual([
      [],
      '15'.repeat(16),
      new Set([0]),
    ]);
  });

  test('as an array of four greys a word', async () => {
    const { content } = (await imported(ramp, { form: 'array', isMono: false })).answer.newDocument;
    expect(content).toContain('uint16_t image_my_ramp[4] = {\n  0x0123, 0x4567, 0x89AB, 0xCDEF,\n};');
  });

  test('mid grey dithers to half of the dots', async () => {
    const { content } = (
      await imported(
        greyPng(32, 32, () => 128),
        { form: 'array', isMono: true },
      )
    ).answer.newDocument;
    const words = content.split('{')[1].match(/0x\w+/g);
    const dots = words.flatMap((word) => [...Number(word).toString(2)]).filter((bit) => bit === '1');
    expect(dots.length / (32 * 32)).toBeCloseTo(0.5, 1);
  });

  test('a file that is no PNG is refused by name', async () => {
    const { answer } = await imported(Buffer.from('GIF89a'), { form: 'array', isMono: false });
    expect(answer).toEqual({ refusal: 'my ramp.png is not a PNG file.' });
  });
});
