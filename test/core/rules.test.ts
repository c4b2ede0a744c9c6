import { describe, expect, test } from 'vitest';
import { RULES } from '../../extension/core/rules';
import { isUnreadInput } from '../../extension/readers/findings';
import { faultsOf, labelsOf, textAt } from '../helpers';
import { analyseLcd, bench, DIP205, GW7707, LCD1602, MIDAS_3V } from './bench';
import { FAULTS } from './faults';

test.each(FAULTS)('$label on $underlined', async ({ label, text, underlined }) => {
  const analysis = await analyseLcd(text);
  const labels = labelsOf(analysis);
  expect(labels).toContain(label);
  expect(textAt(analysis, analysis.findings[labels.indexOf(label)].span)).toBe(underlined);
  expect(analysis.findings.map(({ message }) => message).join()).not.toMatch(/undefined|NaN/);
});

test('every rule that can fire in .lcd has a sequence above', () => {
  const untested = RULES.filter(({ code, check }) => check && !FAULTS.some((fault) => fault.code === code));
  expect(untested.map(({ code }) => code)).toEqual(['buffered-delay']);
});

describe('a rule that is broken very often', () => {
  const broken = (times) => `${MIDAS_3V}${'cmd 0x01 0x80\nwait 2ms\n'.repeat(times)}`;

  test('says where it stops, and that is no unread input', async () => {
    expect(labelsOf(await analyseLcd(broken(100)))).toEqual(Array(100).fill('warning busy'));
    const analysis = await analyseLcd(broken(150));
    expect(labelsOf(analysis)).toEqual([...Array(100).fill('warning busy'), 'info limit']);
    expect(analysis.findings.some(isUnreadInput)).toBe(false);
  });

  test('says nothing where it is silenced', async () => {
    expect(labelsOf(await analyseLcd(broken(150), { severities: { busy: 'off' } }))).toEqual([]);
    expect(labelsOf(await analyseLcd(`# lcd-lens: disable busy\n${broken(150)}`))).toEqual([]);
  });
});

test('the last of many resets is judged too', async () => {
  const analysis = await analyseLcd(`${GW7707}${'reset\nwait 50ms\nreg 0 1\n'.repeat(60)}reset\nreg 0 1\n`);
  expect(labelsOf(analysis)).toContain('warning power-on-wait');
});

describe('working code stays quiet', () => {
  test.each([
    ['mccog21605', 3.0, '0x14 0x74 0x54 0x6F', 4.5],
    ['mccog21605', 5.0, '0x14 0x79 0x50 0x6C', 4.5],
    ['aqm0802', 3.3, '0x14 0x70 0x56 0x6C', 4.49],
    ['aqm1602', 3.3, '0x14 0x73 0x56 0x6C', 4.69],
    ['aqm1602', 3.3, '0x14 0x78 0x5E 0x6C', 5.02],
    ['aqm1602', 5.0, '0x14 0x73 0x51 0x6C', 5],
    ['nhd-c0216ciz', 3.3, '0x14 0x78 0x5D 0x6D', 4.95],
    ['nhd-c0216ciz', 3.0, '0x14 0x78 0x5E 0x6D', 5.7],
    ['dogm081', 3.3, '0x14 0x7C 0x55 0x6D', 5.28],
    ['dogm081', 5.0, '0x1C 0x74 0x51 0x6A', 4.2],
    ['dogm162', 3.3, '0x14 0x78 0x55 0x6D', 4.95],
    ['dogm162', 5.0, '0x1C 0x74 0x52 0x69', 4.5],
    ['dogm163', 3.3, '0x15 0x72 0x55 0x6E', 5.35],
    ['dogm163', 5.0, '0x1D 0x7C 0x50 0x6C', 4.8],
  ])("%s at %d V with its vendor's %s", async (module, vdd, bytes, v0) => {
    const lines = module === 'dogm081' ? 0x30 : 0x38;
    const sequence = `wait 40ms\ncmd ${lines + 1} ${bytes}\nwait 200ms\ncmd ${lines} 0x0C`;
    const { analysis, power, glass } = await bench(`module ${module}\nvdd ${vdd}V\n${sequence}`);
    expect([faultsOf(analysis), glass.state, power.v0]).toEqual([[], 'good', expect.closeTo(v0, 2)]);
    expect(faultsOf(await analyseLcd(`module ${module}\n${sequence}`))).toEqual([]);
  });

  test.each([
    ['the Midas init', MIDAS_3V],
    ['the DIP205 init', DIP205],
    ['a plain HD44780 init', LCD1602],
    ['a staged 7707 start', GW7707.replace('reg 0x03 0x0070', 'reg 3 0x40\nreg 3 0x60\nreg 3 0x70')],
    ['a 7707 on external rails', GW7707.replace('0x0070', '0x0000\nv0 19V')],
    ['a glyph in the last slot', `${MIDAS_3V}cmd 0x78\ndata 1 2 3 4 5 6 7 8\ncmd 0x80\ndata 7`],
    ['icons', `${MIDAS_3V}cmd 0x39 0x5C 0x40\ndata 16 16 16 16 16 16 16 16\ncmd 0x38 0x80\ntext "a"`],
    ['a second init after text', `${MIDAS_3V}text "a"\ncmd 0x39 0x14 0x74 0x54 0x6F 0x38`],
    ['text that is scrolled into view', `${MIDAS_3V}at 0 15\ntext "abc"\ncmd 0x18 0x18`],
  ])('%s', async (_, text) => {
    expect(labelsOf(await analyseLcd(text))).toEqual([]);
  });
});

describe('with no supply stated', () => {
  test.each([
    ['0x70 0x56 0x6C', 3.3],
    ['0x79 0x50 0x6C', 5],
  ])('%s draw nothing, and the preview assumes %d V', async (bytes, vdd) => {
    const { analysis, board } = await bench(MIDAS_3V.replace('vdd 3.0V', '').replace('0x74 0x54 0x6F', bytes));
    expect([labelsOf(analysis), board.vdd, board.assumed]).toEqual([[], vdd, ['vdd']]);
  });
});

describe('control', () => {
  const lost = `${MIDAS_3V}clear\n`;

  test.each([
    'text "a" # lcd-lens: disable-line busy',
    '# lcd-lens: disable-next-line follower-wait, BUSY -- the module is fast\ntext "a"',
    'text "a"\n; lcd-lens: disable busy',
    'text "a" // LCD-Lens: disable-line',
  ])('%j silences the finding', async (lines) => {
    expect(labelsOf(await analyseLcd(lost + lines))).toEqual([]);
  });

  test.each(['# lcd-lens: disable-line busy\ntext "a"', 'text "a" # lcd-lens: disable off-glass'])(
    '%j does not',
    async (lines) => {
      expect(labelsOf(await analyseLcd(lost + lines))).toEqual(['warning busy']);
    },
  );

  test('a misspelt code is named', async () => {
    const { findings } = await analyseLcd(`${MIDAS_3V}# lcd-lens: disable bussy`);
    expect(findings.map(({ message }) => message)).toEqual(['"bussy" is not a rule. Did you mean busy?']);
  });

  test('severities can be changed', async () => {
    expect(labelsOf(await analyseLcd(`${lost}text "a"`, { severities: { busy: 'error' } }))).toEqual(['error busy']);
    expect(labelsOf(await analyseLcd(`${lost}text "a"`, { severities: { busy: 'off' } }))).toEqual([]);
  });
});
