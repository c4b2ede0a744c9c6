// The sources that the benchmark edits. All of them compile, so clangd does its ordinary work on them.

const INCLUDES = ['stdbool.h', 'stddef.h', 'stdint.h', 'stdio.h', 'stdlib.h', 'string.h']
  .map((name) => `#include <${name}>`)
  .join('\n');

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lineCount = (text) => text.split('\n').length;

/** Firmware around the driver: it filters a reading and reports it on the display. */
const channel = (index) => `
#define CHANNEL_${index}_LIMIT ${200 + index}
static int16_t history_${index}[8];

int channel_${index}_filter(int16_t sample) {
  int32_t sum = sample;
  for (size_t i = 7; i > 0; i--) {
    history_${index}[i] = history_${index}[i - 1];
    sum += history_${index}[i];
  }
  history_${index}[0] = sample;
  return sum / 8 > CHANNEL_${index}_LIMIT ? CHANNEL_${index}_LIMIT : (int)(sum / 8);
}

void channel_${index}_report(int16_t sample) {
  char line[17];
  snprintf(line, sizeof line, "Ch ${index}: %4d", channel_${index}_filter(sample));
  lcd_goto(1, 0);
  lcd_print(line);
}
`;

function padded(head, tail, lines) {
  const count = Math.ceil((lines - lineCount(head + tail)) / (lineCount(channel(0)) - 1));
  return head + times(Math.max(0, count), channel).join('') + tail;
}

const ST7032_DRIVER = `// lcd-lens: module mccog21605, vdd 3.0V
${INCLUDES}

typedef struct i2c_inst i2c_inst_t;
extern i2c_inst_t *i2c0;
int i2c_write_blocking(i2c_inst_t *i2c, uint8_t address, const uint8_t *bytes, size_t length, bool nostop);
void sleep_ms(uint32_t ms);

#define LCD_ADDRESS 0x3E
#define LCD_CONTRAST (0x000004 & 0x0F)
enum { LCD_CLEAR = 0x01, LCD_ENTRY = 0x04, LCD_DISPLAY = 0x08, LCD_FUNCTION = 0x20, LCD_DDRAM = 0x80 };

static void lcd_send(uint8_t control, uint8_t value) {
  uint8_t bytes[2] = {control, value};
  i2c_write_blocking(i2c0, LCD_ADDRESS, bytes, sizeof bytes, false);
}

void lcd_goto(uint8_t row, uint8_t column) { lcd_send(0x00, LCD_DDRAM | (row ? 0x40 : 0x00) | column); }

void lcd_print(const char *text) {
  while (*text) lcd_send(0x40, (uint8_t)*text++);
}

void lcd_init(void) {
  sleep_ms(50);
  lcd_send(0x00, LCD_FUNCTION | 0x18);
  lcd_send(0x00, LCD_FUNCTION | 0x19);
  lcd_send(0x00, 0x14);
  lcd_send(0x00, 0x70 | LCD_CONTRAST);
  lcd_send(0x00, 0x54);
  lcd_send(0x00, 0x6F);
  sleep_ms(200);
  lcd_send(0x00, LCD_FUNCTION | 0x18);
  lcd_send(0x00, LCD_DISPLAY | 0x04);
  lcd_send(0x00, LCD_CLEAR);
  sleep_ms(2);
  lcd_send(0x00, LCD_ENTRY | 0x02);
}
`;

const CHARACTER_MAIN = `
int main(void) {
  lcd_init();
  lcd_print("Bench supply");
  channel_0_report(120);
  return 0;
}
`;

/**
 * Each input has one token that the benchmark retypes, after `before`. Its low byte alternates between `values`, a good
 * picture and a bad one, so that every answer can be checked for being fresh.
 */
const CONTRAST_EDIT = { before: '#define LCD_CONTRAST (', values: [0x04, 0x0f] };

export const characterDriver = (lines) => ({
  text: padded(ST7032_DRIVER, CHARACTER_MAIN, lines),
  ...CONTRAST_EDIT,
  hoverAt: 'LCD_CONTRAST);',
});

/** The 500-line driver with some headers of 50 lines each. */
export function driverWithHeaders(count) {
  const header = (index) =>
    times(50, (line) => `#define BOARD_${index}_PIN_${line} (${index} * 64 + ${line})\n`).join('');
  const includes = times(count, (index) => `#include "board_${index}.h"\n`).join('');
  return {
    ...CONTRAST_EDIT,
    text: padded(ST7032_DRIVER.replace('\n', `\n${includes}`), CHARACTER_MAIN, 500),
    files: Object.fromEntries(times(count, (index) => [`board_${index}.h`, header(index)])),
  };
}

const FRAME_WORDS = 19_200;
const WORDS_A_LINE = 16;

function bitmap(frame) {
  const word = (index) => `0x${(Math.imul(index + frame, 0x9e3779b1) >>> 16).toString(16).padStart(4, '0')}`;
  const row = (line) => `  ${times(WORDS_A_LINE, (column) => word(line * WORDS_A_LINE + column)).join(', ')},`;
  return `\nstatic const uint16_t frame_${frame}[${FRAME_WORDS}] = {\n${times(FRAME_WORDS / WORDS_A_LINE, row).join('\n')}\n};\n`;
}

const GW7707_DRIVER = `// lcd-lens: chip gw7707, vdd 3.0V, vlcd 19.2V
${INCLUDES}

void lcd_write_command(uint16_t index);
void lcd_write_data(uint16_t word);
void delay_ms(uint32_t ms);
void lcd_goto(uint8_t row, uint8_t column);
void lcd_print(const char *text);

#define LCD_CONTRAST (0x00006A & 0xFF)

static void lcd_register(uint16_t index, uint16_t value) {
  lcd_write_command(index);
  lcd_write_data(value);
}

void lcd_init(void) {
  delay_ms(50);
  lcd_register(0x01, 0x0000);
  lcd_register(0x02, 0x014C);
  lcd_register(0x04, 0x0461);
  lcd_register(0x05, LCD_CONTRAST);
  lcd_register(0x03, 0x0070);
  delay_ms(100);
  lcd_register(0x07, 0x0001);
}

void lcd_draw(const uint16_t *frame) {
  lcd_register(0x08, 0x0000);
  lcd_write_command(0x09);
  for (size_t i = 0; i < ${FRAME_WORDS}; i++) lcd_write_data(frame[i]);
}
`;

export function graphicDriver(frames) {
  const draws = times(frames, (frame) => `  lcd_draw(frame_${frame});\n`).join('');
  const main = `\nint main(void) {\n  lcd_init();\n${draws}  return 0;\n}\n`;
  return {
    text: padded(GW7707_DRIVER, '', 490) + times(frames, bitmap).join('') + main,
    before: CONTRAST_EDIT.before,
    values: [106, 10],
  };
}

export function invertingDriver() {
  const input = graphicDriver(1);
  return { ...input, text: input.text.replace('lcd_write_data(frame[i])', 'lcd_write_data(frame[i] ^ 0xFFFF)') };
}

/** The same firmware with a serial console where the display was. */
export function plainFirmware() {
  const head = `${INCLUDES}\n\n#define SAMPLE_RATE 0x000064\n`;
  const text = padded(head, '', 500).replaceAll('lcd_goto(1, 0)', 'fflush(stdout)').replaceAll('lcd_print', 'puts');
  return { text, before: '#define SAMPLE_RATE ', values: [100, 200], isSilent: true };
}
