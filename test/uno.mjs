// An Arduino Uno to compare with: Debian's toolchain and core build a sketch, and avr8js runs it.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as avr from 'avr8js';
import { CACHE } from '../scripts/tools.mjs';
import { makeScratch } from './scratch.mjs';

const CLOCK_HZ = 16_000_000;
const FLASH_BYTES = 32_768;
const RAM_BYTES = 2048;
/** `rjmp .-2`, where avr-libc parks the processor once main has returned. */
const PARKED = 0xcfff;

const PLATFORM = '/usr/share/arduino/hardware/arduino/avr';
const SOURCE_FOLDERS = ['cores/arduino', 'libraries/SPI/src', 'libraries/Wire/src', 'libraries/Wire/src/utility'].map(
  (folder) => join(PLATFORM, folder),
);

/** The IDE's options, less link-time optimisation, which would compile the core again for each sketch. */
const FLAGS = [
  ...['-mmcu=atmega328p', `-DF_CPU=${CLOCK_HZ}L`, '-DARDUINO=10819', '-DARDUINO_AVR_UNO', '-DARDUINO_ARCH_AVR'],
  ...['-w', '-Os', '-ffunction-sections', '-fdata-sections'],
  ...[...SOURCE_FOLDERS, join(PLATFORM, 'variants/standard')].map((folder) => `-I${folder}`),
  // Debian's String needs this, and its compiler's float.h hides it from C++.
  '-DDECIMAL_DIG=__DECIMAL_DIG__',
];
const CPP_FLAGS = [...FLAGS, '-std=gnu++11', '-fpermissive', '-fno-exceptions', '-fno-threadsafe-statics'];

/** Stands in for the core's main, which never returns. */
const MAIN = 'int main() { init(); setup(); loop(); Serial.flush(); }';

const tool = (cwd, name, ...args) => execFileSync(name, args, { cwd, stdio: 'pipe', encoding: 'utf8' });

function buildCore(archive) {
  const sources = SOURCE_FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  const matching = (pattern) => sources.filter((path) => pattern.test(path));
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'uno-'));
  try {
    tool(folder, 'avr-g++', '-c', ...CPP_FLAGS, ...matching(/\.cpp$/));
    tool(folder, 'avr-gcc', '-c', ...FLAGS, '-std=gnu11', ...matching(/\.c$/));
    // It shares its stem with a C file.
    tool(folder, 'avr-gcc', '-c', ...FLAGS, ...matching(/wiring_pulse\.S$/), '-o', 'pulse.o');
    tool(folder, 'avr-ar', 'rcs', 'core.a', ...readdirSync(folder));
    // Test files run side by side, so the archive appears whole or not at all.
    renameSync(join(folder, 'core.a'), archive);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The path of the core with Wire and SPI, which is built once for each toolchain. */
function core() {
  if (!existsSync(PLATFORM)) throw new Error('Install the Arduino core with: sudo apt-get install arduino-core-avr');
  const recipe = [CPP_FLAGS, tool(PLATFORM, 'avr-g++', '--version'), readFileSync(join(PLATFORM, 'platform.txt'))];
  const archive = join(CACHE, `uno-core-${createHash('sha256').update(recipe.join()).digest('hex').slice(0, 12)}.a`);
  if (!existsSync(archive)) buildCore(archive);
  return archive;
}

/**
 * The flash image of a sketch, which stops after `setup` and one pass of `loop`. No prototypes are added, so a function
 * is declared before it is called.
 */
export function buildForUno(source, flags = []) {
  const folder = makeScratch({ 'sketch.cpp': `#include <Arduino.h>\n#line 1\n${source}\n${MAIN}\n` });
  try {
    tool(
      folder,
      'avr-g++',
      ...CPP_FLAGS,
      ...flags,
      '-Wl,--gc-sections',
      'sketch.cpp',
      core(),
      '-lm',
      '-o',
      'sketch.elf',
    );
    tool(folder, 'avr-objcopy', '-O', 'binary', '-R', '.eeprom', 'sketch.elf', 'sketch.bin');
    return readFileSync(join(folder, 'sketch.bin'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The bytes that a sketch writes to Serial. It fails if the sketch still runs after `seconds` of the Uno's time. */
export function runOnUno(source, { seconds = 10, flags = [] } = {}) {
  const flash = new Uint8Array(FLASH_BYTES);
  flash.set(buildForUno(source, flags));
  const cpu = new avr.CPU(new Uint16Array(flash.buffer), RAM_BYTES);
  // Each peripheral hooks itself into the processor's registers.
  for (const timer of [avr.timer0Config, avr.timer1Config, avr.timer2Config]) new avr.AVRTimer(cpu, timer);
  for (const port of [avr.portBConfig, avr.portCConfig, avr.portDConfig]) new avr.AVRIOPort(cpu, port);
  new avr.AVRSPI(cpu, avr.spiConfig, CLOCK_HZ);
  new avr.AVRTWI(cpu, avr.twiConfig, CLOCK_HZ);
  const sent = [];
  new avr.AVRUSART(cpu, avr.usart0Config, CLOCK_HZ).onByteTransmit = (byte) => sent.push(byte);

  while (cpu.progMem[cpu.pc] !== PARKED || cpu.interruptsEnabled) {
    if (cpu.cycles > seconds * CLOCK_HZ) throw new Error(`The sketch still runs after ${seconds} s.`);
    avr.avrInstruction(cpu);
    cpu.tick();
  }
  return sent;
}
