import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findModule } from '../../extension/core/board/modules';
import { CHIPS } from '../../extension/core/chips';
import { analyseLcd } from '../core/bench';
import { faultsOf } from '../helpers';
import { fixed } from './apply';

// The oracle restates the datasheets' formulas and tries every setting, sharing no code with the solver.

const POWER_RULES = /^(v0-|vout-|booster-|power-circuit|contrast-(low|high))/;
const RUNS = { seed: 7707, numRuns: 150 };
const range = (count) => Array.from({ length: count }, (_, value) => value);

function isGood(v0, bias, duty, made) {
  const rms = (volts, b, selected) => (volts / b) * Math.sqrt((selected ** 2 + duty - 1) / duty);
  const [on, off] = [rms(made.v0, made.bias, made.bias), rms(made.v0, made.bias, made.bias - 2)];
  const response = (volts) => 1 / (1 + Math.exp((-Math.log(81) * (volts - (on + off) / 2)) / (on - off)));
  return response(rms(v0, bias, bias)) >= 0.6 && response(rms(v0, bias, bias - 2)) <= 0.5;
}

const GAINS = [1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75];
const MODULES = {
  mccog21605: [{ v0: 4.5, bias: 5 }],
  aqm0802: [{ v0: 4.6, bias: 5 }],
  aqm1602: [{ v0: 4.6, bias: 5 }],
  'nhd-c0216ciz': [{ v0: 5.2, bias: 5 }],
  dogm081: [
    { v0: 5.28, bias: 5 },
    { v0: 4.2, bias: 4 },
  ],
  dogm162: [
    { v0: 4.95, bias: 5 },
    { v0: 4.5, bias: 4 },
  ],
  dogm163: [
    { v0: 5.35, bias: 5 },
    { v0: 4.8, bias: 4 },
  ],
};

const DUTIES = { dogm081: 9, dogm163: 25 };

function sitronixWorks(module, vdd, { Fon, Bon, Rab, BS, alpha }) {
  const asked = (GAINS[Rab] * vdd * (alpha + 36)) / 100;
  const made = MODULES[module].find(({ bias }) => bias === 5 - BS) ?? MODULES[module][0];
  const v0 = Math.min(asked, vdd * (Bon + 1));
  return Fon === 1 && asked <= 7 && (!Bon || vdd <= 3.5) && isGood(v0, 5 - BS, DUTIES[module] ?? 17, made);
}

const GRAPHIC_CHIPS = ['gw7707', 'tr7707', 'ist3088'];

function graphicWorks(vdd, vlcd, { VC, VR, VF, BT, VRG, CT, BS }) {
  const [asked, vout] = [(4 + 4 * VRG + CT * 0.025) * 1.8, vdd * (BT + 4)];
  const made = { v0: vlcd, bias: BS + 9 };
  return VC + VR + VF === 3 && asked <= 28 && vout <= 32 + 1e-9 && isGood(Math.min(asked, vout), BS + 9, 240, made);
}

/** Whichever power finding the user picks, one fix must do. Returns how many were tried. */
async function expectRepaired(text, isPossible, works) {
  const analysis = await analyseLcd(text);
  const codes = faultsOf(analysis).filter((code) => POWER_RULES.test(code));
  if (codes.length === 0) expect(works(analysis.outcome.run.core.fields)).toBe(true);
  for (const code of codes) {
    const fix = fixed(analysis, code);
    expect(fix !== undefined, code).toBe(isPossible);
    if (!fix) continue;
    expect(works(fix.after.outcome.run.core.fields)).toBe(true);
    expect(faultsOf(fix.after).filter((fault) => POWER_RULES.test(fault))).toEqual([]);
  }
  return isPossible ? codes.length : 0;
}

const volts = (low, high) => fc.integer({ min: low * 20, max: high * 20 }).map((steps) => steps / 20);

test('the properties below cover every chip with a power setting in software', () => {
  const covered = new Set([...Object.keys(MODULES).map((id) => findModule(id).chip), ...GRAPHIC_CHIPS]);
  const settable = CHIPS.filter(({ controls }) => Object.values(controls).flat().length > 0);
  expect(new Set(settable.map(({ id }) => id))).toEqual(covered);
});

test('on the ST7032 and ST7036, the fix reaches a good picture within the limits whenever one exists', async () => {
  const power = fc.tuple(fc.nat(1), fc.nat(15), fc.nat(15), fc.nat(15));
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 });
  let repaired = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(MODULES)),
    volts(2.7, 5.5),
    power,
    order,
    async (module, vdd, [BS, low, high, follower], places) => {
      const bytes = [0x14 | (BS << 3) | (module === 'dogm163' ? 1 : 0), 0x70 | low, 0x50 | high, 0x60 | follower];
      const lines = module === 'dogm081' ? 0x30 : 0x38;
      const text = `module ${module}\nvdd ${vdd}V\nwait 40ms\ncmd ${lines + 1} ${places.map((at) => bytes[at]).join(' ')}\nwait 200ms\ncmd ${lines} 0x0C\n`;
      const isPossible = range(2048).some((n) =>
        sitronixWorks(module, vdd, { Fon: 1, Bon: n & 1, BS: (n >> 1) & 1, Rab: (n >> 2) & 7, alpha: n >> 5 }),
      );
      repaired += await expectRepaired(text, isPossible, (fields) =>
        sitronixWorks(module, vdd, { ...fields, alpha: fields.C5_4 * 16 + fields.C3_0 }),
      );
    },
  );
  await fc.assert(property, RUNS);
  expect(repaired).toBeGreaterThan(RUNS.numRuns / 2);
});

test('on the 7707s, the fix reaches a good picture within the limits whenever one exists', async () => {
  const power = fc.record({ BS: fc.nat(7), BT: fc.constantFrom(0, 2, 4, 6), VRG: fc.nat(1), CT: fc.nat(255) });
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 2 });
  let repaired = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...GRAPHIC_CHIPS),
    volts(2.4, 3.3),
    volts(10, 28),
    power,
    order,
    async (chip, vdd, vlcd, { BS, BT, VRG, CT }, places) => {
      const writes = [`power2 BS=${BS} BT=${BT} VRG=${VRG}`, `reg 0x05 ${CT}`, 'reg 0x03 0x0070'];
      const text = `chip ${chip}\nvdd ${vdd}V\nvlcd ${vlcd}V\nwait 10ms\nreg 1 0\n${places.map((at) => writes[at]).join('\n')}\nreg 7 1\n`;
      const bias = places.includes(0) ? BS : 0;
      const isPossible = range(2048).some((n) =>
        graphicWorks(vdd, vlcd, { VC: 1, VR: 1, VF: 1, BS: bias, BT: (n & 3) * 2, VRG: (n >> 2) & 1, CT: n >> 3 }),
      );
      repaired += await expectRepaired(text, isPossible, (fields) => graphicWorks(vdd, vlcd, fields));
    },
  );
  await fc.assert(property, RUNS);
  expect(repaired).toBeGreaterThan(RUNS.numRuns / 2);
});
