import { expect, test } from 'vitest';
import { outcomeOf } from '../../extension/core/outcome';
import { polarityName, waveformOf } from '../../webview/model/waveform';
import { commands, data, graphic, midas } from './runs';

function acrossTheDot(run) {
  const { com, seg } = waveformOf(outcomeOf(run).power, run.core.fields);
  return com.map((volts, line) => volts - seg[line]);
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

test('the MCCOG21605 sees 1.40 V RMS on a lit dot, and no direct voltage', () => {
  const volts = acrossTheDot(midas());
  expect(Math.sqrt(mean(volts.map((value) => value ** 2)))).toBeCloseTo(1.4, 2);
  expect(mean(volts)).toBeCloseTo(0);
});

test.each([
  [0x004c, 'inverts each frame', [240]],
  [0x014c, 'inverts every 77 lines', [77, 154, 231, 308, 385, 462]],
  [0x034c, 'inverts every 77 lines and each frame', [77, 154, 231, 240, 308, 385, 462]],
])('R02 = %i %s', (word, name, lines) => {
  const run = graphic(commands(2), data(word));
  // An unselected line is at -V0/b in the first polarity, and a selected one at +V0.
  const isFirst = acrossTheDot(run).map((volts, line) => (line % 240 === 0 ? volts > 0 : volts < 0));
  expect(isFirst.flatMap((first, line) => (line > 0 && first !== isFirst[line - 1] ? line : []))).toEqual(lines);
  expect(polarityName(run.core.fields)).toBe(name);
});
