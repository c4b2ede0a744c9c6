import { expect, test } from 'vitest';
import { GW7707, MIDAS_3V } from '../core/bench';
import { serverFor } from './server';

const DRIVER = `// lcd-lens: module aqm1602, vdd 3.3V
#include <Wire.h>
#define FOLLOWER 0x6C
void send(uint8_t control, uint8_t value) {
  Wire.beginTransmission(0x3E);
  Wire.write(control);
  Wire.write(value);
  Wire.endTransmission();
}
const uint8_t INIT[] = {0x38, 0x39, 0x14, 0x70, 0x56, FOLLOWER};
void start() { for (uint8_t each : INIT) send(0x00, each); }
void print(const char *text) { while (*text) send(0x40, *text++); }
void setup() {
  int unrelated = 77;
  delay(40);
  start();
  delay(200);
  send(0x00, 0x0C);
  print("*a_b*");
}
`;

const open = async (name, text) => (await serverFor()).open(name, text);

test('a register value gives its fields, and V0 with its working', async () => {
  const document = await open('a.lcd', GW7707);
  const hover = await document.hover('0x0461');
  for (const part of [
    'Power Control 2',
    '1/13 bias',
    '×10',
    'VOUT2 = 3 V × 10 = 30 V',
    'V0 = (8 + 106 × 0.025) × 1.8 V = 19.17 V',
  ]) {
    expect(hover).toContain(part);
  }
  expect(await document.hover('0x04 ')).toBe(hover);
});

test.each([
  ['mccog21605', /Midas MCCOG21605.*16x2[\s\S]*4.5 V at 1\/5 bias/],
  ['3.0V', /2.7 V to 5.5 V[\s\S]*= 4.5 V/],
  ['200ms', /Needed after the follower starts: 200 ms[\s\S]*enough/],
  ['Zebra', /Character: "Z"[\s\S]*```text\n██████████/],
  ['read status', /ready, address 0x05/],
  ['0x3E', /I²C address[\s\S]*0x7C/],
  ['0x40', /Control byte[\s\S]*RS.*data/],
  ['cmd 0x38 0x39', /Sends 6 values[\s\S]*- 0x6F Follower Control: follower on, ×3.75/],
])('in .lcd, %s explains itself', async (needle, pattern) => {
  const document = await open('a.lcd', `${MIDAS_3V}text "Zebra"\nread status\ni2c 0x3E 0x40 33\n`);
  expect(await document.hover(needle)).toMatch(pattern);
});

test.each([
  ['a table entry', '0x56', /Power, Icon and Contrast[\s\S]*booster on/],
  ['a macro', 'FOLLOWER}', /V0 = 2 × 3.3 V × \(32 \+ 36\)\/100 = 4.49 V/],
  ["a macro's definition", '0x6C', /Follower Control/],
  ["a macro's name, where it is defined", 'FOLLOWER 0x6C', /Follower Control/],
  ['a call', 'start();', /Sends 6 values[\s\S]*- 0x38 Function Set/],
  ['a call with text, which stays text', 'print("', /Text "\\\*a\\_b\\\*"/],
  ['a delay', '200', /Needed after the follower starts/],
  ['a setting', 'aqm1602', /made for 4.6 V/],
])('in C, %s explains itself', async (_, needle, pattern) => {
  expect(await (await open('a.ino', DRIVER)).hover(needle)).toMatch(pattern);
});

test('what never reaches the display has no hover', async () => {
  expect(await (await open('a.ino', DRIVER)).hover('77')).toBeUndefined();
});

test("a library's call lists all that it sends, what its arguments chose included", async () => {
  const text =
    '#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\nvoid setup() { lcd.begin(16, 2); }\n';
  expect(await (await open('a.ino', text)).hover('begin')).toMatch(
    /0x20 Function Set.*\n- 0x28 Function Set.*\n- 0x0C/,
  );
});

test.each([
  ['a.c', DRIVER, '0x70'],
  ['a.c', DRIVER, '0x56'],
  ['a.lcd', 'module aqm1602\nvdd 3.3V\ncmd 0x39\ncontrast C=0\npower_icon Bon=1 C=2\ncmd 0x6C 0x0C', 'power_icon'],
])('the final V0 comes before all else, which may be cut off', async (name, text, needle) => {
  // 2 × 3.3 V × (32 + 36) / 100.
  expect((await (await open(name, text)).hover(needle)).split('\n')[0]).toMatch(/^V0 = .* = 4\.49 V in the end$/);
});

test.each([
  ['0x64 0x0C', 'No drive voltage'],
  ['0x6C 0x08', 'Display off'],
])('after %s the lens says "%s"', async (ending, verdict) => {
  const document = await open('a.lcd', `module aqm1602\nvdd 3.3V\ncmd 0x39 0x70 0x56 ${ending}`);
  const [lens] = await document.request('textDocument/codeLens');
  expect(lens.command.title.split(' · ')[0]).toBe(verdict);
});
