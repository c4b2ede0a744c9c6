import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import { indented, paragraphs, type Row } from '../lcd/layout';
import { callFor, cPreamble, cRows, HOOKS, type Hook, hooksUsed, pixelArray, wordType } from './c-text';
import { type Exported, isFew, isPixels, itemsOf } from './items';
import { depthOf, isLoop, itemsIn, type Part, withLoops } from './loops';

type Operation = Hook | 'pixels' | 'repeat' | 'next';

const constantFor = (operation: Operation): string => `LCD_${operation.replace(/[A-Z]/, '_$&').toUpperCase()}`;

const tableRow = (operation: Operation, value: string | number, comment: string): Row => ({
  code: `{ ${constantFor(operation)}, ${value} },`,
  comment,
});

function rowsFor(run: Run, part: Part): Row[] {
  if (isLoop(part)) {
    const body = part.body.flatMap((inner) => rowsFor(run, inner));
    return [tableRow('repeat', part.times, part.comment), ...indented(body), tableRow('next', 0, '')];
  }
  if (!isPixels(part)) {
    const { hook, argument, comment } = callFor(run, part);
    return [tableRow(hook, argument || 0, comment)];
  }
  if (isFew(part)) return part.steps.map(({ value }) => tableRow('data', hex(value, 16), ''));
  return [tableRow('pixels', part.steps.length, part.comment)];
}

/** The statements of the player for an operation. Each round of a loop starts from the same place in the pixels. */
function actionFor(run: Run, operation: Operation, hasPixels: boolean): string[] {
  const withPixels = (statement: string) => (hasPixels ? [statement] : []);
  if (operation === 'pixels') return [`for (uint16_t i = 0; i < step->value; i++) ${HOOKS.data.name}(*pixels++);`];
  if (operation === 'repeat')
    return ['starts[depth] = step;', ...withPixels('marks[depth] = pixels;'), 'rounds[depth++] = step->value;'];
  if (operation === 'next') {
    const again = ['step = starts[depth];', ...withPixels('pixels = marks[depth];'), 'depth++;'];
    return ['depth--;', 'if (--rounds[depth] == 0) break;', ...again];
  }
  const { name, takes } = HOOKS[operation];
  const type = takes === 'word' ? wordType(run) : takes;
  return [`${name}(${type === 'void' ? '' : `${type === 'uint8_t' ? '(uint8_t)' : ''}step->value`});`];
}

function playerFor(run: Run, operations: readonly Operation[], depth: number): string[] {
  const hasPixels = operations.includes('pixels');
  const cases = operations.flatMap((operation) => {
    const statements = [...actionFor(run, operation, hasPixels), 'break;'];
    const label = `case ${constantFor(operation)}:`;
    return statements.length > 2 ? [label, ...statements.map((each) => `  ${each}`)] : [label, ...statements].join(' ');
  });
  const loops = [
    `const struct lcd_step *starts[${depth}] = { 0 };`,
    ...(hasPixels ? [`const uint16_t *marks[${depth}] = { 0 };`] : []),
    `uint16_t rounds[${depth}] = { 0 };`,
    'int depth = 0;',
  ];
  const variables = [...(hasPixels ? ['const uint16_t *pixels = lcd_pixels;'] : []), ...(depth > 0 ? loops : [])];
  return [
    'void lcd_init(void) {',
    ...variables.map((line) => `  ${line}`),
    '  for (const struct lcd_step *step = lcd_steps; step->action != LCD_END; step++) {',
    '    switch (step->action) {',
    ...cases.map((line) => `      ${line}`),
    '    }',
    '  }',
    '}',
  ];
}

export function toCTable({ run, credit }: Exported): string[] {
  const items = itemsOf(run);
  const parts = withLoops(items);
  const hooks = hooksUsed(run, items);
  const depth = depthOf(parts);
  const pictures = itemsIn(parts).flatMap((item) => (isPixels(item) && !isFew(item) ? item : []));
  const operations: Operation[] = [...hooks];
  if (pictures.length > 0) operations.push('pixels');
  if (depth > 0) operations.push('repeat', 'next');
  const rows = [...parts.flatMap((part) => rowsFor(run, part)), { code: '{ LCD_END, 0 },' }];
  return paragraphs(
    cPreamble(run, credit, hooks),
    [`enum { ${[...operations.map(constantFor), 'LCD_END'].join(', ')} };`],
    ['struct lcd_step {', '  uint8_t action;', '  uint16_t value;', '};'],
    ['static const struct lcd_step lcd_steps[] = {', ...cRows(rows), '};'],
    pictures.length > 0 ? pixelArray('static const uint16_t lcd_pixels[]', pictures) : [],
    playerFor(run, operations, depth),
  );
}
