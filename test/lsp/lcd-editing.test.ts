import { expect, test } from 'vitest';
import { serverFor } from './server';

const SOURCE = `# One
# Two
chip st7032
vdd 3.0V
const LEVEL = 4 # LEVEL here is prose
function_set IS=1
contrast C=level
follower Fon=1 Rab=x3.75
repeat 2 {
  data LEVEL + 1
  text "LEVEL"
}
cmd (LEVEL +
`;

async function open(text = SOURCE) {
  const server = await serverFor();
  return { server, document: await server.open('a.lcd', text) };
}

async function applyAction(server, document, needle, title) {
  const actions = await document.actions(needle);
  expect(actions.map((action) => action.title)).toContain(title);
  await server.apply(actions.find((action) => action.title === title).edit);
}

test('the outline nests', async () => {
  const { document } = await open();
  const symbols = await document.request('textDocument/documentSymbol');
  const names = ['chip', 'vdd', 'LEVEL', 'function_set', 'contrast', 'follower', 'repeat 2', 'cmd (LEVEL +'];
  expect(symbols.map(({ name }) => name)).toEqual(names);
  expect(symbols[6].children.map(({ name }) => name)).toEqual(['text "LEVEL"']);
});

test('comments and blocks fold', async () => {
  const { document } = await open();
  expect(await document.request('textDocument/foldingRange')).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 8, endLine: 10 },
  ]);
});

test('a constant leads to its definition and its uses', async () => {
  const { document } = await open();
  const { range } = await document.requestAt('textDocument/definition', 'level');
  expect(range).toEqual(document.rangeOf('LEVEL'));
  const uses = await document.requestAt('textDocument/references', 'LEVEL', { context: { includeDeclaration: false } });
  expect(uses.map((use) => use.range.start.line)).toEqual([6, 9, 12]);
});

test('renaming reaches every use, a half-typed one too, and no field, text or comment', async () => {
  const { server, document } = await open(SOURCE.replaceAll(/level/gi, 'C'));
  expect(await document.requestAt('textDocument/prepareRename', 'contrast |C')).toBeNull();
  await server.apply(await document.requestAt('textDocument/rename', 'C=|C', { newName: 'ALPHA' }));
  expect(document.text.match(/.*ALPHA.*/g)).toEqual([
    'const ALPHA = 4 # C here is prose',
    'contrast C=ALPHA',
    '  data ALPHA + 1',
    'cmd (ALPHA +',
  ]);
});

test('a name that would change the meaning is refused', async () => {
  const { document } = await open(`const OTHER = 1\n${SOURCE}`);
  const reasons = { other: /already defined/, '2x': /digit/, C0h: /number/, on: /field/ };
  for (const [newName, reason] of Object.entries(reasons)) {
    await expect(document.requestAt('textDocument/rename', 'LEVEL', { newName })).rejects.toThrow(reason);
  }
});

test('semantic tokens tell instructions, fields, meanings and constants apart', async () => {
  const { server, document } = await open('chip st7032\nconst A = 1\nfollower Fon=A Rab=x1.25\npower2');
  const { tokenTypes } = server.capabilities.semanticTokensProvider.legend;
  const { data } = await document.request('textDocument/semanticTokens/full');
  const found = [];
  for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
    start = data[at + 1] + (data[at] === 0 ? start : 0);
    line += data[at];
    found.push(`${document.text.split('\n')[line].slice(start, start + data[at + 2])}:${tokenTypes[data[at + 3]]}`);
  }
  expect(found.join(' ')).toBe(
    'chip:type st7032:enumMember const:keyword A:variable follower:function Fon:property A:variable Rab:property x1.25:enumMember',
  );
});

test('the formatter tidies, and keeps comments, line ends and faulty lines', async () => {
  const lines = (...all) => all.join('\r\n');
  const { document } = await open(
    lines(
      '',
      'CHIP   st7032;a',
      'vdd  3,3V',
      '',
      '',
      'const A=( 1 )',
      'repeat 2{ // b',
      '# c',
      'cmd 1 ,2',
      'display D = 1 # d',
      '   }',
    ),
  );
  const format = () => document.request('textDocument/formatting', { options: { tabSize: 2, insertSpaces: true } });
  await document.apply(await format());
  expect(document.text).toBe(
    lines(
      'chip st7032  ;a',
      'vdd  3,3V',
      '',
      'const A = (1)',
      'repeat 2 {     // b',
      '  # c',
      '  cmd 1, 2',
      '  display D=1  # d',
      '}',
      '',
    ),
  );
  expect(await format()).toEqual([]);
});

test('raw values become names by the table in force, and back', async () => {
  const { server, document } = await open('chip st7032\n  cmd 0x39, 0x14, 0x38, 0x14 # init\n');
  await applyAction(server, document, '0x14', 'Write as named instructions');
  expect(document.text.split('\n').slice(1, -1)).toEqual([
    '  function_set DL=1 N=1 DH=0 IS=1',
    '  bias_osc BS=1/5 F=4',
    '  function_set DL=1 N=1 DH=0 IS=0',
    '  shift SC=cursor RL=right # init',
  ]);
  await applyAction(server, document, undefined, 'Write as raw values');
  expect(document.text).toBe('chip st7032\n  cmd 0x39\n  cmd 0x14\n  cmd 0x38\n  cmd 0x14 # init\n');
});

test('a register write becomes a name in either raw form, unless a name would send other bits', async () => {
  const { server, document } = await open('chip gw7707\ncmd 4\ndata 0x0461\nreg 5 0x016A\n');
  await applyAction(server, document, 'data', 'Write as power2 TC=0 BS=1/13 BT=x10 VRG=1');
  await applyAction(server, document, 'power2', 'Write as reg 0x04 0x0461');
  expect(document.text).toBe('chip gw7707\nreg 0x04 0x0461\nreg 5 0x016A\n');
  expect((await document.actions('0x016A')).filter(({ kind }) => kind === 'refactor.rewrite')).toEqual([]);
});

test('a misspelt name has a fix', async () => {
  const { server, document } = await open('chip st7032\nfolower Fon=1');
  expect((await document.diagnostics()).map(({ message }) => message).join()).toContain('Did you mean follower?');
  await applyAction(server, document, 'folower', 'Change to follower');
  expect(document.text).toBe('chip st7032\nfollower Fon=1');
});

test('names explain themselves on hover', async () => {
  const { document } = await open(`${SOURCE}power_icon Bon=1 C=0\ndisplay D=1\nbias_osc BS=\n`);
  expect(await document.hover('follower')).toContain('Follower Control');
  expect(await document.hover('bias_osc')).toContain('Needs IS=1');
  // V0 = gain × 3.0 V × (4 + 36) / 100.
  expect(await document.hover('Rab')).toMatch(/\| 4 \| ×2 \| V0 = 2.4 V[\s\S]*\*\*V0 = 4.5 V/);
  expect(await document.hover('level')).toMatch(/LEVEL` = 4 = 0x04[\s\S]*Contrast/);
  expect(await document.hover('repeat')).toContain('Runs a block');
});

test('an editor that can register features late gets them for .lcd alone', async () => {
  const server = await serverFor({ capabilities: { textDocument: { formatting: { dynamicRegistration: true } } } });
  expect(server.capabilities.documentFormattingProvider).toBeUndefined();
  const asked = new Promise((resolve) =>
    server.connection.onRequest('client/registerCapability', (params) => resolve(params) ?? null),
  );
  await server.open('a.lcd', 'chip st7032');
  expect((await asked).registrations).toMatchObject([
    { method: 'textDocument/formatting', registerOptions: { documentSelector: [{ language: 'lcd' }] } },
  ]);
});

test('a C file is left to its own extension', async () => {
  const document = await (await serverFor()).open('a.c', 'int  main( ) { }');
  expect(await document.request('textDocument/formatting', { options: { tabSize: 2, insertSpaces: true } })).toBeNull();
});
