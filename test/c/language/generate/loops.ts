import { type Dice, times } from './dice';
import type { Dialect } from './integers';

/** What a reader might take for a delay, a nop, a read or a poll. Here each has a body that does something else. */
export const MISLEADING_NAMES =
  `delay delay_ms _delay_us delayMicroseconds HAL_Delay sleep usleep wait wait_ready nop _nop_
draw_canopy idle yield millis micros read_status digitalRead get_key poll is_busy busy_wait timeout`.split(/\s/);

/** Loops that only their callees end, and long ones that send little or nothing until they are over. */
export function loopProgram(dice: Dice, { intBits }: Dialect): string {
  const [advance, finished, next, work, emit] = dice.shuffled(MISLEADING_NAMES);
  // The simulated Uno is the slowest of the machines that run these.
  const passes = () =>
    dice.pick([dice.below(4), dice.between(10, 70), dice.between(250, intBits === 16 ? 3000 : 30000)]);
  const stir = () => `hash = hash ${dice.word('*33+ *5^ + ^')} ${dice.word('ticks left 7 (hash>>3) cells[hash&7]')};`;

  const body = () =>
    dice.pick([
      '',
      stir(),
      `${work}(${dice.below(4)});`,
      `${emit}(ticks);`,
      `cells[ticks & 7] += hash; ${stir()}`,
      `if (ticks & 1) ${work}(1); else ${emit}(hash);`,
    ]);

  const loop = () =>
    dice.pick([
      `while (!done) { ${advance}(); ${body()} }`,
      `do { ${body()} ${advance}(); } while (!done);`,
      `while (!${finished}()) { ${body()} }`,
      `while (!${finished}());`,
      `for (;;) { ${body()} if (${finished}()) break; }`,
      `while (1) { ${advance}(); if (!done) continue; ${body()} break; }`,
      `{ int item; while (${next}(&item)) { hash += item; ${body()} } }`,
      `for (void (*step)(void) = ${advance}; !done; step()) { ${body()} }`,
      `for (int i = 0; i < left; i++) { ${advance}(); ${body()} }`,
      `for (int i = left; i--;) { ${body()} }`,
      `{ volatile int i; for (i = 0; i < left; i++); hash += i; }`,
      `for (uint8_t i = left; ++i;) for (int j = 0; j < 3; j++) { ${body()} }`,
      `${work}(left);`,
    ]);

  const jumpLoop = (label: string) => `${label}: ${body()} if (!${finished}()) goto ${label};`;

  const parts = times(
    dice.between(2, 5),
    (at) => `left = ${passes()}; done = 0; ${dice.below(8) ? loop() : jumpLoop(`again${at}`)} report();`,
  );
  return `static ${dice.maybe(() => 'volatile ')}uint8_t done;
static int left;
static unsigned ticks;
static ${dice.word('uint8_t uint16_t uint32_t')} hash = 1, cells[8];
static void ${advance}(void) { ticks++; if (--left <= 0) done = 1; }
static int ${finished}(void) { ticks += 3; return left-- <= 0; }
static int ${next}(int *item) { *item = ticks++ & 63; return left-- > 0; }
static void ${work}(int count) { while (count-- > 0) { ticks++; ${stir()} } }
static void ${emit}(uint8_t byte) { static unsigned calls; if (++calls < 40 || calls % 509 == 0) send(byte); }
static void report(void) { send(hash); send(hash >> 8); send(ticks); send(ticks >> 8); send(left); }
void run(void) {
${parts.join('\n')}
}`;
}
