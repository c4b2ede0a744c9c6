import { expect, test } from 'vitest';
import { boardFor } from '../../extension/core/board/defaults';
import { coreAt, runTrace, stepOfEvent } from '../../extension/core/run';
import { EventKind, TraceBuilder } from '../../extension/core/trace';

const WORDS = [0x1234, 0xffff, 0x0000, 0x8001, 0x00f0];

/** Two bursts of pixels in pairs of bytes, with a wait between them, on a bus that takes 1 µs a byte. */
function twoBursts() {
  const trace = new TraceBuilder();
  const send = (kind, word) => [word >> 8, word & 0xff].map((byte) => trace.add(kind, byte));
  send(EventKind.CommandByte, 0x09);
  for (const word of WORDS) send(EventKind.DataByte, word);
  trace.add(EventKind.Wait, 100);
  for (const word of WORDS) send(EventKind.DataByte, word);
  const board = boardFor({ chip: 'gw7707', bus: 'parallel8', busHz: 1e6 });
  return runTrace(trace.build({ startsAtPowerOn: false, exactTiming: true }), board);
}

test('each word of a burst is a step with its own value, address, events and time', () => {
  const run = twoBursts();
  const pixels = run.steps.filter(({ ram }) => ram === 'graphic');
  expect(run.steps.leading.map(({ index }) => index)).toEqual([0, 1, 6, 7]);
  expect(pixels.map(({ value }) => value)).toEqual([...WORDS, ...WORDS]);
  expect(pixels.map(({ address }) => address)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(pixels.map(({ timeUs }) => timeUs)).toEqual([4, 6, 8, 10, 12, 114, 116, 118, 120, 122]);
  for (const step of run.steps) {
    expect(run.steps.get(step.index)).toEqual(step);
    expect([step.event, step.lastEvent].map((event) => stepOfEvent(run, event).index)).toEqual([
      step.index,
      step.index,
    ]);
  }
  expect([run.steps.get(-1), run.steps.get(12)]).toEqual([undefined, undefined]);
});

test('the state can be had in the middle of a burst', () => {
  expect(coreAt(twoBursts(), 3).counter.address).toBe(3);
});
