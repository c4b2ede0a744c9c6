import { expect, test } from 'vitest';
import { serverFor } from './server';

const TWO_INITS = `// lcd-lens: chip hd44780
void small_init(void) { lcd_command(0x30); lcd_command(0x0C); lcd_command(0x06); }
void large_init(void) { lcd_command(0x38); lcd_command(0x0F); lcd_command(0x06); }
int main(void) { small_init(); }
`;

async function exported(params) {
  const document = await (await serverFor()).open('lcd.c', TWO_INITS);
  return document.request('lcdLens/export', params);
}

test.each([
  [undefined, ['0x30', '0x0C', '0x06']],
  ['large_init', ['0x38', '0x0F', '0x06']],
])('the entry %s is what is exported', async (entry, commands) => {
  const { text } = await exported({ format: 'c-calls', entry });
  expect(text.match(/(?<=lcd_write_command\()0x\w+/g)).toEqual(commands);
});

test.each([
  [{ format: 'arduino' }, 'lcd.ino'],
  [{ format: 'c-table' }, 'lcd-export.c'],
  [{ format: 'lcd', entry: 'small_init(); large_init()' }, 'lcd-large_init.lcd'],
])('%j is named %s', async (params, name) => {
  expect((await exported(params)).name).toBe(name);
});
