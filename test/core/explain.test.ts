import { expect, test } from 'vitest';
import { boardFor } from '../../extension/core/board/defaults';
import { explainStep, explainValues, toMarkdown, toPlainText } from '../../extension/core/explain';
import { verdictOf } from '../../extension/core/verdict';
import { analyseLcd, DIP205, GW7707, MIDAS_3V } from './bench';

async function explainLast(text, isWanted = () => true) {
  const { outcome } = await analyseLcd(text);
  return explainStep(outcome, outcome.run.steps.findLast(isWanted));
}

test('R04 = 0x0461 shows its fields and its working', () => {
  const [, power2] = explainValues(boardFor({ chip: 'gw7707', vdd: 3 }), [0x05, 106, 0x04, 0x0461]);
  expect(power2.fields.slice(1)).toEqual([
    { bits: '10..8', name: 'BS', value: '4 (100)', meaning: '1/13 bias' },
    { bits: '6..4', name: 'BT', value: '6 (110)', meaning: '×10' },
    { bits: '0', name: 'VRG', value: '1', meaning: 'gain 8' },
  ]);
  expect(power2.results).toEqual(['V0 = (8 + 106 × 0.025) × 1.8 V = 19.17 V', 'VOUT2 = 3 V × 10 = 30 V']);
});

test('a figure that a later line changes is given twice', async () => {
  const { notes, results } = await explainLast(GW7707, ({ value }) => value === 0x0461);
  expect(notes).toContain('V0 = (8 + 0 × 0.025) × 1.8 V = 14.4 V at this point, with its circuit still off');
  expect(results).toContain('V0 = (8 + 106 × 0.025) × 1.8 V = 19.17 V in the end');
});

test('with no supply stated, a figure is given at each', () => {
  const { results } = explainValues(boardFor({ chip: 'st7032' }), [0x39, 0x79, 0x50, 0x6c]).at(-1);
  expect(results).toContain('If VDD is 3.3 V: V0 = 2 × 3.3 V × (9 + 36)/100 = 2.97 V');
  expect(results).toContain('If VDD is 5 V: V0 = 2 × 5 V × (9 + 36)/100 = 4.5 V');
});

test.each([
  [`${MIDAS_3V}clear\nwait 1ms`, /Needed after Clear Display: 1.08 ms[\s\S]*1 ms, which is 80 µs short/],
  ['chip st7032\nwait 50ms', /Needed after power-on: 40 ms[\s\S]*enough/],
  [`${MIDAS_3V}clear\ncmd 0x0E`, /Display On\/Off[\s\S]*Lost: it arrives 0 µs after Clear Display/],
  [`${MIDAS_3V}at 1 2\ntext "T"`, /Character: "T"\s+██████████\s+· · ██· ·[\s\S]*row 1, column 2/],
  [`${MIDAS_3V}cmd 0x4A\ndata 0x11`, /Glyph 1, row 2[\s\S]*██· · · ██ ◀/],
  [`${DIP205}text "ab"\nread status`, /0x02: ready, address 0x02/],
  [`${DIP205}text "ab"\nread data`, /stale/],
  [`${GW7707}reg 8 0x0302\nreg 9 0x12EF`, /1 2 14 15[\s\S]*Pixels 8 to 11 of RAM row 3/],
  [`${GW7707}cmd 9\nread data`, /dummy word/],
])('the last step of sequence %# explains itself', async (text, pattern) => {
  expect(toPlainText(await explainLast(text))).toMatch(pattern);
});

test("the user's characters stay text in Markdown", async () => {
  expect(toMarkdown([await explainLast(`${MIDAS_3V}text "<"`)])).toContain('"\\<"');
  expect(toMarkdown([{ title: '[a](command:x) $(zap)', notes: [] }])).toBe('**\\[a\\](command:x) \\$(zap)**');
});

test.each([
  [MIDAS_3V, undefined, 'The contrast is good at V0 = 4.5 V.'],
  [MIDAS_3V.replace('0x39 ', ''), 'wrong-table', /^Nothing shows: 0x14 0x74 0x54 0x6F are sent with IS=0/],
  [MIDAS_3V.replace('0x54', '0x50'), 'contrast-low', /^The glass is blank: V0 is 3 V with the booster off/],
  [MIDAS_3V.replace('0x0C 0x01', '0x01 0x0C'), 'busy', /^Nothing shows: a write comes straight after Clear/],
  [GW7707.replace('3.0V', '3.3V'), 'vout-over-limit', /^The contrast is good at V0 = 19.17 V, but VOUT = .* 32 V\.$/],
  ['chip st7032', undefined, 'Nothing is sent yet.'],
])('the verdict on sequence %# gives the first cause', async (text, code, headline) => {
  const { outcome, findings } = await analyseLcd(text);
  const verdict = verdictOf(outcome, findings);
  expect([verdict.cause?.code, verdict.headline]).toEqual([code, expect.stringMatching(headline)]);
});
