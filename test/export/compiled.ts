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
