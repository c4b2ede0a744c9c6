import { expect, test } from 'vitest';
import { serverFor } from './server';

const MIDAS = 'module mccog21605\nvdd 3.0V\ncmd 0x39 0x14 0x74 0x54 0x6F 0x0C\n';

/** Answers a request at the `|` of each text, in one server. */
async function asker(method, files = {}) {
  const server = await serverFor({ files });
  const document = await server.open('a.lcd', '');
  return async (text) => {
    await document.change(undefined, text.replace('|', ''));
    const position = document.rangeAt(text.indexOf('|'), 0).start;
    return { document, answer: await document.request(`textDocument/${method}`, { position }) };
  };
}

async function completer(files = {}) {
  const ask = await asker('completion', files);
  const items = async (text) => (await ask(text)).answer.items;
  return { ask, items, labels: async (text) => (await items(text)).map(({ label }) => label) };
}

test("statements are the language's, the board's and this chip's", async () => {
  const { labels } = await completer();
  const offered = await labels(`${MIDAS}fol|`);
  expect(offered).toEqual(expect.arrayContaining(['follower', 'wait', 'glyph', 'vdd']));
  expect(offered.filter((label) => ['power2', 'reg', 'entry', 'target'].includes(label))).toEqual([]);
  expect(await labels('chip gw7707\nrepeat 2 { |')).toEqual(expect.arrayContaining(['power2', 'reg', 'image']));
  expect((await labels('|')).slice(0, 2)).toEqual(['chip', 'module']);
});

test('fields are those not given yet', async () => {
  const { labels } = await completer();
  expect(await labels(`${MIDAS}function_set DL=1 | IS=1`)).toEqual(['N', 'DH']);
  expect(await labels(`${MIDAS}entry_mode I/D=1 |`)).toEqual(['S']);
});

test('each value has its meaning, and the V0 and picture that it would give', async () => {
  const { items } = await completer();
  const details = async (text) => Object.fromEntries((await items(text)).map(({ label, detail }) => [label, detail]));
  // V0 = gain × 3.0 V × (4 + 36) / 100.
  expect(await details(`${MIDAS}follower Rab=|`)).toMatchObject({
    x2: '×2 → V0 = 2.4 V, blank',
    'x3.75': '×3.75 → V0 = 4.5 V, good',
  });
  // V0 = (8 + CT × 0.025) × 1.8 V, with the VRG of this very line.
  expect((await details('chip gw7707\nvdd 3V\npower2 VRG=1\ncontrast CT=|'))[106]).toContain('V0 = 19.17 V');
  const boosts = await details('chip gw7707\nvdd 3V\npower2 BT=|');
  expect(Object.keys(boosts)).toEqual(['x4', 'x6', 'x8', 'x10']);
  expect(boosts.x10).toContain('VOUT = 30 V');
});

test('a value replaces all of a half-typed meaning', async () => {
  const { document, answer } = await (await completer()).ask('chip gw7707\npower2 BS=1/1| VRG=1');
  await document.apply([answer.items.find(({ label }) => label === '1/13').textEdit]);
  expect(document.text).toBe('chip gw7707\npower2 BS=1/13 VRG=1');
});

test.each([
  'chip gw7707\npower2 BS=1/13',
  'chip gw7707\npower2 BS=1',
  'chip gw7707\npower2 BT=X10',
  'chip gw7707\ndriver_control NL=1/160',
  'chip gw7707\ncontrast CT=10',
  'chip gw7707\nreg 4',
  'chip gw7707\nconst CT = 9\ncontrast CT',
  `${MIDAS}follower Rab=x1`,
  `${MIDAS}follower Rab=x5`,
  `${MIDAS}wait 20ms`,
  `${MIDAS}wait 2`,
  `${MIDAS}const MSB = 1\nwait 20 ms`,
  `${MIDAS}const CONTRAST = 1\nconst C = 2\ncmd C`,
  `${MIDAS}const C0_HIGH = 1\ncmd C0h`,
  `${MIDAS}i2c 0x3`,
  `${MIDAS}HOME`,
  'temp 20C',
  'vdd 3V',
  'size 2x4',
])('what is typed leads the list, or there is none: %j', async (text) => {
  const { document, answer } = await (await completer()).ask(`${text}|`);
  const [first] = answer.items;
  expect(answer.items.filter(({ preselect }) => preselect)).toEqual(first ? [first] : []);
  await document.apply(first ? [first.textEdit] : []);
  expect(document.text).toBe(text);
});

test('an amount is offered only what goes on from it, and the editor asks again at each key', async () => {
  const { ask, labels } = await completer();
  expect(await labels(`${MIDAS}wait 2|`)).toEqual(['2', '2ms', '200ms']);
  expect((await ask(`${MIDAS}wait |`)).answer.isIncomplete).toBe(true);
  expect(await labels('module 1602|')).toContain('lcd1602');
});

test('settings, waits, registers, constants and pictures complete, and comments and text do not', async () => {
  const { labels } = await completer({ 'logo.png': '', 'notes.txt': '', 'art/b.png': '' });
  expect(await labels('module |')).toContain('dogm163');
  expect(await labels(`${MIDAS}wait |`)).toEqual(['40ms', '2ms', '200ms', 'ready']);
  expect(await labels('chip tr7707\nreg |')).toContain('0x04');
  expect(await labels(`${MIDAS}const A = 1\ndata |\nconst B = 2`)).toEqual(['A']);
  expect((await labels('chip gw7707\nimage "|"')).sort()).toEqual(['art', 'logo.png']);
  expect(await labels(`${MIDAS}# a |`)).toEqual([]);
  expect(await labels(`${MIDAS}text "a|"`)).toEqual([]);
});

test('signature help follows the cursor', async () => {
  const ask = await asker('signatureHelp');
  const active = async (text) => {
    const { signatures, activeSignature = 0, activeParameter } = (await ask(text)).answer;
    const { label, parameters } = signatures[activeSignature];
    return [label, label.slice(...parameters[activeParameter].label)];
  };
  expect(await active(`${MIDAS}display |`)).toEqual(['display D= C= B=', 'D=']);
  expect(await active(`${MIDAS}display B=|`)).toEqual(['display D= C= B=', 'B=']);
  expect(await active(`${MIDAS}display D=1 |`)).toEqual(['display D= C= B=', 'C=']);
  expect(await active(`${MIDAS}at 1 + 1 |`)).toEqual(['at ROW COLUMN', 'COLUMN']);
  expect(await active(`${MIDAS}i2c 0x3E 0 1 |`)).toEqual(['i2c ADDRESS BYTE…', 'BYTE…']);
  expect(await active('chip rw1073\nfunction_set BE=|')).toEqual(['function_set DL= N= RE= BE=', 'BE=']);
});
