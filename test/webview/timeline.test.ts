import { expect, test } from 'vitest';
import { foldSteps, paceOf, rowOfStep, unfold } from '../../webview/model/timeline';
import { describeRow } from '../../webview/model/words';
import { commands, data, graphic, midas, text, wait } from './runs';

const foldsOf = (run) =>
  foldSteps(run.steps)
    .filter(({ isFold }) => isFold)
    .map((row) => describeRow(run, row));

test('text is folded, with the pauses between its characters but not across a long wait', () => {
  const paced = [...'Hello'].flatMap((letter) => [...text(letter), ...wait(50)]);
  const run = midas(paced, wait(1e6), text('World'), commands(0xc0), text('Hi'));
  expect(foldsOf(run)).toEqual(['“Hello” 5 bytes to DDRAM', '“World” 5 bytes to DDRAM']);
});

test('lost writes are folded apart from those that arrive', () => {
  expect(foldsOf(midas(commands(0x01), text('Lost'), wait(2000), text('Found')))).toEqual([
    '“Lost” 4 bytes',
    '“Found” 5 bytes to DDRAM',
  ]);
});

test('a full frame is one row, which opens into all of its words and plays in two seconds', () => {
  const run = graphic(commands(9), data(...Array(19200).fill(0)));
  const rows = foldSteps(run.steps);
  const frame = rows.at(-1);
  expect(describeRow(run, frame)).toBe('19200 words to display RAM');
  expect(rows[rowOfStep(rows, 5000)]).toBe(frame);
  const opened = unfold(rows, new Set([frame.first]));
  expect(opened).toHaveLength(rows.length + 19200);
  expect(opened[rowOfStep(opened, 5000)]).toMatchObject({ first: 5000, last: 5000, parent: frame.first });
  expect(paceOf(rows)(5000)).toBe(9600);
});
