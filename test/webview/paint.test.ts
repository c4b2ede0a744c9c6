import { describe, expect, test } from 'vitest';
import { dotNear, layoutGlass, scaleToFit } from '../../extension/core/glass/layout';
import { imageOf, renderGlass, sceneOf, shapeOf } from '../../extension/core/glass/paint';
import { outcomeOf } from '../../extension/core/outcome';
import { commands, data, graphic, midas, runOf, text } from './runs';

const sceneFor = (run, board = {}) => sceneOf(outcomeOf(run, { ...run.board, ...board }), run.core.picture());

/** The colour at the first pixel of a dot. */
function colourOf(scene, x, y) {
  const { across, down } = layoutGlass(shapeOf(scene), 4);
  const start = (down.starts[y] * across.length + across.starts[x]) * 4;
  return [...imageOf(scene, 4).data.subarray(start, start + 3)];
}

const brightness = (...dot) => colourOf(...dot).reduce((sum, channel) => sum + channel);

describe('layout', () => {
  test('the MCCOG21605 has the lengths of its datasheet, at 0.05 mm a pixel', () => {
    const { across, down } = layoutGlass(shapeOf(sceneFor(midas())), 12);
    const mm = (pixels) => Number((pixels * 0.05).toFixed(2));
    const measure = ({ dots, starts, length }, cell) => ({
      dot: mm(dots.filter((dot) => dot === 0).length),
      pitch: mm(starts[1] - starts[0]),
      cellPitch: mm(starts[cell] - starts[0]),
      active: mm(dots.findLastIndex((dot) => dot >= 0) + 1 - starts[0]),
      view: Math.round(mm(length)),
    });
    expect(measure(across, 5)).toEqual({ dot: 0.55, pitch: 0.6, cellPitch: 3.55, active: 56.2, view: 61 });
    expect(measure(down, 8)).toEqual({ dot: 0.65, pitch: 0.7, cellPitch: 5.95, active: 11.5, view: 15 });
  });

  test.each([1, 2, 3, 5, 7, 16])('at scale %i all dots are one size, and each is found again', (scale) => {
    for (const axis of ['across', 'down'].map((side) => layoutGlass(shapeOf(sceneFor(midas())), scale)[side])) {
      const sizes = axis.starts.map((_, dot) => axis.dots.filter((other) => other === dot).length);
      expect(new Set(sizes).size).toBe(1);
      expect(axis.starts.map((start) => dotNear(axis, start))).toEqual(axis.starts.map((_, dot) => dot));
      expect(dotNear(axis, 0)).toBe(-1);
    }
  });

  test('the scale that fits is the largest', () => {
    const shape = shapeOf(sceneFor(graphic()));
    expect([100, 655, 656, 2000].map((width) => scaleToFit(shape, width, 800))).toEqual([1, 1, 2, 3]);
  });
});

describe('colours', () => {
  test('the MCCOG21605 is white on blue, and the LCD1602 dark on yellow-green', () => {
    const negative = sceneFor(midas(text('H')));
    expect(Math.min(...colourOf(negative, 0, 3))).toBeGreaterThan(170);
    const [red, green, blue] = colourOf(negative, 1, 1);
    expect(blue).toBeGreaterThan(2 * Math.max(red, green));

    const positive = sceneFor(runOf({ module: 'lcd1602' }, commands(0x38, 0x0c), text('H')));
    expect(brightness(positive, 0, 3)).toBeLessThan(brightness(positive, 1, 1) / 2);
  });

  test('dots fade and darken steadily with the supply', () => {
    const run = midas(text('H'));
    const supplies = [2.6, 2.8, 3, 3.2, 3.4];
    for (const x of [0, 1]) {
      const levels = supplies.map((vdd) => brightness(sceneFor(run, { vdd }), x, 1));
      expect(levels).toEqual([...new Set(levels)].sort((one, other) => one - other));
    }
  });

  test('the ideal picture ignores the voltages', () => {
    const run = midas(text('H'));
    const ideal = (vdd) => imageOf({ ...sceneFor(run, { vdd }), glass: undefined }, 2).data;
    expect(ideal(2)).toEqual(ideal(3));
  });

  test('too much V0 in one-line mode darkens only the first row', () => {
    const scene = sceneFor(runOf({ module: 'lcd1602', v0: 7, vlcd: 4 }, commands(0x30, 0x0c)));
    expect(brightness(scene, 40, 4)).toBeLessThan(brightness(scene, 40, 12) / 2);
  });

  test('each of the 16 greys is lighter than the one before', () => {
    const ramp = [0x0123, 0x4567, 0x89ab, 0xcdef];
    const scene = sceneFor(graphic(commands(8), data(0x7826), commands(9), data(...ramp)));
    const levels = Array.from({ length: 16 }, (_, level) => brightness(scene, 0x26 * 4 + level, 0x78));
    expect(levels).toEqual([...new Set(levels)].sort((one, other) => one - other));
  });

  test('an unknown character has a colour that no glass has', () => {
    const [red, , blue] = colourOf(sceneFor(midas(data(Number.NaN))), 2, 3);
    expect(red).toBeGreaterThan(blue);
  });

  test('the icon row appears above the text once icon RAM is written', () => {
    const run = midas(commands(0x5c, 0x40), data(0b10000));
    expect(renderGlass(outcomeOf(run)).height).toBeGreaterThan(renderGlass(outcomeOf(midas())).height);
    expect(brightness(sceneFor(run), 0, 16)).toBeGreaterThan(brightness(sceneFor(run), 1, 16) * 1.5);
  });
});
