import { expect, test } from 'vitest';
import { MIDAS_3V } from '../core/bench';
import { serverFor } from './server';

async function applied(name, text, needle, title) {
  const server = await serverFor();
  const document = await server.open(name, text);
  const actions = await document.actions(needle);
  const action = actions.find((each) => title.test(each.title));
  expect(action, actions.map((each) => each.title).join('\n')).toBeDefined();
  await server.apply(action.edit);
  return { action, actions, document };
}

test('findings with one cause share one preferred fix, which mends them all', async () => {
  const { action, actions, document } = await applied(
    'a.lcd',
    MIDAS_3V.replace('3.0V', '5V'),
    '0x74 0x54 0x6F',
    /^Set contrast for 5 V/,
  );
  expect(action).toMatchObject({ kind: 'quickfix', isPreferred: true });
  expect(actions.filter(({ title }) => title.startsWith('Set contrast'))).toEqual([action]);
  expect(await document.codes()).toEqual([]);
});

test('in C, a fix goes to the define', async () => {
  const text =
    '// lcd-lens: chip tr7707, vdd 3.3V\n#define POWER 0x0461\nconst int lcd_init[][2] = {{1, 0}, {4, POWER}, {5, 106}, {3, 0x70}, {7, 1}};\n';
  const { document } = await applied('a.c', text, 'POWER}', /^Lower the booster to ×8 \(26.4 V\)/);
  expect(document.text).toBe(text.replace('0x0461', '0x0441'));
});

test.each([
  [/for this line/, '# lcd-lens: disable-next-line busy\ntext'],
  [/for this file/, '# lcd-lens: disable busy\nmodule'],
])('a finding can be silenced %s', async (title, written) => {
  const { document } = await applied('a.lcd', `${MIDAS_3V}clear\ntext "a"\n`, '"a"', title);
  expect(document.text).toContain(written);
  expect(await document.codes()).toEqual([]);
});
