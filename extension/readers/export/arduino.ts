import type { BusKind } from '../../core/board/board';
import { findModule } from '../../core/board/modules';
import type { Run } from '../../core/run';
import { paragraphs } from '../lcd/layout';
import { wiringFor } from './arduino-buses';
import { busOf, settingsOf } from './board';
import { callSequence, counting, type Dialect } from './c-calls';
import { cHeading, HOOKS, hooksUsed, pixelArray, wordType } from './c-text';
import { type Exported, type Item, isFew, isPixels, linesOf } from './items';
import { itemsIn, type Part, withLoops } from './loops';
import { pacedItemsOf } from './pacing';
import { packed, ROOM_ON_UNO, UNPACKER } from './packing';

const nameOf: Dialect['nameOf'] = (hook) =>
  hook === 'waitMs' ? 'delay' : hook === 'waitUs' ? 'delayMicroseconds' : HOOKS[hook].name;

const inFlash = (array: string) => `const uint16_t ${array}[] PROGMEM`;

const PLAIN: Dialect = {
  nameOf,
  picture: (array, pixels) => ({
    definition: pixelArray(inFlash(array), [pixels]),
    statement: `${counting('i', pixels.steps.length)} ${HOOKS.data.name}(pgm_read_word(&${array}[i]));`,
  }),
};

const PACKED: Dialect = {
  nameOf,
  picture: (array, pixels) => ({
    definition: [`${inFlash(array)} = {`, ...linesOf(packed(pixels)).map((line) => `  ${line},`), '};'],
    statement: `${UNPACKER.name}(${array});`,
  }),
};

/** Pictures are packed only where that makes them fit an Uno, since plain ones are easier to read. */
function storageFor(parts: readonly Part[]): { dialect: Dialect; preface: readonly string[] } {
  const pictures = itemsIn(parts).flatMap((item) => (isPixels(item) && !isFew(item) ? item : []));
  const words = pictures.reduce((sum, { steps }) => sum + steps.length, 0);
  if (words <= ROOM_ON_UNO) return { dialect: PLAIN, preface: [] };
  if (pictures.flatMap(packed).length <= ROOM_ON_UNO) return { dialect: PACKED, preface: UNPACKER.source };
  return {
    dialect: PLAIN,
    preface: [`// These pixels take ${Math.ceil(words / 512)} KB of flash, which is more than an Uno has free.`],
  };
}

const hasFourWires = (bus: BusKind | undefined) => bus === 'parallel4' || bus === 'pcf8574';

/** The bus that is known, or else one that fits the width which the sequence selects. */
function chooseBus(run: Run): BusKind {
  const { chip, board, core } = run;
  const known = busOf(run);
  if (known) return known;
  if (core.fields.DL === 0) return 'parallel4';
  const usual = [findModule(board.module)?.bus, ...chip.buses];
  return usual.find((bus) => bus !== undefined && !hasFourWires(bus)) ?? 'parallel8';
}

/** The sketch ties R/W low, so it waits where the source polls, and reads nothing. */
function writeOnly(items: readonly Item[], bus: BusKind): Item[] {
  return items.flatMap((item): Item | Item[] => {
    if (isPixels(item)) return item;
    if (item.action === 'ready') return { ...item, action: 'wait', comment: 'In place of polling the busy flag.' };
    if (item.action === 'nibble' && !hasFourWires(bus)) return { ...item, action: 'command', value: item.value << 4 };
    return item.action === 'readData' || item.action === 'readStatus' ? [] : item;
  });
}

/** A chip wakes in 8-bit mode, and would take the two strobes of a first `0x28` as two instructions. */
function withFourBitEntry(items: readonly Item[]): Item[] {
  const at = items.findIndex(({ action }) => action === 'command' || action === 'nibble');
  const first = items[at];
  if (first?.action !== 'command' || first.value >> 4 !== 2) return [...items];
  return items.toSpliced(at, 0, { action: 'nibble', value: 2, comment: 'Added: enters 4-bit mode.' });
}

export function toArduino({ run, credit, address }: Exported): string[] {
  const bus = chooseBus(run);
  const sent = writeOnly(pacedItemsOf(run, bus), bus);
  const items = hasFourWires(bus) ? withFourBitEntry(sent) : sent;
  const hooks = hooksUsed(run, items);
  const parts = withLoops(items);
  const { dialect, preface } = storageFor(parts);
  const { arrays, body } = callSequence(run, parts, dialect);
  const { library, constants, functions, setUp } = wiringFor(run, bus, address);
  const hasReset = hooks.includes('reset');
  const word = wordType(run);
  return paragraphs(
    [...cHeading(credit, settingsOf(run, bus)), `#include <${library}.h>`],
    ['// Change these to suit your wiring.', ...constants, ...(hasReset ? ['const uint8_t LCD_RESET = A1;'] : [])],
    functions,
    [
      `void ${HOOKS.command.name}(${word} value) { lcd_write(false, value); }`,
      `void ${HOOKS.data.name}(${word} value) { lcd_write(true, value); }`,
      ...(hooks.includes('nibble') ? [`void ${HOOKS.nibble.name}(uint8_t value) { lcd_strobe(false, value); }`] : []),
    ],
    hasReset ? RESET_PULSE : [],
    preface,
    arrays,
    ['void setup() {', ...setUp.map((line) => `  ${line}`), '', ...body, '}'],
    ['void loop() {}'],
  );
}

const RESET_PULSE = [
  `void ${HOOKS.reset.name}() {`,
  '  pinMode(LCD_RESET, OUTPUT);',
  '  digitalWrite(LCD_RESET, LOW);',
  '  delay(1);',
  '  digitalWrite(LCD_RESET, HIGH);',
  '}',
];
