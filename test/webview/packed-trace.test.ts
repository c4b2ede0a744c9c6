import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packTrace, unpackTrace } from '../../extension/core/preview/packed-trace';
import { EventKind, TraceBuilder } from '../../extension/core/trace';

const word = fc.integer({ min: 0, max: 0xffff });
const event = fc.record({
  kind: fc.constantFrom(...Object.values(EventKind)),
  value: fc.oneof(word, fc.constant(Number.NaN), fc.constantFrom(26.3, 5e9)),
  unknownBits: fc.oneof(fc.constant(0), word),
  character: fc.constantFrom(0, 0x41, 0x1f600),
  meant: fc.constantFrom(undefined, 'clear'),
});

test('any trace crosses as JSON unchanged', () => {
  const crosses = fc.property(fc.array(event), fc.boolean(), (events, exactTiming) => {
    const builder = new TraceBuilder();
    for (const { kind, value, ...detail } of events) builder.add(kind, value, detail);
    const trace = builder.build({ startsAtPowerOn: true, exactTiming });
    expect(unpackTrace(JSON.parse(JSON.stringify(packTrace(trace))))).toEqual(trace);
  });
  fc.assert(crosses, { seed: 6 });
});
