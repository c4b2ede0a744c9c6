import { expect, test } from 'vitest';
import { benchOf } from '../../webview/model/bench';
import { judge } from '../../webview/model/judgement';
import { fieldsAt, knobOf, zonesOf } from '../../webview/model/knobs';
import { isEmpty, testPattern } from '../../webview/model/test-pattern';
import { commands, data, graphic, midas, text } from './runs';

const atEnd = (run, whatIf = {}, draft = undefined) => benchOf(run, run.steps.length - 1, run.core, whatIf, draft);

test("the ST7032's contrast is one knob over two instructions", () => {
  const run = midas();
  const knob = knobOf(run.chip, 'contrast');
  expect(fieldsAt(knob, 0b10_0111)).toEqual({ C5_4: 0b10, C3_0: 0b0111 });
  // V0 = 3.75 × 3 V × (α + 36)/100: 4.5 V at 4, 5.6 V at 14, and past the limit of 7 V from 27.
  const zones = zonesOf(knob, atEnd(run), run.core.fields);
  expect([4, 14, 26, 27].map((position) => zones[position])).toEqual(['good', 'dark', 'dark', 'over-limit']);
});

test('a draft shows at once, and leaves the run as it was', () => {
  const run = midas(commands(0x38), data(0));
  expect(atEnd(run, {}, { kind: 'fields', fields: { C3_0: 12 } }).power.v0).toBeCloseTo(5.4);
  const drawn = atEnd(run, {}, { kind: 'glyph', slot: 0, rows: [0b10000], width: 5 });
  expect(drawn.core.picture().levels[0]).toBe(15);
  expect(atEnd(run).power.v0).toBeCloseTo(4.5);
  expect(run.core.picture().levels[0]).toBe(0);
});

test('the rules run again for a what-if supply, except those that the source silences', () => {
  const codes = judge(atEnd(midas(text('Hi')), { vdd: 5 }), { findings: [] }).findings.map(({ code }) => code);
  expect(codes).toEqual(expect.arrayContaining(['booster-supply', 'v0-over-limit']));
  // This init has no wait after the follower, and the server reported nothing.
  expect(codes).not.toContain('follower-wait');
});

test('a dragged knob is judged as if it were in the source', () => {
  const { cause } = judge(atEnd(midas(text('Hi')), {}, { kind: 'fields', fields: { C5_4: 3 } }), { findings: [] });
  expect(cause.code).toMatch(/contrast-high|v0-over-limit/);
});

test.each([
  ['character', midas()],
  ['graphic', graphic()],
])('the %s test pattern has dots at both ends of the range', (_, run) => {
  const picture = run.core.picture();
  expect(isEmpty(picture)).toBe(true);
  expect([...new Set(testPattern(picture, run.chip.rom).levels)]).toEqual(expect.arrayContaining([0, 15]));
});
