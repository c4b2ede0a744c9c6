import { describe, expect, test } from 'vitest';
import { MIDAS_3V } from '../core/bench';
import { serverFor } from './server';

async function applied(name, text, needle, title) {
  const server = await serverFor();
  const document = await server.open(name, text);
  const actions = await document.actions(needle);
  const action = actions.find((each) => title.test(each.title));
  expect(action, actions.map((each) => each.title).join('\n')).toBeDefined();
  await server.apply(action.edit);
  return { action, actions, document };
}

test('findings with one cause share one preferred fix, which mends them all', async () => {
  const { action, actions, document } = await applied(
    'a.lcd',
    MIDAS_3V.replace('3.0V', '5V'),
    '0x74 0x54 0x6F',
    /^Set contrast for 5 V/,
  );
  expect(action).toMatchObject({ kind: 'quickfix', isPreferred: true });
  expect(actions.filter(({ title }) => title.startsWith('Set contrast'))).toEqual([action]);
  expect(await document.codes()).toEqual([]);
});

test('in C, a fix goes to the define', async () => {
  const text =
    '// lcd-lens: chip tr7707, vdd 3.3V\n#define POWER 0x0461\nconst int lcd_init[][2] = {{1, 0}, {4, POWER}, {5, 106}, {3, 0x70}, {7, 1}};\n';
  const { document } = await applied('a.c', text, 'POWER}', /^Lower the booster to ×8 \(26.4 V\)/);
  expect(document.text).toBe(text.replace('0x0461', '0x0441'));
});

test.each([
  [/for this line/, '# lcd-lens: disable-next-line busy\ntext'],
  [/for this file/, '# lcd-lens: disable busy\nmodule'],
])('a finding can be silenced %s', async (title, written) => {
  const { document } = await applied('a.lcd', `${MIDAS_3V}clear\ntext "a"\n`, '"a"', title);
  expect(document.text).toContain(written);
  expect(await document.codes()).toEqual([]);
});

/** Applies the action with this title, and returns the codes that the document is left with. */
async function take(server, document, needle, title) {
  const actions = await document.actions(needle);
  const action = actions.find((each) => title.test(each.title));
  expect(action, actions.map((each) => each.title).join('\n')).toBeDefined();
  await server.apply(action.edit);
  return document.codes();
}

describe('a finding in another file', () => {
  const BOARD = '// lcd-lens: module mccog21605, vdd 5V\n';
  const SEND = 'static void command(uint8_t value) { HAL_I2C_Mem_Write(&hi2c1, 0x7C, 0x00, 1, &value, 1, 100); }\n';
  const TABLE = 'static const uint8_t lcd_seq[] = {\n  0x38, 0x39, 0x14,\n  0x70, 0x56, 0x6C,\n  0x38, 0x0C};\n';
  const PLAY = 'HAL_Delay(40); for (int i = 0; i < 8; i++) { command(lcd_seq[i]); HAL_Delay(200); }';
  const bytes = ['38H', '39H', '14H', '70H', '0x56', '6CH', '38H', '0CH'];
  const PROJECTS = {
    'a table in a header': {
      'main.c': `${BOARD}#include "seq.h"\n${SEND}int main(void) { ${PLAY} }\n`,
      'seq.h': TABLE,
    },
    'an init in another source': {
      'main.c': `${BOARD}void lcd_init(void);\nint main(void) { lcd_init(); }\n`,
      'lcd.c': `${SEND}${TABLE}void lcd_init(void) { ${PLAY} }\n`,
    },
    'an included listing': {
      'main.asm': `${BOARD.replace('//', ';')}START:\n$INCLUDE(init.asm)\n`,
      'init.asm': bytes.map((byte) => `  MOV A,#${byte}\n  LCALL WRITE_CODE\n`).join(''),
    },
  };

  describe.each(Object.entries(PROJECTS))('%s', (_, files) => {
    test.each([
      /^Set contrast for 5 V|^Switch the booster off/,
      /booster-supply for this line/,
      /booster-supply for this file/,
    ])('has %s', async (title) => {
      const server = await serverFor({ files });
      const [main, other] = Object.entries(files);
      await (await server.open(...main)).diagnostics();
      const document = await server.open(...other);
      expect(await document.codes()).toContain('booster-supply');
      expect(await take(server, document, '0x56', title)).not.toContain('booster-supply');
    });
  });
});

describe('silencing', () => {
  const TEXT = '"漢 and more than the glass can show"';
  const TWO_FAULTS = `${MIDAS_3V}text ${TEXT}\n`;
  const opened = async (text, options = {}) => {
    const server = await serverFor(options);
    return { server, document: await server.open('a.lcd', text) };
  };

  test.each([
    ['line', '# lcd-lens: disable-next-line off-glass, glyph-missing\n'],
    ['file', '# lcd-lens: disable off-glass, glyph-missing\n'],
  ])('a second rule for a %s joins the first', async (scope, comment) => {
    const { server, document } = await opened(TWO_FAULTS);
    for (const code of ['off-glass', 'glyph-missing'])
      await take(server, document, TEXT, new RegExp(`${code} for this ${scope}`));
    expect(await document.codes()).toEqual([]);
    expect(document.text).toContain(comment);
  });

  test.each([
    `# lcd-lens: disable-next-line off-glass\n# lcd-lens: disable-next-line glyph-missing\ntext ${TEXT}`,
    `text ${TEXT} # greeting # lcd-lens: disable-line`,
    `text ${TEXT} // greeting // lcd-lens: disable-line off-glass, glyph-missing`,
    `text ${TEXT} # greeting, lcd-lens: disable-line off-glass glyph-missing -- on purpose`,
    `text ${TEXT} # lcd-lens: disable-line off-glass, glyph-missing # greeting`,
    `text ${TEXT} # lcd-lens: disable-line off-glass # lcd-lens: disable-line glyph-missing`,
    `text ${TEXT} # lcd-lens: temp 20C # lcd-lens: disable-line`,
  ])('%j silences both rules', async (line) => {
    expect(await (await opened(`${MIDAS_3V}${line}\n`)).document.codes()).toEqual([]);
  });

  test('a line that a fix adds does not come between a statement and its comment', async () => {
    const silenced = `# lcd-lens: disable-next-line glyph-missing, off-glass\ntext ${TEXT}\n`;
    const { server, document } = await opened(`${MIDAS_3V}cmd 0x40\ndata 1\n${silenced}`);
    expect(await take(server, document, TEXT, /DDRAM/)).toEqual([]);
    expect(document.text).toContain(`cmd 0x80\n${silenced}`);
  });

  test('prose that mentions a comment silences nothing', async () => {
    const prose = '# write lcd-lens: disable-line to hide it, or # lcd-lens: vdd 9V';
    const { document } = await opened(`${MIDAS_3V}text ${TEXT} ${prose}\n`);
    expect((await document.codes()).sort()).toEqual(['glyph-missing', 'off-glass']);
  });

  test.each([true, false])(
    'for the workspace is offered where the editor can do it: %s',
    async (silencesInWorkspace) => {
      const { document } = await opened(TWO_FAULTS, { initializationOptions: { silencesInWorkspace } });
      const action = (await document.actions(TEXT)).find(
        ({ title }) => title === 'Silence off-glass for the workspace',
      );
      expect(action?.command.arguments).toEqual(silencesInWorkspace ? ['off-glass', document.uri] : undefined);
    },
  );
});
