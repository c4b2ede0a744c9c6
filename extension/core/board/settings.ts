import { closest, distance } from 'fastest-levenshtein';
import { CHIPS } from '../chips';
import { listed } from '../format';
import { BUS_KINDS, type Settings, TARGET_NAMES } from './board';
import { MODULES } from './modules';
import { type Dimension, type Parsed, parseQuantity } from './quantity';

type ParsedSettings = Parsed<{ readonly settings: Settings }>;

/** One board setting: a `.lcd` statement, a word in an `lcd-lens:` comment, an editor setting and a CLI flag. */
export interface Setting {
  readonly name: keyof Settings;
  readonly summary: string;
  readonly example: string;
  /** Where the value, or its first word, is one of a list. */
  readonly values?: readonly string[];
  parse(text: string): ParsedSettings;
}

const MAX_SIZE = { columns: 320, rows: 240 };
const PIN_LEVELS = ['low', 'high'];

function notAmong(name: string, word: string, values: readonly string[]): { readonly error: string } {
  const nearest = closest(word.toLowerCase(), values);
  const advice =
    word && distance(word.toLowerCase(), nearest) <= 2 ? `Did you mean ${nearest}?` : `Use ${listed(values)}.`;
  return { error: `${word ? `"${word}" is not a known ${name}` : `${name} needs a value`}. ${advice}` };
}

const choice = (
  name: keyof Settings,
  summary: string,
  values: readonly string[],
  convert = (value: string): unknown => value,
): Setting => ({
  name,
  summary,
  example: values[0] ?? '',
  values,
  parse: (text) =>
    values.includes(text.toLowerCase())
      ? { settings: { [name]: convert(text.toLowerCase()) } }
      : notAmong(name, text, values),
});

function positive(name: string, text: string, dimension: Dimension): Parsed<{ readonly value: number }> {
  const parsed = parseQuantity(text, dimension);
  return 'value' in parsed && parsed.value === 0 && dimension !== 'temperature'
    ? { error: `${name} cannot be 0.` }
    : parsed;
}

const quantity = (name: keyof Settings, summary: string, dimension: Dimension, example: string): Setting => ({
  name,
  summary,
  example,
  parse(text) {
    const parsed = positive(name, text, dimension);
    return 'error' in parsed ? parsed : { settings: { [name]: parsed.value } };
  },
});

function parseSize(text: string): ParsedSettings {
  const [columns = 0, rows = 0] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (columns < 1 || rows < 1) return { error: `Expected columns and rows, such as 20x4${text && `, not "${text}"`}.` };
  if (columns > MAX_SIZE.columns || rows > MAX_SIZE.rows) {
    return { error: `No chip here drives more than ${MAX_SIZE.columns}x${MAX_SIZE.rows}.` };
  }
  return { settings: { size: { columns, rows } } };
}

function parseBus(text: string): ParsedSettings {
  const [word = '', ...clock] = text.split(/,?\s+/);
  const bus = BUS_KINDS.find((kind) => kind === word.toLowerCase());
  if (!bus) return notAmong('bus', word, BUS_KINDS);
  if (clock.length === 0) return { settings: { bus } };
  const hertz = positive('The clock', clock.join(' '), 'frequency');
  return 'error' in hertz ? hertz : { settings: { bus, busHz: hertz.value } };
}

export const SETTINGS: readonly Setting[] = [
  choice(
    'chip',
    'The controller',
    CHIPS.map(({ id }) => id),
  ),
  choice(
    'module',
    'A chip with its glass',
    MODULES.map(({ id }) => id),
  ),
  quantity('vdd', 'The supply', 'volts', '3.3V'),
  quantity('vci', "The booster's or regulator's input, where it is not the supply", 'volts', '3.0V'),
  quantity('vlcd', 'The V0 that this glass is made for', 'volts', '19.2V'),
  { name: 'size', summary: 'The glass, in characters or pixels', example: '20x4', parse: parseSize },
  {
    name: 'bus',
    summary: 'The bus, then its clock if known',
    example: 'i2c 400kHz',
    values: BUS_KINDS,
    parse: parseBus,
  },
  quantity('ra', 'The external resistor Ra that sets V0', 'ohms', '100k'),
  quantity('rb', 'The external resistor Rb that sets V0', 'ohms', '62k'),
  quantity('v0', 'V0, where the board supplies it', 'volts', '4.5V'),
  quantity('vout', 'VOUT, where the board supplies it', 'volts', '24V'),
  {
    name: 'boost',
    summary: "RW1073, KS0073: the booster's wired multiplier",
    example: '2',
    values: ['2', '3'],
    parse: (text) =>
      /^[x×]?[23]x?$/i.test(text)
        ? { settings: { boost: Number(text.replace(/\D/g, '')) } }
        : { error: 'The booster is wired for 2 or 3.' },
  },
  quantity('temp', 'The temperature, 25 °C unless stated', 'temperature', '-20C'),
  quantity('fosc', "The oscillator's frequency, the datasheet's unless stated", 'frequency', '270kHz'),
  choice(
    'ext',
    'The EXT pin. ST7032, ST7036: high is normal mode. RW1073, KS0073: low is no extension driver',
    PIN_LEVELS,
  ),
  choice('shls', 'ST7032, ST7036: the SHLS pin. Low reverses the icons', PIN_LEVELS),
  choice('opr', 'ST7032, ST7036: the CGRAM option, as OPR1 and OPR2', ['00', '01', '10', '11'], (bits) =>
    Number.parseInt(bits, 2),
  ),
  choice('ie', 'KS0073: the IE pin. High enables shifting by line', PIN_LEVELS),
  {
    name: 'entry',
    summary: 'C only: the function or table to read, or statements to run',
    example: 'lcd_init(0x7C)',
    parse: (entry) => (entry ? { settings: { entry } } : { error: 'entry needs a name, or C statements.' }),
  },
  choice('target', 'C only: the microcontroller, which gives the sizes of types and its C library', TARGET_NAMES),
];

export const findSetting = (name: string): Setting | undefined =>
  SETTINGS.find((setting) => setting.name === name.toLowerCase());

export function parseSetting(name: string, text: string): ParsedSettings {
  const setting = findSetting(name);
  if (!setting)
    return notAmong(
      'setting',
      name,
      SETTINGS.map((known) => known.name),
    );
  return setting.parse((setting.name === 'entry' ? text : text.normalize('NFKC')).trim());
}
