import { extensionOf } from '../../workspace';
import { lexBuiltIn } from '../preprocess/lexer';
import { type Macro, parseDefinition } from '../preprocess/macros';

/** Headers of toolchains and vendors. Their calls are known by name, so even a copy in the project is not read. */
export const VENDOR_HEADER = new RegExp(
  '^(std(int|io|lib|bool|def|arg)|string|math|ctype|inttypes|limits|time|errno|assert|unistd|fcntl|' +
    'c(std\\w+|string|math)|arduino|wprogram|wire|print|mbed|xc|htc|freertos|cmsis\\w*|core_cm\\w+|' +
    'stm(32|8)[a-z]\\w*|msp430\\w*|reg[a-z]?5[12]|wiringpi\\w*)(\\.h)?$|' +
    '^(avr|util|sys|linux|asm|freertos|zephyr|pico)/',
  'i',
);

/** Targets whose `int` has 16 bits. */
export const SMALL_TARGET = /^(avr\/|reg[a-z]?5[12]|at89|8051|stc|msp430|io430|htc|pic(1\d\w*)?\.h|p18)/i;

/** Macros of the missing headers that shape the code. Plain constants are in library/constants.ts. */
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
lowByte(v) ((uint8_t)((v) & 0xff))
highByte(v) ((uint8_t)((v) >> 8))
SET_BIT(r, m) ((r) |= (m))
CLEAR_BIT(r, m) ((r) &= ~(m))
constrain(v, low, high) ((v) < (low) ? (low) : (v) > (high) ? (high) : (v))
ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]))
count_of(a) ARRAY_SIZE(a)
F(s) (s)
PSTR(s) (s)
PGM_P const char *
pgm_read_byte(p) (*(const uint8_t *)(p))
pgm_read_byte_near(p) pgm_read_byte(p)
pgm_read_word(p) (*(const uint16_t *)(p))
pgm_read_word_near(p) pgm_read_word(p)
pgm_read_dword(p) (*(const uint32_t *)(p))
pgm_read_ptr(p) (*(p))
__IO volatile
__I volatile
__O volatile
likely(c) (c)
unlikely(c) (c)
ESP_ERROR_CHECK(c) (c)
va_start(list, ...) (list = __rest())
va_arg(list, type) ((type)__next(&list))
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

function macrosIn(lines: readonly string[]): [string, Macro][] {
  return lines.flatMap((line) => {
    const macro = parseDefinition(lexBuiltIn(line));
    return macro ? [[macro.name, macro]] : [];
  });
}

const common = macrosIn(COMMON.split('\n'));
const forCpp = macrosIn(['__cplusplus 201703L', 'ARDUINO 10819']);

export const isPlainC = (file: string): boolean => extensionOf(file) === 'c';

/** `defines` are `NAME` or `NAME=VALUE`. */
export function predefinedMacros(file: string, text: string, defines: readonly string[]): Map<string, Macro> {
  const isArduino = /^(ino|pde)$/.test(extensionOf(file)) || /Arduino\.h|Wire\.h/.test(text);
  const given = macrosIn(defines.map((define) => (define.includes('=') ? define.replace('=', ' ') : `${define} 1`)));
  return new Map([...common, ...forCpp.slice(0, isPlainC(file) ? 0 : isArduino ? 2 : 1), ...given]);
}
