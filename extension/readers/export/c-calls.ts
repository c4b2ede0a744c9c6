import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import { paragraphs } from '../lcd/layout';
import { callFor, cPreamble, cRows, HOOKS, type Hook, hooksUsed, pixelArray } from './c-text';
import { type Item, isPixels, itemsOf } from './items';

/** How one flavour of C calls the hooks and keeps pixels. */
export interface Dialect {
  nameOf(hook: Hook): string;
  declare(array: string): string;
  element(array: string): string;
}

const PLAIN_C: Dialect = {
  nameOf: (hook) => HOOKS[hook].name,
  declare: (array) => `static const uint16_t ${array}[]`,
  element: (array) => `${array}[i]`,
};

/** A call for each item, and the arrays that its loops read. */
export function callSequence(run: Run, items: readonly Item[], dialect: Dialect): { arrays: string[]; body: string[] } {
  const arrays: string[][] = [];
  const rows = items.map((item) => {
    if (!isPixels(item)) {
      const { hook, argument, comment } = callFor(run, item);
      return { code: `${dialect.nameOf(hook)}(${argument});`, comment };
    }
    const array = `lcd_pixels_${arrays.length + 1}`;
    if (item.action === 'pixels') arrays.push(pixelArray(dialect.declare(array), [item]));
    const word = item.action === 'fill' ? hex(item.value, 16) : dialect.element(array);
    const code = `for (uint16_t i = 0; i < ${item.steps.length}; i++) ${dialect.nameOf('data')}(${word});`;
    return { code, comment: item.comment };
  });
  return { arrays: paragraphs(...arrays), body: cRows(rows) };
}

export function toCCalls(run: Run, credit: string): string[] {
  const items = itemsOf(run);
  const { arrays, body } = callSequence(run, items, PLAIN_C);
  return paragraphs(cPreamble(run, credit, hooksUsed(run, items)), arrays, ['void lcd_init(void) {', ...body, '}']);
}
