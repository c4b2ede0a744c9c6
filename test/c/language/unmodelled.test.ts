import { expect, test } from 'vitest';
import { evaluated } from './sent';

// What is not modelled is unknown, where a guess would be wrong.

test.each([
  [
    'a generic selection on a pointer to something volatile',
    'main.c',
    'volatile int v = 0; send(_Generic(&v, int *: 1, default: 2)); send(3);',
  ],
  ['std::is_volatile', 'main.cpp', 'send(std::is_volatile<int>::value); send(3);'],
])('%s', async (_, file, source) => {
  expect(await evaluated(file, source)).toBe('?? 03');
});

test.each([
  ['an exception', 'try { send(1); throw 1; } catch (int) { send(2); } send(3);'],
  ['longjmp', 'jmp_buf back; if (setjmp(back)) return; send(1); longjmp(back, 1); send(3);'],
])('%s ends the run', async (_, source) => {
  expect(await evaluated('main.cpp', source)).toBe('01');
});
