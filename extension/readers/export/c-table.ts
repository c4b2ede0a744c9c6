import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import { paragraphs, type Row } from '../lcd/layout';
import { callFor, cPreamble, cRows, HOOKS, type Hook, hooksUsed, pixelArray, wordType } from './c-text';
import { type Item, isPixels, itemsOf } from './items';

type Operation = Hook | 'pixels' | 'repeat';

const constantFor = (operation: Operation): string => `LCD_${operation.replace(/[A-Z]/, '_$&').toUpperCase()}`;

const tableRow = (operation: Operation, value: string | number, comment: string): Row => ({
  code: `{ ${constantFor(operation)}, ${value} },`,
  comment,
});

function rowsFor(run: Run, item: Item): Row[] {
  if (!isPixels(item)) {
    const { hook, argument, comment } = callFor(run, item);
    return [tableRow(hook, argument || 0, comment)];
  }
  const { action, steps, value, comment } = item;
  if (action === 'pixels') return [tableRow('pixels', steps.length, comment)];
  return [tableRow('data', hex(value, 16), comment), tableRow('repeat', steps.length - 1, 'the same word again')];
}

function actionFor(run: Run, operation: Operation): string {
  const times = 'for (uint16_t i = 0; i < step->value; i++)';
  if (operation === 'pixels') return `${times} ${HOOKS.data.name}(*pixels++);`;
  if (operation === 'repeat') return `${times} ${HOOKS.data.name}(step[-1].value);`;
  const { name, takes } = HOOKS[operation];
  const type = takes === 'word' ? wordType(run) : takes;
  return `${name}(${type === 'void' ? '' : `${type === 'uint8_t' ? '(uint8_t)' : ''}step->value`});`;
}

export function toCTable(run: Run, credit: string): string[] {
  const items = itemsOf(run);
  const hooks = hooksUsed(run, items);
  const pictures = items.filter(isPixels).filter(({ action }) => action === 'pixels');
  const operations: Operation[] = [...hooks];
  if (pictures.length > 0) operations.push('pixels');
  if (items.some(({ action }) => action === 'fill')) operations.push('repeat');
  const rows = [...items.flatMap((item) => rowsFor(run, item)), { code: '{ LCD_END, 0 },' }];
  return paragraphs(
    cPreamble(run, credit, hooks),
    [`enum { ${[...operations.map(constantFor), 'LCD_END'].join(', ')} };`],
    ['struct lcd_step {', '  uint8_t action;', '  uint16_t value;', '};'],
    ['static const struct lcd_step lcd_steps[] = {', ...cRows(rows), '};'],
    pictures.length > 0 ? pixelArray('static const uint16_t lcd_pixels[]', pictures) : [],
    [
      'void lcd_init(void) {',
      ...(pictures.length > 0 ? ['  const uint16_t *pixels = lcd_pixels;'] : []),
      '  for (const struct lcd_step *step = lcd_steps; step->action != LCD_END; step++) {',
      '    switch (step->action) {',
      ...operations.map((operation) => `      case ${constantFor(operation)}: ${actionFor(run, operation)} break;`),
      '    }',
      '  }',
      '}',
    ],
  );
}
