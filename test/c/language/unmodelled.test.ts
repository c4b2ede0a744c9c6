import { expect, test } from 'vitest';
import { evaluated } from './sent';

// What is not modelled is unknown, where a guess would be wrong.

test.each([
  [
    'a generic selection on a pointer to something volatile',
    'main.c',
    'volatile int v = 0; send(_Generic(&v, int *: 1, default: 2)); send(3);',
  ],
  [
    'an output of assembly',
    'main.c',
    'int n = 1, m = 3; asm volatile("mov %0, %1" : "=r"(n) : "r"(m)); send(n); send(m);',
  ],
  [
    'errno',
    'main.c',
    '#include <errno.h>\nvoid run(void) { errno = 0; strtol("99999999999999999999", 0, 10); send(errno); send(3); }',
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

test('an array of unknown length holds what is written to it', async () => {
  expect(await evaluated('main.c', 'int n = sensor(); char b[n]; b[200] = 65; send(b[200]);')).toBe('41');
});
