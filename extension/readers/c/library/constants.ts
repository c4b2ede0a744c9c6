import { BOOL, DURATION, INT } from '../values/types';
import { type Num, number } from '../values/value';

const named = (value: number, names: string) => names.split(' ').map((name) => [name, value] as const);

/** The constants of vendors' headers whose values matter. Any other is unknown, and known by its name. */
const VALUES = new Map([
  ...named(
    0,
    'NULL nullptr FALSE False LOW MSB_FIRST LSBFIRST INPUT GPIO_PIN_RESET Bit_RESET RESET DISABLE EXIT_SUCCESS',
  ),
  ...named(0, 'HAL_OK ESP_OK PICO_OK FSP_SUCCESS NRF_SUCCESS kStatus_Success CYRET_SUCCESS MD_OK pdFALSE pdFAIL'),
  ...named(0, 'I2C_MASTER_WRITE I2C_WRITE TW_WRITE I2C_Direction_Transmitter GPIO_IN BCM2835_I2C_REASON_OK'),
  ...named(1, 'TRUE True HIGH MSBFIRST OUTPUT GPIO_PIN_SET Bit_SET SET ENABLE EXIT_FAILURE pdTRUE pdPASS HAL_ERROR'),
  ...named(1, 'I2C_MASTER_READ I2C_READ TW_READ I2C_M_RD I2C_MEMADD_SIZE_8BIT GPIO_OUT'),
  ...named(2, 'BIN INPUT_PULLUP HAL_BUSY I2C_MEMADD_SIZE_16BIT'),
  ...named(-1, 'ESP_FAIL PICO_ERROR_GENERIC EOF'),
  ...Object.entries({ OCT: 8, DEC: 10, HEX: 16, UINT8_MAX: 0xff, UINT16_MAX: 0xffff, CHAR_BIT: 8 }),
]);

const FAMILIES: readonly (readonly [RegExp, (digits: string) => number])[] = [
  [/^B([01]{1,8})$/, (digits) => Number.parseInt(digits, 2)],
  [/^(?:P[A-L]|PORT[A-L]|PIN[A-L]|DD[A-L]|GPIO_NUM_|PIN(?=\d_bp))(\d\d?)(?:_bp)?$/, Number],
  [/^BIT([\dA-F])$/, (digit) => 2 ** Number.parseInt(digit, 16)],
  [/^(?:BIT|GPIO_PIN_|GPIO_Pin_|LL_GPIO_PIN_|GPIO_PIN|PIN(?=\d_bm))(\d\d?)(?:_bm)?$/, (digits) => 2 ** Number(digits)],
];

export function constantNamed(name: string): Num | undefined {
  if (name === 'true' || name === 'false') return number(Number(name === 'true'), BOOL);
  // Dividing milliseconds by it gives a duration in microseconds.
  if (/^portTICK_(PERIOD|RATE)_MS$/.test(name)) return number(1e-3, DURATION);
  const value = VALUES.get(name);
  if (value !== undefined) return number(value);
  for (const [pattern, fromDigits] of FAMILIES) {
    const digits = pattern.exec(name)?.[1];
    if (digits !== undefined) return number(fromDigits(digits) | 0, INT);
  }
  return undefined;
}
