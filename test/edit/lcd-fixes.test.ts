import { expect, test } from 'vitest';
import { analyseLcd, GW7707, MIDAS_3V } from '../core/bench';
import { FAULTS } from '../core/faults';
import { faultsOf } from '../helpers';
import { fixed } from './apply';

test.each(FAULTS.filter(({ hasFix }) => hasFix))(
  'the fix for $label on $underlined mends it',
  async ({ code, text }) => {
    const before = await analyseLcd(text);
    const { after } = fixed(before, code);
    expect(after.findings.map((finding) => finding.code)).not.toContain(code);
    expect(faultsOf(after).filter((fault) => !faultsOf(before).includes(fault))).toEqual([]);
  },
);

test('5 V bytes on a 3.3 V board get the 3.3 V ones, in one edit', async () => {
  const text = MIDAS_3V.replace('3.0V', '3.3V').replace('0x74 0x54 0x6F', '79h 0b0101_0000 0x6c');
  const fix = fixed(await analyseLcd(text), 'contrast-low');
  expect(fix.title).toBe('Set contrast for 3.3 V: 0x70 0x56 0x6C (V0 = 4.49 V)');
  expect(fix.text).toBe(text.replace('79h 0b0101_0000', '70h 0b0101_0110'));
});

test('too high a boost is lowered by one step', async () => {
  const text = GW7707.replace('3.0V', '3.3V');
  const fix = fixed(await analyseLcd(text), 'vout-over-limit');
  expect([fix.title, fix.text]).toEqual(['Lower the booster to ×8 (26.4 V)', text.replace('0x0461', '0x0441')]);
});

test('text that went to CGRAM goes on from where it had got to', async () => {
  const { after } = fixed(
    await analyseLcd(`${MIDAS_3V}text "ab"\ncmd 0x40\ndata 1 2 3 4 5 6 7 8\ntext "cd"`),
    'still-in-cgram',
  );
  expect(after.outcome.run.core.picture().text[0].trimEnd()).toBe('abcd');
});

test('where no setting can work, the message says so and no fix is offered', async () => {
  const analysis = await analyseLcd(MIDAS_3V.replace('mccog21605', 'nhd-c0216ciz').replace('3.0V', '3.6V'));
  expect(analysis.findings.find(({ code }) => code === 'booster-supply').message).toContain(
    'No setting gives a good picture at 3.6 V',
  );
  expect(fixed(analysis, 'booster-supply')).toBeUndefined();
});
