import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUS_KINDS } from '../../extension/core/board/board';
import { boardFor } from '../../extension/core/board/defaults';
import { CHIPS } from '../../extension/core/chips';
import { describeStep, explainStep } from '../../extension/core/explain';
import { outcomeOf } from '../../extension/core/outcome';
import { check } from '../../extension/core/rules';
import { runTrace } from '../../extension/core/run';
import { EventKind, TraceBuilder } from '../../extension/core/trace';
import { runs } from './runs';

/** Addresses, control bytes, start bytes and table switches, so that the decoders get past their first byte. */
const FRAMING = [0x3e, 0x7c, 0x1f, 0x27, 0x00, 0x40, 0x80, 0xc0, 0xf8, 0xfa, 0xfc, 0x02, 0x03, 0x09, 0x28, 0x34, 0x39];

const event = fc.record({
  kind: fc.constantFrom(...Object.values(EventKind), EventKind.I2cByte, EventKind.SerialByte, EventKind.Command),
  value: fc.oneof(fc.constantFrom(...FRAMING, Number.NaN), fc.nat(0xff), fc.nat(0xffff)),
  unknownBits: fc.constantFrom(0, 0, 0, 0, 0, 0, 0x0f, 0x40),
});

test.each(CHIPS.map(({ id }) => id))('any traffic on any bus to the %s', { timeout: 0 }, (chip) => {
  const events = fc.array(event, { maxLength: 80, size: 'max' });
  const property = fc.property(events, fc.constantFrom(undefined, ...BUS_KINDS), fc.boolean(), (sent, bus, isExact) => {
    const builder = new TraceBuilder();
    for (const { kind, value, unknownBits } of sent) builder.add(kind, value, { unknownBits });
    const run = runTrace(builder.build({ startsAtPowerOn: isExact, exactTiming: isExact }), boardFor({ chip, bus }));
    const outcome = outcomeOf(run);
    const findings = check(outcome);
    const blamed = [...run.steps.flatMap((step) => [step.event, step.lastEvent]), ...findings.map((one) => one.event)];
    expect(blamed.filter((index) => !(index >= 0 && index < Math.max(1, sent.length)))).toEqual([]);
    const times = run.steps.map(({ timeUs }) => timeUs);
    expect(times).toEqual(times.filter(Number.isFinite).sort((a, b) => a - b));
    const words = [
      ...findings.map(({ message }) => message),
      ...run.steps.map((step) => describeStep(run, step) + JSON.stringify(explainStep(outcome, step))),
    ];
    expect(words.filter((text) => /NaN|undefined/.test(text))).toEqual([]);
    run.core.picture();
  });
  fc.assert(property, runs(60));
});
