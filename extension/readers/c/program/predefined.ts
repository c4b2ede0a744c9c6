import { memoised } from '../../../core/memo';
import { extensionOf } from '../../workspace';
import { REST_SLOT } from '../lower/notes';
import type { Target } from '../platform/targets';
import { lexBuiltIn } from '../preprocess/lexer';
import { type Macro, parseDefinition } from '../preprocess/macros';
import { isPlainC } from './code';

/** Headers of toolchains and vendors. Their calls are known by name, so even a copy in the project is not read. */
export const VENDOR_HEADER = new RegExp(
  '^(std(int|io|lib|bool|def|arg)|string|math|ctype|inttypes|limits|time|errno|assert|unistd|fcntl|' +
    'c(std\\w+|string|math)|arduino|wprogram|wire|print|mbed|xc|htc|freertos|cmsis\\w*|core_cm\\w+|' +
    'stm(32|8)[a-z]\\w*|msp430\\w*|reg[a-z]?5[12]|wiringpi\\w*)(\\.h)?$|' +
    '^(avr|util|sys|linux|asm|freertos|zephyr|pico)/',
  'i',
);

/** Macros of the missing headers that shape the code. Plain constants are in platform/constants.ts. */
const COMMON = `
__GNUC__ 12
__GNUC_MINOR__ 0
_BV(n) (1 << (n))
BIT(n) (1u << (n))
bit(n) (1ul << (n))
bitRead(v, n) (((v) >> (n)) & 1)
bitSet(v, n) ((v) |= 1ul << (n))
bitClear(v, n) ((v) &= ~(1ul << (n)))
bitWrite(v, n, b) ((b) ? bitSet(v, n) : bitClear(v, n))
bit_is_set(v, n) ((v) & _BV(n))
bit_is_clear(v, n) (!((v) & _BV(n)))
bit_test(v, n) bitRead(v, n)
bit_set(v, n) bitSet(v, n)
bit_clear(v, n) bitClear(v, n)
bitToggle(v, n) ((v) ^= 1ul << (n))
WRITE_BIT(v, n, b) bitWrite(v, n, b)
BIT_MASK(n) (BIT(n) - 1u)
GENMASK(high, low) ((~0u << (low)) & (~0u >> (31 - (high))))
FIELD_PREP(mask, v) (((v) * ((mask) & -(mask))) & (mask))
FIELD_PREP_CONST(mask, v) FIELD_PREP(mask, v)
__be16 uint16_t
__le16 uint16_t
FIELD_GET(mask, v) (((v) & (mask)) / ((mask) & -(mask)))
DIV_ROUND_UP(n, d) (((n) + (d) - 1) / (d))
make8(v, n) ((uint8_t)((v) >> 8 * (n)))
make16(high, low) ((uint16_t)((uint8_t)(high) << 8 | (uint8_t)(low)))
_crol_(v, n) __rotate(v, n)
_cror_(v, n) __rotate(v, 8 - (n))
__builtin_expect(v, expected) (v)
lowByte(v) ((uint8_t)((v) & 0xff))
highByte(v) ((uint8_t)((v) >> 8))
SET_BIT(r, m) ((r) |= (m))
CLEAR_BIT(r, m) ((r) &= ~(m))
constrain(v, low, high) ((v) < (low) ? (low) : (v) > (high) ? (high) : (v))
CLAMP(v, low, high) constrain(v, low, high)
sq(v) ((v) * (v))
min_t(type, a, b) min((type)(a), (type)(b))
max_t(type, a, b) max((type)(a), (type)(b))
container_of(p, type, member) ((type *)((char *)(p) - offsetof(type, member)))
CONTAINER_OF(p, type, member) container_of(p, type, member)
offsetof(type, member) ((size_t)&((type *)0)->member)
ARG_UNUSED(v) (void)0
__not_in_flash_func(name) name
__time_critical_func(name) name
__STATIC_INLINE static
THD_FUNCTION(name, argument) void name(void *argument)
FDEV_SETUP_STREAM(put, ...) put
fdev_setup_stream(stream, put, ...) (*(stream) = put)
fdevopen(put, ...) (stdout = put)
Lo(v) lowByte(v)
Hi(v) highByte(v)
htons(v) __builtin_bswap16(v)
cpu_to_be16(v) htons(v)
sys_cpu_to_be16(v) htons(v)
swab16(v) htons(v)
__REV16(v) htons(v)
ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]))
count_of(a) ARRAY_SIZE(a)
F(s) ((const __FlashStringHelper *)(s))
PSTR(s) (s)
PGM_P const char *
pgm_read_byte(p) (*(const uint8_t *)(p))
pgm_read_byte_near(p) pgm_read_byte(p)
pgm_read_word(p) (*(const uint16_t *)(p))
pgm_read_word_near(p) pgm_read_word(p)
pgm_read_dword(p) (*(const uint32_t *)(p))
pgm_read_ptr(p) (*(p))
pgm_read_byte_far(p) pgm_read_byte(p)
FPSTR(s) F(s)
__IO volatile
__I volatile
__O volatile
likely(c) (c)
unlikely(c) (c)
ESP_ERROR_CHECK(c) (c)
snprintk snprintf
vsnprintk vsnprintf
scnprintf snprintf
chsnprintf snprintf
xsprintf sprintf
siprintf sprintf
radians(v) ((v) * DEG_TO_RAD)
degrees(v) ((v) * RAD_TO_DEG)
pgm_read_float(p) (*(const float *)(p))
assert(c) (void)0
U8X8_MSG_CAD_SEND_CMD 21
U8X8_MSG_CAD_SEND_ARG 22
U8X8_MSG_CAD_SEND_DATA 23
U8X8_START_TRANSFER() 24
U8X8_END_TRANSFER() 25
U8X8_DLY(ms) 0xfe, (ms)
U8X8_END() 0xff
U8X8_C(c) 21, (c)
U8X8_A(a) 22, (a)
U8X8_D1(d) 23, (d)
U8X8_CA(c, a) U8X8_C(c), U8X8_A(a)
U8X8_CAA(c, a, b) U8X8_CA(c, a), U8X8_A(b)
U8X8_CAAA(c, a, b, d) U8X8_CAA(c, a, b), U8X8_A(d)
U8X8_CCAA(c, d, a, b) U8X8_C(c), U8X8_CAA(d, a, b)`;

const VARIADIC = [
  'va_start(list, ...) (list = __rest())',
  `va_arg(list, type) (*(type *)((list += ${REST_SLOT}) - ${REST_SLOT}))`,
  'va_copy(list, other) (list = other)',
  'va_end(list) (void)0',
];

/** The AVR core has these as macros, and so its `round` gives a `long`. */
const AVR_CORE = [
  'min(a, b) ((a) < (b) ? (a) : (b))',
  'max(a, b) ((a) > (b) ? (a) : (b))',
  'abs(v) ((v) > 0 ? (v) : -(v))',
  'round(v) ((v) >= 0 ? (long)((v) + 0.5) : (long)((v) - 0.5))',
];

function macrosIn(lines: readonly string[]): [string, Macro][] {
  return lines.flatMap((line) => {
    const macro = parseDefinition(lexBuiltIn(line));
    return macro ? [[macro.name, macro]] : [];
  });
}

const FORMAT_LETTERS = [...'duxX'].flatMap((letter) => [8, 16, 32].map((bits) => `PRI${letter}${bits} "${letter}"`));

const SUFFIXES = {
  INT8: '',
  UINT8: '',
  INT16: '',
  UINT16: '',
  INT32: 'L',
  UINT32: 'UL',
  INT64: 'LL',
  UINT64: 'ULL',
  INTMAX: 'LL',
  UINTMAX: 'ULL',
};
const SIZED_CONSTANTS = Object.entries(SUFFIXES).map(
  ([type, suffix]) => `${type}_C(n) ${suffix ? `n ## ${suffix}` : 'n'}`,
);

const common = macrosIn([...COMMON.split('\n'), ...SIZED_CONSTANTS, ...FORMAT_LETTERS, ...VARIADIC]);
const forC = macrosIn(['swap(v) ((v) = (uint8_t)((v) << 4 | (v) >> 4))']);
const forCpp = macrosIn(['__cplusplus 201703L', 'ARDUINO 10819']);

/** What a compiler that has such a header would have defined. */
const PLATFORMS: readonly (readonly [RegExp, [string, Macro][]])[] = [
  [/^(arduino|wprogram|wire)\.h/i, macrosIn(['ARDUINO 10819'])],
  [/^reg[a-z]?5[12]/i, macrosIn(['__C51__ 900'])],
  [/^mbed\.h/, macrosIn(['__MBED__ 1'])],
  [/^linux\//, macrosIn(['__linux__ 1'])],
  [/^(errno\.h|cerrno)$/, macrosIn(['errno (*__errno())'])],
];

export const macrosImpliedBy = (header: string): [string, Macro][] =>
  PLATFORMS.find(([pattern]) => pattern.test(header))?.[1] ?? [];

const avrCore = macrosIn(AVR_CORE);

/** What a target's compiler defines. */
export const macrosOfTarget = memoised(({ macros }: Target) => macrosIn(macros));

export const macrosOfCore = ({ name }: Target): [string, Macro][] => (name === 'avr' ? avrCore : []);

export const libraryMacros = ({ libraryMacro }: Target): Map<string, Macro> =>
  new Map(macrosIn([...VARIADIC, `${libraryMacro} 1`, '__cplusplus 201703L']));

/** `defines` are `NAME` or `NAME=VALUE`. */
export function predefinedMacros(file: string, text: string, defines: readonly string[]): Map<string, Macro> {
  const isArduino = /^(ino|pde)$/.test(extensionOf(file)) || /Arduino\.h|Wire\.h/.test(text);
  const given = macrosIn(defines.map((define) => (define.includes('=') ? define.replace('=', ' ') : `${define} 1`)));
  return new Map([...common, ...(isPlainC(file) ? forC : forCpp.slice(0, isArduino ? 2 : 1)), ...given]);
}
