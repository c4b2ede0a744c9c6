import { boardFor, mergeSettings } from '../../extension/core/board/defaults';
import { runTrace } from '../../extension/core/run';
import { EventKind, TraceBuilder } from '../../extension/core/trace';

export const commands = (...values) => values.map((value) => [EventKind.Command, value]);
export const data = (...values) => values.map((value) => [EventKind.Data, value]);
export const text = (string) => data(...Buffer.from(string));
export const wait = (microseconds) => [[EventKind.Wait, microseconds]];

export function runOf(settings, ...parts) {
  const builder = new TraceBuilder();
  for (const [kind, value] of parts.flat()) builder.add(kind, value);
  return runTrace(builder.build({ startsAtPowerOn: true, exactTiming: true }), boardFor(mergeSettings(settings)));
}

/** The Midas datasheet's 3 V init, which gives V0 = 4.5 V. */
export const midas = (...parts) =>
  runOf({ module: 'mccog21605', vdd: 3 }, wait(40e3), commands(0x39, 0x14, 0x74, 0x54, 0x6f, 0x0c), ...parts);

/** A module vendor's init for the 7707: V0 = 19.17 V, 1/13 bias, 1/240 duty. */
export function graphic(...parts) {
  const registers = Object.entries({ 1: 0x0000, 3: 0x0070, 4: 0x0461, 5: 0x006a, 7: 0x0001 });
  const init = registers.flatMap(([index, value]) => [commands(Number(index)), data(value)]);
  return runOf({ chip: 'gw7707', vdd: 3 }, wait(10e3), ...init, ...parts);
}
