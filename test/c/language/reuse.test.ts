import { expect, test } from 'vitest';
import { evaluated } from './sent';

// The library stays lowered from one program to the next, and must keep nothing of them.

const sorting = (field, order) => `
struct Item { ${field} key; bool operator<(const Item &other) const { return key ${order} other.key; } };
void run() {
  std::vector<Item> items = {{2}, {3}, {1}};
  std::sort(items.begin(), items.end());
  for (Item item : items) send(item.key);
}`;

test('a class of the same name is another in the next program', async () => {
  expect(await evaluated('main.cpp', sorting('char', '<'))).toBe('01 02 03');
  expect(await evaluated('main.cpp', sorting('long', '>'))).toBe('03 02 01');
});

test('a variable of the library starts afresh in each run', async () => {
  expect(await evaluated('main.c', 'char text[] = "a b"; send(*strtok(text, " "));')).toBe('61');
  expect(await evaluated('main.c', 'char text[] = "c"; strtok(text, " "); send(strtok(0, " ") == 0);')).toBe('01');
});

test('each target has a library of its own', async () => {
  const source = 'char text[8]; send(sprintf(text, "%x", -1 + (sizeof(int) > 2 ? 0x1000 : 0)));';
  expect(await evaluated('main.c', source, { target: 'arm' })).toBe('03');
  expect(await evaluated('main.c', source, { target: 'avr' })).toBe('04');
});
