import { describe, expect, test } from 'vitest';
import { analyseText, labelsOf } from '../helpers';
import { INIT, INIT_BYTES, read } from './shown';

/** A driver whose one way out is `send(control, byte)`. */
const driver = (send, head = '') => `${head}
void send(uint8_t control, uint8_t byte) { uint8_t both[2] = { control, byte }; ${send}; }
void start(void) {
  static const uint8_t steps[] = { ${INIT_BYTES} };
  for (int i = 0; i < sizeof steps; i++) { send(0x00, steps[i]); delay_ms(200); }
  send(0x40, 'H');
}`;

describe('ways out over I²C', () => {
  test.each([
    ['Arduino', 'Wire.beginTransmission(0x3E); Wire.write(control); Wire.write(byte); Wire.endTransmission()'],
    ['STM32 HAL', 'HAL_I2C_Master_Transmit(&hi2c1, 0x3E << 1, both, 2, 100)'],
    ['STM32 HAL, as memory', 'HAL_I2C_Mem_Write(&hi2c1, 0x7C, control, 1, &byte, 1, 100)'],
    ['Pico', 'i2c_write_blocking(i2c0, 0x3E, both, 2, false)'],
    ['ESP-IDF', 'i2c_master_write_to_device(0, 0x3E, both, 2, 10)'],
    ['Zephyr', 'i2c_write(bus, both, 2, 0x3E)'],
    ['mbed', 'i2c.write(0x7C, (char *)both, 2)'],
    ['Linux', 'i2c_smbus_write_byte_data(client, control, byte)'],
    ['an unknown call with a buffer', 'bus_out(0x3E, both, 2)'],
    ['an unknown call with three bytes', 'bus_out(0x7C, control, byte)'],
    ['unknown calls, a byte each', 'bus_start(); bus_out(0x7C); bus_out(control); bus_out(byte); bus_stop()'],
    ['a data register', 'TWDR = 0x7C; while (!(TWCR & 0x80)); TWDR = control; TWDR = byte'],
    ['a struct', 'transfer_t t = { .slaveAddress = 0x3E, .data = both, .dataSize = 2 }; bus_transfer(I2C0, &t)'],
  ])('%s', async (_, send) => {
    const shown = await read(driver(send), {}, 'driver.cpp');
    expect(shown).toMatchObject({ chip: 'st7032', commands: INIT, data: '48', errors: [] });
  });

  test('a scan and another device on the bus are left alone', async () => {
    const others = `void other(int address) { Wire.beginTransmission(address); Wire.write(0x6B); Wire.write(0); Wire.endTransmission(); }
      void setup() {
        for (int a = 1; a < 127; a++) { Wire.beginTransmission(a); Wire.endTransmission(); }
        other(0x68); delay(50); start(); other(0x68);
      }`;
    const send = 'Wire.beginTransmission(0x3E); Wire.write(both, 2); Wire.endTransmission()';
    const analysis = await analyseText('sketch.ino', driver(send, others));
    expect(labelsOf(analysis)).toEqual(['hint chip-assumed']);
    expect(await read(driver(send, others), {}, 'sketch.ino')).toMatchObject({ commands: INIT });
  });

  test('two addresses that are not known are two devices', async () => {
    const main =
      'int main(void) { uint8_t wake[2] = { 0x6B, 0 }; i2c_write_blocking(i2c0, IMU, wake, 2, false); start(); }';
    const shown = await read(`${driver('i2c_write_blocking(i2c0, PANEL, both, 2, false)')}\n${main}`);
    expect(shown.commands).toBe(INIT);
    expect(shown.codes).not.toContain('control-byte');
  });

  test('an address that the call wants shifted is an error where it is not', async () => {
    expect((await read(driver('i2c_write_blocking(i2c0, 0x7C, both, 2, false)'))).errors).toContain('i2c-address');
  });
});

test.each([
  ['st7565.c', '// For the DOGM128.'],
  ['panel.c', '#include "all.h"'],
])('%s, for a controller that is not modelled, gets nothing', async (name, head) => {
  const files = { 'all.h': 'void ssd1306(), sh1106(), st7565(), uc1701(), ist3088();' };
  const init =
    'void lcd_init() { lcd_cmd(0x21); lcd_data(3); lcd_cmd(0x14); lcd_data(1); lcd_cmd(0x20); lcd_cmd(0x0C); lcd_cmd(0x40); }';
  expect(await read(`${head}\n${init}`, { files }, name)).toMatchObject({ chip: null, codes: [] });
});

describe('a delay between beginTransmission and endTransmission', () => {
  const sketch = (inside) => `// lcd-lens: module aqm0802, vdd 3.3V
    void setup() {
      delay(50); Wire.beginTransmission(0x3E); Wire.write(0x00);
      ${INIT_BYTES.map((byte) => `Wire.write(${byte});`).join(' ')}
      ${inside}
    }`;

  test('never reaches the bus, so the next write is lost', async () => {
    const labels = labelsOf(await analyseText('a.ino', sketch('delay(2); Wire.write(0x06); Wire.endTransmission();')));
    expect(labels).toEqual(expect.arrayContaining(['warning buffered-delay', 'warning busy']));
  });

  test('is in order after the transfer', async () => {
    expect((await read(sketch('Wire.endTransmission(); delay(2);'), {}, 'a.ino')).codes).not.toContain(
      'buffered-delay',
    );
  });
});

describe('delays', () => {
  test.each([
    ['delay(3)', 3000],
    ['HAL_Delay(3)', 3000],
    ['_delay_us(30)', 30],
    ['usleep(30)', 30],
    ['sleep(1)', 1e6],
    ['vTaskDelay(pdMS_TO_TICKS(3))', 3000],
    ['vTaskDelay(3 / portTICK_PERIOD_MS)', 3000],
    ['ThisThread::sleep_for(5ms)', 5000],
    ['Delay2ms()', 2000],
    ['own_delay(7)', 7],
    ['for (volatile int i = 0; i < 9000; i++)', Number.NaN],
  ])('%s', async (call, microseconds) => {
    const { outcome } = await analyseText(
      'a.cpp',
      `// lcd-lens: chip hd44780
      void own_delay(int n) { _delay_us(n); }
      void lcd_init() { lcd_command(0x38); ${call}; lcd_command(0x0C); lcd_command(0x06); }`,
    );
    expect(outcome.run.steps.filter(({ kind }) => kind === 'wait').map(({ value }) => value)).toEqual([microseconds]);
  });
});

describe('a sketch whose library is not there', () => {
  const loop = 'lcd.print("Hello"); lcd.setCursor(2, 1); lcd.print(42); lcd.print(\' \'); lcd.print(1.5, 1);';

  test.each([
    ['LiquidCrystal lcd(12, 11, 5, 4, 3, 2);', 'lcd.begin(16, 2);'],
    ['LiquidCrystal_I2C lcd(0x27, 16, 2);', 'lcd.init(); lcd.backlight();'],
  ])('%s', async (declaration, begin) => {
    const shown = await read(`${declaration} void setup() { ${begin} } void loop() { ${loop} }`, {}, 'a.ino');
    expect(shown).toMatchObject({ chip: 'hd44780', rows: ['Hello', '  42 1.5'], codes: ['chip-assumed'] });
  });
});
