import { describe, expect, test } from 'vitest';
import { boardFor } from '../../extension/core/board/defaults';
import { runTrace } from '../../extension/core/run';
import { EventKind, TraceBuilder } from '../../extension/core/trace';
import { bench, DIP205, LCD1602, MIDAS_3V } from './bench';

describe('I²C', () => {
  test('Co=1 frames one byte, and Co=0 the rest', async () => {
    const { lines } = await bench(`${MIDAS_3V}i2c 0x3E 0x80 0xC0 0xC0 'a' 0x80 0xC2 0x40 'b' 'c'`);
    expect(lines).toEqual(['', 'a bc']);
  });

  test('traffic to another device reaches nothing, but takes its time', async () => {
    const { lines } = await bench(`${MIDAS_3V}cmd 1\ni2c 0x68 0x40 'x' 1 2 3 4 5 6 7 8 9 10\ni2c 0x3E 0x40 'a'`);
    expect(lines[0]).toBe('a');
  });

  test.each([
    ['340kHz', 'abcd'],
    ['350kHz', 'ac'],
  ])('a stream at %s shows "%s", since nine clocks must cover 26.3 µs', async (clock, shown) => {
    expect((await bench(`${MIDAS_3V}bus i2c ${clock}\ni2c 0x3E 0x40 'a' 'b' 'c' 'd'`)).lines[0]).toBe(shown);
  });

  test('a PCF8574 backpack latches as E falls', async () => {
    const strobes = (rs, ...nibbles) =>
      nibbles
        .map((nibble) => `i2c 0x27 ${(nibble << 4) | 0x0c | rs} ${(nibble << 4) | 0x08 | rs}\nwait 5ms\n`)
        .join('');
    const { commands, lines } = await bench(
      `chip hd44780\nwait 50ms\n${strobes(0, 3, 3, 3, 2, 2, 8, 0, 12)}${strobes(1, 4, 1)}`,
    );
    expect([commands, lines[0]]).toEqual([[0x30, 0x30, 0x30, 0x20, 0x28, 0x0c], 'A']);
  });
});

test("the serial port takes the datasheet's example, 10110001 from D0, and needs one start byte", async () => {
  const { commands, lines } = await bench(`${DIP205}spi 0xF8 0b1011_0000 0b0001_0000\nspi 0xFA 0x80 0x20 0x40 0x20`);
  expect([commands.at(-1), lines[0]]).toEqual([0b1000_1101, `${' '.repeat(13)}AB`]);
});

test.each([
  ['8-bit mode', ''],
  ['4-bit mode', 'nibble 2\n'],
  ['the middle of a byte', 'nibble 2\nnibble 8\n'],
])('the wake-up 3, 3, 3, 2 reaches 4-bit mode from %s', async (_, before) => {
  const wakeUp = [3, 3, 3, 2].map((nibble) => `nibble ${nibble}\nwait 5ms\n`).join('');
  expect((await bench(`chip hd44780\n${before}${wakeUp}nibble 2 8 0 14`)).fields).toMatchObject({
    DL: 0,
    N: 1,
    D: 1,
    C: 1,
  });
});

test('a 7707 on an 8-bit bus takes the high byte first', () => {
  const trace = new TraceBuilder();
  for (const byte of [0x00, 0x04]) trace.add(EventKind.CommandByte, byte);
  for (const byte of [0x04, 0x61]) trace.add(EventKind.DataByte, byte);
  const run = runTrace(trace.build({ startsAtPowerOn: false, exactTiming: true }), boardFor({ chip: 'tr7707' }));
  expect(run.core.fields).toMatchObject({ BS: 4, BT: 6, VRG: 1 });
});

describe('time', () => {
  const shown = async (text) => (await bench(`${text}\ntext "a"`)).lines[0];

  test.each([
    ['ST7032', MIDAS_3V, 1080],
    ['ST7032 at 540 kHz', `${MIDAS_3V}fosc 540kHz\n`, 760],
    ['RW1073', DIP205, 1530],
    ['RW1073 with six dots', `${DIP205}cmd 0x34 0x0D 0x30\n`, 1836],
    ['HD44780', LCD1602, 1520],
  ])('a clear keeps the %s busy for its tabulated time', async (_, init, microseconds) => {
    expect(await shown(`${init}clear\nwait ${microseconds - 5}us`)).toBe('');
    expect(await shown(`${init}clear\nwait ${microseconds}us`)).toBe('a');
  });

  test.each([
    ['st7032', 'cmd 0x80', 26.3],
    ['st7032', 'data 0x20', 26.3],
    ['st7032', 'cmd 0x02', 1080],
    ['rw1073', 'cmd 0x80', 39],
    ['rw1073', 'data 0x20', 43],
    ['rw1073', 'cmd 0x02', 1530],
  ])('on the %s, %s takes %d µs', async (chip, write, microseconds) => {
    const init = `chip ${chip}\nbus parallel8 1MHz\nwait 50ms\ncmd 0x0C\nwait 1ms\n${write}\n`;
    // The next write takes one clock to arrive.
    expect(await shown(`${init}wait ${Math.floor(microseconds) - 2}us`)).toBe('');
    expect(await shown(`${init}wait ${Math.ceil(microseconds) - 1}us`)).toContain('a');
  });

  test('polling the busy flag is enough', async () => {
    expect(await shown(`${LCD1602}clear\nwait ready`)).toBe('a');
  });

  test('ordinary writes are timed only on a bus with a known clock', async () => {
    const init = 'chip hd44780\nwait 50ms\ncmd 0x0C\nwait 50us\ntext "b"\n';
    expect(await shown(init)).toBe('ba');
    expect(await shown(`${init}bus parallel8 1MHz`)).toBe('b');
  });
});
