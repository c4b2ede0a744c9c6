import { describe, expect, test } from 'vitest';
import { changesFor } from '../../extension/core/solve';
import { rewrite } from '../../extension/readers/edit';
import { edited } from '../../extension/readers/edit/text';
import { analyseText } from '../helpers';
import { fixed } from './apply';

/** `«old»new»` marks what an edit must change. Nothing else may differ. */
const MARK = /«([^»]*)»([^»]*)»/g;
const [before, after] = ['$1', '$2'].map((side) => (text) => text.replace(MARK, side));

async function expectEdit(name, marked, fields, files = {}) {
  const others = Object.entries(files).map(([file, text]) => [file, before(text)]);
  const analysis = await analyseText(name, before(marked), { files: Object.fromEntries(others) });
  const edits = rewrite(analysis, changesFor(analysis.outcome.run, fields));
  const { workspace } = edited(analysis.request, edits ?? []);
  for (const [file, text] of Object.entries({ ...files, [name]: marked }))
    expect(workspace.read(`/project/${file}`).text).toBe(after(text));
}

/** An ST7032: bias is 0001 BS F2..0, power 0101 Ion Bon C5 C4, follower 0110 Fon Rab2..0, display 0000 1DCB. */
const st7032 = (top, words, bottom = '') => {
  const { bias, contrast, power, follower, display, mode } = {
    ...{ mode: '0x38', bias: '0x14', contrast: '0x70', power: '0x56', follower: '0x6C', display: '0x0C' },
    ...words,
  };
  return `// lcd-lens: module mccog21605, vdd 3.3V, entry lcd_init
${top}
static void command(uint8_t value) { HAL_I2C_Mem_Write(&hi2c1, 0x7C, 0x00, 1, &value, 1, 100); }
void lcd_init(void) {
  HAL_Delay(40);
  command(0x39);
  command(${bias});
  command(${contrast});
  command(${power});
  command(${follower});
  HAL_Delay(200);
  command(${mode});
  command(${display});
}
${bottom}`;
};

/** A 7707: R04 has BS in bits 10..8 (1/9 is 0), BT in bits 6..4 (×4 is 0, ×10 is 6) and VRG in bit 0. */
const gw7707 = (top, power2, contrast = '106') => `// lcd-lens: chip gw7707, vdd 3V
${top}
void lcd_init(void) {
  write_reg(1, 0);
  write_reg(4, ${power2});
  write_reg(5, ${contrast});
  write_reg(3, 0x70);
  write_reg(7, 1);
}`;

const level = (value) => ({ C5_4: value >> 4, C3_0: value & 15 });
const SPLIT = { contrast: '0x70 | (LEVEL & 0x0F)', power: '0x54 | (LEVEL >> 4 & 3)' };

const cases = (rows) => test.each(rows)('%s', (_, text, fields, files) => expectEdit('a.c', text, fields, files));

describe('the constant that feeds a field is changed', () => {
  cases([
    ['a zero that is shifted', st7032('#define LCD_BOOST «0»1»', { power: '0x52 | LCD_BOOST << 2' }), { Bon: 1 }],
    ['a one that is shifted', st7032('#define LCD_BOOST «1»0»', { power: '0x52 | LCD_BOOST << 2' }), { Bon: 0 }],
    ['whatever its name', st7032('#define PUMP «0»1»', { power: '0x52 | (PUMP << 2)' }), { Bon: 1 }],
    ['a product', st7032('enum { PUMP = «0»1» };', { power: '0x52 + PUMP * 4' }), { Bon: 1 }],
    ['a condition', st7032('const bool kBoost = «false»true»;', { power: 'kBoost ? 0x56 : 0x52' }), { Bon: 1 }],
    ['a switch', st7032('#define BOOST_ENABLED «1»0»', { power: '0x52 | (BOOST_ENABLED ? 4 : 0)' }), { Bon: 0 }],
    [
      'a zero beside the opcode',
      st7032('#define LCD_FOLLOWER 0x68\n#define LCD_GAIN «0»4»', { follower: 'LCD_FOLLOWER | LCD_GAIN' }),
      { Rab: 4 },
    ],
    [
      'the one of several zeros that is named for it',
      st7032('#define ICONS 0\n#define BOOST «0»4»\n#define HIGH_BITS 0', {
        power: '0x50 | ICONS | HIGH_BITS | BOOST',
      }),
      { Bon: 1 },
    ],
    ['down to zero', st7032('#define GAIN «4»0»', { follower: '0x68 | GAIN' }), { Rab: 0 }],
    ['a split contrast from zero', st7032('#define LEVEL «0»37»', SPLIT), level(37)],
    ['in octal', st7032('#define LEVEL «040»041»', SPLIT), level(33)],
    [
      'in two halves',
      st7032('#define C_HI «0»2»\n#define C_LO «0»5»', { contrast: '0x70 + C_LO', power: '0x54 + C_HI' }),
      level(37),
    ],
    ['only its high half', st7032('#define LEVEL «35»19»', SPLIT), level(19)],
    ['behind an alias', st7032('#define PANEL «35»36»\n#define LEVEL PANEL', SPLIT), level(36)],
    ['a variable', st7032('uint8_t LEVEL = «35»12»;', SPLIT, 'void up(void) { LEVEL++; }'), level(12)],
    ['with a default', st7032('#ifndef LEVEL\n#define LEVEL «35»12»\n#endif', SPLIT), level(12)],
    [
      'a percentage',
      st7032('#define PERCENT «50»64»\n#define LEVEL (PERCENT * 63 / 100)', SPLIT),
      // 64 × 63 / 100 = 40.3, and 63 gives 39.
      level(40),
    ],
    ['a whole word', st7032('#define POWER «0x52»0x56»', { power: 'POWER' }), { Bon: 1 }],
    ['a word of its own parts', st7032('#define FOLLOW (0x68 | «4»5»)', { follower: 'FOLLOW' }), { Rab: 5 }],
    ...[
      ['an argument of a macro', '#define BIAS(n) ((n) << 8)\n#define PANEL_BIAS «0»7»', { BS: 7 }],
      ['with an offset', '#define BIAS(n) (((n) - 9) << 8)\n#define PANEL_BIAS «9»13»', { BS: 4 }],
      ['that counts down', '#define BIAS(n) ((16 - (n)) << 8)\n#define PANEL_BIAS «12»10»', { BS: 6 }],
    ].map(([name, top, fields]) => [name, gw7707(`${top}\n#define VRG_HIGH 1`, 'BIAS(PANEL_BIAS) | VRG_HIGH'), fields]),
    ['a multiplier', gw7707('#define TIMES «10»8»', '0x0401 | (TIMES - 4) / 2 << 5'), { BT: 4 }],
    ['bits in their place', gw7707('#define PUMP «0x60»0x40»', '0x0400 | PUMP | 1'), { BT: 4 }],
    ['the lowest bit', gw7707('#define PANEL_VRG «1»0»', '0x0460 | PANEL_VRG'), { VRG: 0 }],
    ['in a header', st7032('#include "p.h"', SPLIT), level(20), { 'p.h': '#define LEVEL «0x20»0x14» // 0 to 63\n' }],
  ]);
});

describe('a flag is swapped, dropped or added, and keeps its definition', () => {
  const POWER = '#define POWER 0x50\n#define BOOST_ON 0x04';
  const LINES =
    '#define LCD_FUNCTIONSET 0x20\n#define LCD_8BITMODE 0x10\n#define LCD_1LINE 0x00\n#define LCD_2LINE 0x08';
  const DISPLAY = `#define LCD_ENTRYMODESET 0x04\n#define LCD_DISPLAY 0x08\n#define DISPLAY_ROWS 4\n#define LCD_CURSOROFF 0`;
  cases([
    ['dropped', st7032(POWER, { power: 'POWER | «BOOST_ON | »»2' }), { Bon: 0 }],
    [
      'and not swapped for the opcode',
      st7032('#define LCD_DISPLAY 8\n#define LCD_DISPLAY_ON 4', { display: 'LCD_DISPLAY« | LCD_DISPLAY_ON»»' }),
      { D: 0 },
    ],
    ['a value with no other', gw7707('#define BOOST_X10 0x60', '0x0400 | «BOOST_X10»0x0040» | 1'), { BT: 4 }],
    ['dropped from the end', st7032(POWER, { power: '0x52« | BOOST_ON»»' }), { Bon: 0 }],
    ['without a suffix', st7032('#define BOOSTER 4', { power: '0x52« | BOOSTER»»' }), { Bon: 0 }],
    ['defined by a shift', st7032('#define BON (1 << 2)', { power: '0x52« | BON»»' }), { Bon: 0 }],
    ['as a bit number', st7032('#define BON 2', { power: '0x53« | (1 << BON)»»' }), { Bon: 0 }],
    ['through _BV', st7032('#define _BV(n) (1 << (n))\n#define BON 2', { power: '0x53« | _BV(BON)»»' }), { Bon: 0 }],
    ['beside a comment', st7032(POWER, { power: '0x52 «|»» // level\n    «BOOST_ON»»' }), { Bon: 0 }],
    ['in the lowest bit', gw7707('#define VRG_HIGH 1', '0x0460« | VRG_HIGH»»'), { VRG: 0 }],
    ['added', st7032(POWER, { power: 'POWER | 2«» | BOOST_ON»' }), { Bon: 1 }],
    ['added without spaces', st7032(POWER, { power: 'POWER|2«»|BOOST_ON»' }), { Bon: 1 }],
    [
      'among others of the same value',
      st7032(`${DISPLAY}\n#define LCD_DISPLAYON 0x04`, { display: 'LCD_DISPLAY | LCD_CURSOROFF«» | LCD_DISPLAYON»' }),
      { D: 1 },
    ],
    ['or else beside a bare opcode', st7032('#define POWER 0x50', { power: 'POWER«» | 0x02»' }), level(32)],
    ['or else as a literal', st7032(DISPLAY, { display: 'LCD_DISPLAY«» | 0x04»' }), { D: 1 }],
    ['a line mode', st7032(LINES, { mode: 'LCD_FUNCTIONSET | LCD_8BITMODE | «LCD_1LINE»LCD_2LINE»' }), { N: 1 }],
    [
      'an enumerator',
      gw7707('enum { BIAS_1_9, BIAS_1_10, BIAS_1_11 };\n#define PANEL «BIAS_1_9»BIAS_1_11»', 'PANEL << 8 | 0x61'),
      { BS: 2 },
    ],
    ['a whole command', st7032('#define LCD_OFF 0x08\n#define LCD_ON 0x0C', { display: '«LCD_OFF»LCD_ON»' }), { D: 1 }],
    ['a command with no opposite', st7032('#define LCD_OFF 0x08', { display: '«LCD_OFF»0x0C»' }), { D: 1 }],
    ['a state with no opposite', st7032('#define BOOST_OFF 0', { power: '«0x52 | BOOST_OFF»0x56»' }), { Bon: 1 }],
    ['a value with no sibling', st7032('#define GAIN_X2 4', { follower: '«0x68 | GAIN_X2»0x6D»' }), { Rab: 5 }],
    [
      'the bits of a field',
      st7032('#define RAB0 1\n#define RAB1 2\n#define RAB2 4', { follower: '0x68 | RAB2«» | RAB0»' }),
      { Rab: 5 },
    ],
  ]);
});

describe('the edit is at the call, and a wrapper keeps its parameters', () => {
  const top = '#define POWER 0x52\n#define BON 0x04\nstatic uint8_t power(uint8_t flags) { return POWER | flags; }';
  const built = (lines) =>
    st7032('#define POWER 0x52\n#define BON 4', { power: 'word' }).replace('  command(word)', `${lines}$&`);
  cases([
    ['a flag that is the argument', st7032(top, { power: 'power(«BON»0»)' }), { Bon: 0 }],
    ['an argument without flags', st7032(top, { power: 'power(«0»BON»)' }), { Bon: 1 }],
    ['a flag in a statement of its own', built('  uint8_t word = POWER;\n«  word |= BON;\n»»'), { Bon: 0 }],
    [
      'a switch that an if tests',
      `#define USE_BOOST «0»1»\n${built('  uint8_t word = POWER;\n  if (USE_BOOST) word |= BON;\n')}`,
      { Bon: 1 },
    ],
    [
      'the supply is no switch',
      st7032('#define SUPPLY 5', { power: '«0x52»0x56» | (SUPPLY < 4 ? 4 : 0)' }),
      { Bon: 1 },
    ],
    ['an alias of an opcode', st7032('#define OP 0x50\n#define POWER OP', { power: 'POWER«» | 0x04»' }), { Bon: 1 }],
    [
      'named values are not added up',
      st7032('#define RAB_1_25 1\n#define RAB_2_00 4', { follower: '«0x68 | RAB_2_00»0x6D»' }),
      { Rab: 5 },
    ],
  ]);
});

describe('a constant that other code uses stays as it is', () => {
  const dim = 'void dim(void) { set_backlight(GAIN); }';
  cases([
    ['in a function that never runs', st7032('#define GAIN 4', { follower: '«0x68 | GAIN»0x6D»' }, dim), { Rab: 5 }],
    [
      'through another constant',
      st7032(
        '#define GAIN 4\n#define TWICE (GAIN * 2)',
        { follower: '«0x68 | GAIN»0x6D»' },
        'int f() { return TWICE; }',
      ),
      { Rab: 5 },
    ],
    [
      'in a file that was not read',
      st7032('#include "p.h"', { follower: '«0x68 | GAIN»0x6D»' }),
      { Rab: 5 },
      { 'p.h': '#define GAIN 4\n', 'light.c': `#include "p.h"\n${dim}` },
    ],
    ['but a comment is no use', st7032('#define GAIN «4»5» // GAIN', { follower: '0x68 | GAIN' }), { Rab: 5 }],
  ]);

  test('the opcode that an unused lcd_off() sends', async () => {
    const off = 'void lcd_off(void) { command(LCD_DISPLAY); }';
    const marked = st7032('#define LCD_DISPLAY 0x08', { display: 'LCD_DISPLAY«» | 0x04»' }, off);
    expect(fixed(await analyseText('a.c', before(marked)), 'display-off').text).toBe(after(marked));
  });

  test('a delay that is too short here', async () => {
    const marked = st7032('#define PAUSE 5', {}, 'void beep(void) { HAL_Delay(PAUSE); }').replace(
      '(200)',
      '(«PAUSE»200»)',
    );
    expect(fixed(await analyseText('a.c', before(marked)), 'follower-wait').text).toBe(after(marked));
  });
});

describe('in .lcd, a const stays in use', () => {
  const lcd = (text) => `module mccog21605\nvdd 3.3V\nwait 40ms\ncmd 0x39 0x14\n${text}\ncmd 0x0C`;
  test.each([
    [
      'beside another change',
      'const C = «9»32»\ncmd 0x70 | C & 15, «0x50»0x54» | C >> 4, 0x6C',
      { ...level(32), Bon: 1 },
    ],
    ['from zero', 'const BOOST = «0»1»\ncmd 0x52 | BOOST << 2 0x6C', { Bon: 1 }],
    ['and no opcode changes', 'const FOLLOWER = 0x68\nconst GAIN = «0»4»\ncmd FOLLOWER | GAIN', { Rab: 4 }],
    ['a flag', 'const POWER = 0x50\nconst BOOST_ON = 4\ncmd POWER« | BOOST_ON»» # boost', { Bon: 0 }],
    ['by name', 'const C = «9»40»\ncontrast C=C & 15\npower_icon Bon=«0»1» C=C >> 4', { ...level(40), Bon: 1 }],
    ['that a later line inherits', 'const G = «2»4»\nfollower Rab=G\nfollower Fon=1', { Rab: 4 }],
  ])('%s', (_, text, fields) => expectEdit('a.lcd', lcd(text), fields));
});

test('a listing keeps its opcodes too', () => {
  const sent = ['39H', '14H', '70H', '52H', 'FOLLOW + GAIN', '0CH'].map(
    (byte) => `  MOV A,#${byte}\n  LCALL WRITE_CODE\n`,
  );
  const text = `; lcd-lens: module mccog21605, vdd 3.3V\nFOLLOW EQU 68H\nGAIN EQU «0»4» ; of V0\nINIT:\n${sent.join('')}`;
  return expectEdit('a.asm', text, { Rab: 4 });
});
