import { describe, expect, test } from 'vitest';
import { analyseLcd, DIP205, MIDAS_3V } from '../core/bench';
import { analyseText, faultsOf } from '../helpers';
import { fixed } from './apply';

describe('in .lcd', () => {
  test.each([
    ['an instruction gets a control byte', '0x0E', '0x00 0x0E'],
    ['so does an address that looks like one', '0xC0', '0x00 0xC0'],
    ['and a stream of instructions', '0x38 0x0C', '0x00 0x38 0x0C'],
    ['and text', "'a' 'b'", "0x40 'a' 'b'"],
    ['a decimal 40 is corrected', "40 'a'", "64 'a'"],
    ['a second address is removed', '0x7C 0x00 0x0C', '0x00 0x0C'],
    ['Co is cleared before a stream', "0xC0 'a' 'b'", "0x40 'a' 'b'"],
    ['Co is set between characters', "0x40 'a' 0x40 'b' 0x40 'c'", "0xC0 'a' 0xC0 'b' 0x40 'c'"],
    ['each instruction before text is framed', "0x00 0x0C 0xC0 0x40 'a'", "0x80 0x0C 0x80 0xC0 0x40 'a'"],
  ])('%s', async (_, wrong, right) => {
    const fix = fixed(await analyseLcd(`${MIDAS_3V}i2c 0x3E ${wrong}`), 'control-byte');
    expect([fix.text, faultsOf(fix.after)]).toEqual([`${MIDAS_3V}i2c 0x3E ${right}`, []]);
  });

  test.each([
    ['0x5F 0x01 0x04', '0xFA 0x80 0x20'],
    ['0xFA 0x01 0x04', '0xFA 0x80 0x20'],
  ])('the serial bytes %s become %s, which is an A', async (wrong, right) => {
    const { text, after } = fixed(await analyseLcd(`${DIP205}spi ${wrong}`), 'control-byte');
    expect([text, after.outcome.run.core.picture().text[0].trimEnd()]).toEqual([`${DIP205}spi ${right}`, 'A']);
  });

  test.each([`${MIDAS_3V}i2c 0x3E 0xC5 'a'`, `${MIDAS_3V}i2c 0x3E 0x80 0x0C 0x80`, `${DIP205}spi 0xF8 0x38`])(
    'bytes that leave the intent in doubt get no fix (%#)',
    async (text) => {
      expect(fixed(await analyseLcd(text), 'control-byte')).toBeUndefined();
    },
  );
});

describe('in C', () => {
  const sender = (name, ...bytes) => `void ${name}(uint8_t value) {
  Wire.beginTransmission(0x3E);
${[...bytes, 'value'].map((byte) => `  Wire.write(${byte});`).join('\n')}
  Wire.endTransmission();
}`;
  const sketch = (command, data) => `// lcd-lens: module mccog21605, vdd 3.3V
#include <Wire.h>
${command}
${data}
void setup() {
  delay(40);
  command(0x38); command(0x39); command(0x14); command(0x70); command(0x56); command(0x6C);
  delay(200);
  command(0x38); command(0x0C); command(0x80);
  data('H'); data('i');
}
`;
  const [COMMAND, DATA] = [sender('command', '0x00'), sender('data', '0x40')];

  test.each([
    ["a wrapper's missing control byte for instructions", sender('command'), DATA],
    ["a wrapper's missing control byte for data", COMMAND, sender('data')],
    ['a wrong control byte for instructions', sender('command', '0x08'), DATA],
    ['a wrong control byte for data', COMMAND, sender('data', '0x04')],
    ['an address that is sent twice', sender('command', '0x7C', '0x00'), DATA],
  ])('%s', async (_, command, data) => {
    const fix = fixed(await analyseText('a.ino', sketch(command, data)), 'control-byte');
    expect(fix?.text).toBe(sketch(COMMAND, DATA));
    expect([faultsOf(fix.after), fix.after.outcome.run.core.picture().text[0].trimEnd()]).toEqual([[], 'Hi']);
  });

  test.each([
    ['an array', 'uint8_t both[] = {0x04, value}; HAL_I2C_Master_Transmit(&hi2c1, 0x7C, both, 2, 100);'],
    ['a register address', 'HAL_I2C_Mem_Write(&hi2c1, 0x7C, 0x04, 1, &value, 1, 100);'],
  ])('a wrong control byte in %s', async (_, body) => {
    const command = 'void command(uint8_t value) { HAL_I2C_Mem_Write(&hi2c1, 0x7C, 0x00, 1, &value, 1, 100); }';
    const text = sketch(command, `void data(uint8_t value) { ${body} }`);
    expect(fixed(await analyseText('a.ino', text), 'control-byte')?.text).toBe(text.replace('0x04', '0x40'));
  });

  test('a wrapper that sends both instructions and text gets neither control byte', async () => {
    const text = sketch(sender('command'), 'void data(uint8_t value) { command(value); }');
    expect(fixed(await analyseText('a.ino', text), 'control-byte')).toBeUndefined();
  });
});
