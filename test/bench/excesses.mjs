// Inputs that each pass one stated limit, by that limit's name. The first file of each is opened.
import { encode } from 'fast-png';
import { MIDAS_LCD, midasDriver } from '../samples.mjs';
import { frameSender } from './frames.mjs';

const lcd = (more) => ({ 'init.lcd': `${MIDAS_LCD}${more}\n` });

const c = (top, statement) => ({
  'main.c': midasDriver(`#define CONTRAST 4\n${top}`).replace('  lcd_init();', `  lcd_init();\n  ${statement}`),
});

const endless = (way) => ({ 'main.c': frameSender(way, 100_000_000) });

const doublings = Array.from({ length: 40 }, (_, index) => `#define M${index + 1} M${index} + M${index}\n`).join('');

export const EXCESSES = {
  'file size': () => lcd('data 0x41\n'.repeat(900_000)),
  'events in a long file': () => lcd('data 0x41\n'.repeat(800_000)),
  'events in a .lcd loop': () => lcd('repeat 100000 {\nrepeat 100000 {\ndata 0x41\n}\n}'),
  'nesting in .lcd': () => lcd(`data ${'('.repeat(100_000)}1${')'.repeat(100_000)}`),
  'image size': () => ({
    'init.lcd': 'chip gw7707\nimage "huge.png"\n',
    'huge.png': encode({ width: 5000, height: 5000, channels: 1, data: new Uint8Array(5000 * 5000) }),
  }),
  'events in a C loop': () => c('', 'for (long i = 0; i < 100000000; i++) lcd_send(0x40, 0x41 + i % 26);'),
  'events in a C loop with an exit': () =>
    c('', 'for (long i = 0; ; i++) { if (i == 100000000) break; lcd_send(0x40, 0x41 + i % 26); }'),
  'pixels without end, by an unknown call': () => endless('an unknown call'),
  'pixels without end, by a wrapper': () => endless('a wrapper'),
  'pixels without end, by bytes': () => endless('rows over SPI'),
  'pixels without end, by a bus in memory': () => endless('a bus in memory'),
  'pixels without end, by pins': () => endless('pins'),
  'pixels without end, by digitalWrite': () => endless('digitalWrite'),
  'writes to ever more addresses': () =>
    c('', 'for (long i = 0; i < 100000000; i++) *(volatile short *)(0x60000000 + 2 * i) = i;'),
  memory: () => c('#include <stdlib.h>\nchar *kept;', 'for (long i = 0; i < 100000000; i++) kept = malloc(1000);'),
  'steps in a C loop with an exit': () =>
    c('', 'unsigned x = 1; while (x != 0) { x = x * 1103515245 + 12345; if (x == 7) break; } lcd_send(0x40, x);'),
  'evaluation steps': () =>
    c('', 'unsigned sum = 1; for (long i = 0; i < 2000000000; i++) sum = sum * 3 + i; lcd_send(0x40, sum);'),
  'nesting in C': () => c('', `lcd_send(0x40, ${'('.repeat(50_000)}1${')'.repeat(50_000)});`),
  'a chain of operators in C': () => c('', `lcd_send(0x40, 1${' + CONTRAST'.repeat(50_000)});`),
  'code that does not parse': () => c('', '? '.repeat(150_000)),
  recursion: () => c('int deeper(int n) { return deeper(n + 1) + deeper(n + 2); }', 'lcd_send(0x40, deeper(0));'),
  'macro expansion': () => c(`#define M0 1\n${doublings}`, 'lcd_send(0x40, M40);'),
  'include depth': () => ({
    ...c('#include "0.h"', ''),
    ...Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`${index}.h`, `#include "${index + 1}.h"\n`])),
  }),
  'tokens in C': () => c(';'.repeat(2_000_000), ''),
  'parsed tokens in C': () => c('', 'lcd_send(0x40, 0x41);\n'.repeat(40_000)),
};
