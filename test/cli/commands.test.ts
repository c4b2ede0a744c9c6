import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { DARK_LCD, MIDAS_LCD, midasDriver, PLAIN_C } from '../samples.mjs';
import { cliWith } from './lcd-lens';

test.each(['check', 'run', 'render', 'explain', 'export', 'lsp'])('%s --help has the flags and an example', (name) => {
  const { status, stdout } = cliWith()(`${name} --help`);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`--vdd.*--define.*Examples?:\\s+lcd-lens ${name} `, 's'));
});

test('render drives more of a white-on-blue glass white when V0 is too high', () => {
  const cli = cliWith({ 'good.lcd': MIDAS_LCD, 'dark.lcd': DARK_LCD });
  const [good, dark] = ['good', 'dark'].map((name) => {
    expect(cli(`render ${name}.lcd -o ${name}.png`).status).toBe(0);
    const { data, width, height } = decode(readFileSync(join(cli.folder, `${name}.png`)));
    expect(width).toBeGreaterThan(2 * height);
    return data.filter((red, index) => index % 4 === 0 && red > 128).length;
  });
  expect(good).toBeGreaterThan(0);
  expect(dark).toBeGreaterThan(5 * good);
});

test('explain follows the instruction table, and shows the working', () => {
  const cli = cliWith();
  expect(cli('explain --chip st7032 --vdd 3 0x39 74h 0x54, 0b01101111').stdout).toMatch(/3\.75 × .* = 4\.5 V/);
  expect(cli('explain --chip gw7707 --vdd 3 5 106 4 0x0461').stdout).toContain('(8 + 106 × 0.025) × 1.8 V = 19.17 V');
});

test('export turns C into a .lcd file that gives the same picture', () => {
  const { stdout } = cliWith({ 'lcd.c': midasDriver() })('export lcd.c --to lcd');
  const { power, glass } = cliWith({ 'a.lcd': stdout }).json('run a.lcd --json');
  expect([power.v0, glass.text[0].trim()]).toEqual([4.5, 'Hello']);
});

test.each([
  ['explain 0x38', /--chip/],
  ['explain --chip st7032 6C', /Did you mean 0x6C/],
  ['explain --chip st7032 0x138', /8 bits/],
  ['render a.lcd', /--output/],
  ['render a.lcd -o absent/a.png', /cannot write absent\/a\.png/],
  ['render a.lcd -o a.lcd', /\.png/],
  ['render main.c -o a.png', /No display code/],
  ['export a.lcd --to rust', /c-table, c-calls, arduino, lcd/],
  ['export broken.lcd --to c-table', /broken\.lcd:4:.*incomplete/s],
  ['run .', /not a file/],
])('"%s" exits with 2, and names the cause', (line, cause) => {
  const files = { 'a.lcd': MIDAS_LCD, 'broken.lcd': MIDAS_LCD.replace('0x14', '0x1G'), 'main.c': PLAIN_C };
  expect(cliWith(files)(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});
