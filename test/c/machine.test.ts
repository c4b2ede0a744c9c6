import { expect, test } from 'vitest';
import { LIMITS } from '../../extension/core/limits';
import { finished } from '../../extension/core/slices';
import { executionOf, sentIn } from './language/sent';

// Calls, the heap, a static, and wide and floating values are all live at some pause.
const PROGRAM = `#include <stdlib.h>
static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
static int next(void) { static int count = 16; return count++; }
void run(void) {
  char *cells = malloc(3);
  long long wide = 1;
  double half = 0.5;
  for (int i = 0; i < 3; i++) { cells[i] = fib(4 + i) + next(); wide <<= 12; half *= 3; }
  for (int i = 0; i < 3; i++) send(cells[i]);
  send(wide >> 32);
  send((int)(half * 2));
  free(cells);
}`;
/** 3 + 16, 5 + 17, 8 + 18, 2³⁶ / 2³², and 3³. */
const SENT = '13 16 1a 10 1b';

/** A run that is under way, and has made one step. */
async function begun() {
  const execution = await executionOf('main.c', PROGRAM);
  execution.reach(1);
  return { execution, machine: execution.platform.machine };
}

async function stepsInAll() {
  const execution = await executionOf('main.c', PROGRAM);
  finished(execution.run(LIMITS.steps));
  expect(sentIn(execution)).toBe(SENT);
  return execution.platform.machine.steps;
}

test.each([1, 2, 3, 7, 100])('paused after every %i steps, a run sends the same in as many steps', async (slice) => {
  const { execution, machine } = await begun();
  while (machine.isRunning) machine.run(slice);
  expect([sentIn(execution), machine.steps]).toEqual([SENT, await stepsInAll()]);
});

test('from a snapshot at any step, a run sends the rest again, as often as it is restored', async () => {
  const steps = await stepsInAll();
  for (let pause = 0; pause < steps; pause += 11) {
    const { execution, machine } = await begun();
    machine.run(pause);
    if (!machine.isRunning) break;
    const rest = SENT.slice(sentIn(execution).length).trim();
    const snapshot = machine.snapshot();
    for (let again = 0; again < 2; again++) {
      machine.run(LIMITS.steps);
      machine.restore(snapshot);
      expect(machine.isAsIn(snapshot)).toBe(true);
    }
    machine.run(LIMITS.steps);
    expect(sentIn(execution), `after ${pause} steps`).toBe(`${SENT} ${rest} ${rest}`.trim());
  }
});
