// The rows that measure the C reader's machine: how fast it runs, and whether it lets others have a turn.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireProgram } from '../../scripts/tools.mjs';
import { makeScratch } from '../scratch.mjs';
import { characterDriver } from './inputs.mjs';
import { mb, ms, row, using } from './row.mjs';
import { medians, peakMegabytesOf, Subject, timed } from './subject.mjs';

const DRAWING = readFileSync(new URL('drawing.c', import.meta.url), 'utf8').replace(
  'RINGS 12',
  'RINGS (0x000000 & 15)',
);
const SINKS = `#include <stdint.h>
volatile uint16_t bus;
void lcd_write_cmd(uint16_t value) { bus = value; }
void lcd_write_data(uint16_t value) { bus = value; }
void delay_ms(int time) { (void)time; }
`;

/** Compiles the drawing and runs it, as the other way to see what it does. */
function compiler() {
  const folder = makeScratch();
  const [gcc, program] = [requireProgram('gcc'), join(folder, 'drawing')];
  writeFileSync(join(folder, 'drawing.c'), DRAWING.replace('0x000000', '12') + SINKS);
  const edit = () =>
    timed(() => {
      execFileSync(gcc, ['-O0', 'drawing.c', '-o', program], { cwd: folder });
      execFileSync(program);
    });
  return { edit, stop: () => rmSync(folder, { recursive: true }) };
}

function drawing() {
  const input = { text: DRAWING, before: 'RINGS (', values: [12, 11], isSilent: true };
  return using([Subject.start(input), compiler()], async (subjects) => {
    const [ours, theirs] = await medians(subjects, (subject) => subject.edit(), { warmUp: 5, rounds: 20 });
    const peak = peakMegabytesOf(subjects[0].session);
    const measured = `${ms(ours)}, ${mb(peak)}; gcc ${ms(theirs)} (${(ours / theirs).toFixed(2)}×)`;
    const ratio = Math.max(ours / theirs / 2, peak / 250);
    return row('Edit of a frame drawn dot by dot', measured, 'at most 2× gcc, under 250 MB', ratio);
  });
}

/** Each pass does the operation four times. The loop's own test and step are not counted. */
const OPERATIONS = {
  'Plain statements': ['', 'sum += i; sum ^= 0x55; sum -= seed; sum |= 1;'],
  'Array updates': [
    'static unsigned cells[64];',
    'cells[i & 63] += i; cells[sum] ^= i; cells[3] -= seed; cells[i & 7]++;',
  ],
  'Virtual calls': [
    `struct Shape { virtual unsigned area() = 0; };
struct Square : Shape { unsigned side = 3; unsigned area() override { return side; } } square;
Shape *shape = &square;`,
    'sum += shape->area(); '.repeat(4),
  ],
};

const looping = ([declarations, body], passes) => ({
  name: 'main.cpp',
  text: `// lcd-lens: chip hd44780, size 16x2
void lcd_command(unsigned char);
void lcd_data(unsigned char);
void delay_ms(int);
${declarations}
int main() {
  unsigned seed = 0x000001, sum = 0;
  for (unsigned i = 0; i < ${passes}; i++) { ${body} }
  delay_ms(50);
  lcd_command(0x38); delay_ms(5);
  lcd_command(0x0C); delay_ms(5);
  lcd_command(0x01); delay_ms(5);
  lcd_data('0' + sum % 10);
}
`,
  before: 'seed = ',
  values: [1, 2],
  isSilent: true,
});

const PASSES = { few: 100_000, many: 1_100_000 };

function throughput(work, operation) {
  const starting = [PASSES.few, PASSES.many].map((passes) => Subject.start(looping(operation, passes)));
  return using(starting, async (subjects) => {
    const [short, long] = await medians(subjects, (subject) => subject.edit(), { warmUp: 3, rounds: 9 });
    const [less, more] = subjects.map((subject) => peakMegabytesOf(subject.session));
    const rate = (4 * (PASSES.many - PASSES.few)) / (long - short) / 1000;
    const measured = `${rate.toFixed(0)} M a second; ${mb(less)} → ${mb(more)}`;
    return row(work, measured, '20 M a second, level memory', Math.max(20 / rate, more / less / 1.2));
  });
}

function hoverBesideLongRun() {
  return using([Subject.start(characterDriver(500))], async ([subject]) => {
    for (let count = 0; count < 20; count++) await subject.hover();
    const heavy = await subject.session.open('heavy.cpp', looping(OPERATIONS['Plain statements'], '4000000000u').text);
    const times = [];
    let codes;
    const running = heavy.codes().then((found) => {
      codes = found;
    });
    while (!codes) times.push(await subject.hover());
    await running;
    if (!codes.includes('limit')) throw new Error('The long run has no limit finding.');
    const worst = Math.max(...times);
    const measured = `${ms(worst)}, the slowest of ${times.length}`;
    return row('Hover while another file runs to its limit', measured, 'under 50 ms', worst / 50);
  });
}

export async function* machine() {
  yield drawing();
  for (const [work, operation] of Object.entries(OPERATIONS)) yield throughput(work, operation);
  yield hoverBesideLongRun();
}
