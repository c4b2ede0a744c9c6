import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { DARK_LCD, MIDAS_LCD, midasDriver, OVERDRIVEN_LCD, PLAIN_C } from '../samples.mjs';
import { cliWith } from './lcd-lens';

const FILES = { 'good.lcd': MIDAS_LCD, 'dark.lcd': DARK_LCD, 'hot.lcd': OVERDRIVEN_LCD, 'notes.txt': '' };

test.each([
  ['check good.lcd --strict', 0],
  ['check dark.lcd', 0],
  ['check dark.lcd --strict', 1],
  ['check dark.lcd --rule contrast-high=error', 1],
  ['check dark.lcd --strict --rule contrast-high=off', 0],
  ['check good.lcd hot.lcd', 1],
  ['check good.lcd --vdd 5', 1],
])('%s exits with %i', (line, status) => {
  expect(cliWith(FILES)(line)).toMatchObject({ status, stderr: '' });
});

test.each([
  ['check', /missing required argument/],
  ['check absent.lcd', /cannot read absent\.lcd: there is no such file/],
  ['check notes.txt', /notes\.txt is not named as/],
  ['check good.lcd --format xml', /text, json, sarif/],
  ['check good.lcd --vdd 3,3', /3\.3/],
  ['check good.lcd --chip st7023', /Did you mean st7032/],
  ['check good.lcd --rule bussy=off', /Did you mean busy/],
  ['chek good.lcd', /Did you mean check/],
  ['', /Usage: lcd-lens/],
])('"%s" exits with 2, and names the cause without a stack', (line, cause) => {
  const { status, stderr } = cliWith(FILES)(line);
  expect(status).toBe(2);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a missing include folder is named, and stops nothing', () => {
  expect(cliWith(FILES)('check good.lcd -I absent')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('absent'),
  });
});

test('an unreadable file does not hide the findings in the others', () => {
  const { status, stdout } = cliWith(FILES)('check absent.lcd dark.lcd');
  expect(status).toBe(2);
  expect(stdout).toMatch(/^dark\.lcd:5:\d+: warning: .* \[contrast-high\]\n1 warning in 1 file/);
});

test('a folder is searched for sources, past hidden folders, node_modules and loops', () => {
  const cli = cliWith({
    'my src/deep/INIT.LCD': DARK_LCD,
    'my src/main.c': PLAIN_C,
    'README.md': '',
    '.git/a.lcd': DARK_LCD,
    'node_modules/b.lcd': DARK_LCD,
  });
  symlinkSync(cli.folder, join(cli.folder, 'my src/loop'), 'junction');
  symlinkSync(join(cli.folder, 'self.c'), join(cli.folder, 'self.c'));
  expect(cli.json('check . --format json')).toMatchObject({
    files: 2,
    displayFiles: 1,
    failures: [],
    findings: [{ code: 'contrast-high', severity: 'warning', file: 'my src/deep/INIT.LCD', line: 5 }],
  });
});

test('a fault that is reached from two files is told once', () => {
  const driver = midasDriver('#define CONTRAST 15').replace('int main(void)', 'void show(void)');
  const cli = cliWith({ 'lcd.h': driver, 'main.c': '#include "lcd.h"\nint main(void) { show(); }\n' });
  expect(cli.json('check . --format json').findings).toMatchObject([{ code: 'contrast-high', file: 'lcd.h' }]);
});

test('a file past the size limit is a `limit` error', () => {
  const { status, stdout } = cliWith({ 'huge.lcd': MIDAS_LCD + 'data 0x41\n'.repeat(900_000) })('check huge.lcd');
  expect(status).toBe(1);
  expect(stdout).toContain('[limit]');
});

test('control characters in a source do not reach the terminal', () => {
  const { stdout } = cliWith({ 'a.lcd': 'chip gw7707\nimage "\x1b[2J.png"\n' })('check a.lcd');
  expect(stdout).toContain('[2J.png');
  expect(stdout).not.toContain('\x1b');
});

test('SARIF is valid by the 2.1.0 schema, with rules, places and calls', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const validate = new Ajv({ schemaId: 'auto', format: 'full', validateSchema: false }).compile(schema);
  const cli = cliWith({ 'my src/dark.lcd': DARK_LCD, 'lcd.c': midasDriver().replace('3.0V', '5V') });
  const log = cli.json('check . absent.lcd --format sarif');
  expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...log, runs: [{ ...log.runs[0], results: [{ level: 'info' }] }] })).toBe(false);

  const [{ tool, results, invocations }] = log.runs;
  for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  expect(results.at(-1).locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'my%20src/dark.lcd' },
    region: { startLine: 5 },
  });
  expect(results.find(({ ruleId }) => ruleId === 'booster-supply').relatedLocations).not.toEqual([]);
  expect(invocations[0].executionSuccessful).toBe(false);
});
