import { constant } from '../lower/operands';
import { Tag } from '../machine/tags';
import type { DataModel } from '../resolve/data-model';
import type { Constant } from '../resolve/scope';

const named = (value: number, names: string) => names.split(' ').map((name) => [name, value] as const);

/** The constants of vendors' headers whose values matter. Any other is unknown, and known by its name. */
const VALUES = new Map([
  ...named(0, 'NULL FALSE False LOW MSB_FIRST LSBFIRST INPUT GPIO_PIN_RESET Bit_RESET RESET DISABLE EXIT_SUCCESS'),
  ...named(0, 'HAL_OK ESP_OK PICO_OK FSP_SUCCESS NRF_SUCCESS kStatus_Success CYRET_SUCCESS MD_OK pdFALSE pdFAIL'),
  ...named(0, 'I2C_MASTER_WRITE I2C_WRITE TW_WRITE I2C_Direction_Transmitter GPIO_IN BCM2835_I2C_REASON_OK'),
  ...named(1, 'TRUE True HIGH MSBFIRST OUTPUT GPIO_PIN_SET Bit_SET SET ENABLE EXIT_FAILURE pdTRUE pdPASS HAL_ERROR'),
  ...named(1, 'I2C_MASTER_READ I2C_READ TW_READ I2C_M_RD I2C_MEMADD_SIZE_8BIT GPIO_OUT'),
  ...named(2, 'INPUT_PULLUP HAL_BUSY I2C_MEMADD_SIZE_16BIT'),
  ...named(-1, 'ESP_FAIL PICO_ERROR_GENERIC EOF'),
]);

const FAMILIES: readonly (readonly [RegExp, (digits: string) => number])[] = [
  [/^B([01]{1,8})$/, (digits) => Number.parseInt(digits, 2)],
  [/^(?:P[A-L]|PORT[A-L]|PIN[A-L]|DD[A-L]|GPIO_NUM_|PIN(?=\d_bp))(\d\d?)(?:_bp)?$/, Number],
  [/^BIT([\dA-F])$/, (digit) => 2 ** Number.parseInt(digit, 16)],
  [/^(?:BIT|GPIO_PIN_|GPIO_Pin_|LL_GPIO_PIN_|GPIO_PIN|PIN(?=\d_bm))(\d\d?)(?:_bm)?$/, (digits) => 2 ** Number(digits)],
];

/** A millisecond stands for a tick, and carries its unit into what is worked out from it. */
const UNITS = new Map([
  ...named(Tag.Milliseconds, 'portTICK_PERIOD_MS portTICK_RATE_MS __millisecond'),
  ...named(Tag.Microseconds, '__microsecond'),
]);

export function constantNamed(name: string, model: DataModel): Constant | undefined {
  const unit = UNITS.get(name);
  if (unit) return constant(model.sized(4, true), 1, undefined, unit);
  const family = FAMILIES.find(([pattern]) => pattern.test(name));
  const value = VALUES.get(name) ?? family?.[1](family[0].exec(name)?.[1] ?? '');
  if (value === undefined) return undefined;
  const made = constant(value < 2 ** (8 * model.int.size - 1) ? model.int : model.sized(4, true), value | 0);
  return Object.assign(made, { isZero: name === 'NULL' });
}
