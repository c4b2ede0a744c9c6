import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds files with warnings as errors, runs the program, and returns the lines that it prints. */
export function buildAndRun(compiler, files, flags = []) {
  const cwd = mkdtempSync(join(tmpdir(), 'lcd-lens-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const sources = Object.keys(files).filter((name) => !name.endsWith('.h'));
    execFileSync(compiler, ['-Wall', '-Wextra', '-Werror', '-I.', ...flags, ...sources, '-o', 'program'], { cwd });
    return execFileSync(join(cwd, 'program'), { encoding: 'utf8', maxBuffer: 2 ** 26 })
      .split('\n')
      .slice(0, -1);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Hooks that print what they are given, as `c 56`, `d 65` or `w 40000`. */
export const printingHooks = (bits) => `
#include <stdint.h>
#include <stdio.h>
void lcd_init(void);
void lcd_write_command(uint${bits}_t value) { printf("c %u\\n", value); }
void lcd_write_data(uint${bits}_t value) { printf("d %u\\n", value); }
void lcd_write_nibble(uint8_t value) { printf("c %u\\n", value * 16u); }
void lcd_delay_ms(uint16_t value) { printf("w %u\\n", value * 1000u); }
void lcd_delay_us(uint16_t value) { printf("w %u\\n", value); }
void lcd_wait_ready(void) { puts("ready"); }
void lcd_pulse_reset(void) { puts("reset"); }
uint${bits}_t lcd_read_status(void) { puts("read"); return 0; }
uint${bits}_t lcd_read_data(void) { puts("read"); return 0; }
int main(void) { lcd_init(); return 0; }
`;

/** As much of Arduino as a sketch needs to build. */
export const ARDUINO_FILES = {
  'Arduino.h': `
#pragma once
#include <stdint.h>
#define PROGMEM
#define pgm_read_word(address) (*(address))
enum { LOW, HIGH, OUTPUT, MSBFIRST, LSBFIRST, SPI_MODE0, SPI_MODE3, A1 };
inline void pinMode(uint8_t, uint8_t) {}
inline void digitalWrite(uint8_t, uint8_t) {}
inline void delay(unsigned long) {}
inline void delayMicroseconds(unsigned) {}
`,
  'Wire.h': `
#include <Arduino.h>
static struct {
  void begin() {}
  void setClock(uint32_t) {}
  void beginTransmission(uint8_t) {}
  void write(uint8_t) {}
  void endTransmission() {}
} Wire;
`,
  'SPI.h': `
#include <Arduino.h>
struct SPISettings { SPISettings(uint32_t, uint8_t, uint8_t) {} };
static struct {
  void begin() {}
  void beginTransaction(SPISettings) {}
  void transfer(uint8_t) {}
  void endTransaction() {}
} SPI;
`,
  'main.cpp': 'void setup();\nvoid loop();\nint main() { setup(); loop(); }\n',
};
