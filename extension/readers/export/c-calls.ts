import { hex } from '../../core/format';
import type { Run } from '../../core/run';
import { indented, paragraphs, type Row } from '../lcd/layout';
import { callFor, cPreamble, cRows, HOOKS, type Hook, hooksUsed, pixelArray } from './c-text';
import { type Exported, isFew, isPixels, itemsOf, type Pixels } from './items';
import { isLoop, type Part, withLoops } from './loops';

/** How one flavour of C calls the hooks and keeps pixels. */
export interface Dialect {
  nameOf(hook: Hook): string;
  /** The definition of an array with this name, and the statement that sends it. */
  picture(array: string, pixels: Pixels): { readonly definition: string[]; readonly statement: string };
}

export const counting = (counter: string, times: number): string =>
  `for (uint16_t ${counter} = 0; ${counter} < ${times}; ${counter}++)`;

const PLAIN_C: Dialect = {
  nameOf: (hook) => HOOKS[hook].name,
  picture: (array, pixels) => ({
    definition: pixelArray(`static const uint16_t ${array}[]`, [pixels]),
    statement: `${counting('i', pixels.steps.length)} ${HOOKS.data.name}(${array}[i]);`,
  }),
};

/** A call for each item, and the arrays that its loops read. */
export function callSequence(run: Run, parts: readonly Part[], dialect: Dialect): { arrays: string[]; body: string[] } {
  const arrays: string[][] = [];
  const rowsFor = (part: Part, depth: number): Row[] => {
    if (isLoop(part)) {
      const head = counting(depth === 1 ? 'n' : `n${depth}`, part.times);
      const body = part.body.flatMap((inner) => rowsFor(inner, depth + 1));
      const [only, more] = body;
      if (only && !more && !only.code.startsWith('for'))
        return [{ code: `${head} ${only.code}`, comment: [only.comment, part.comment].filter(Boolean).join('. ') }];
      return [{ code: `${head} {`, comment: part.comment }, ...indented(body), { code: '}' }];
    }
    if (!isPixels(part)) {
      const { hook, argument, comment } = callFor(run, part);
      return [{ code: `${dialect.nameOf(hook)}(${argument});`, comment }];
    }
    if (isFew(part)) return part.steps.map(({ value }) => ({ code: `${dialect.nameOf('data')}(${hex(value, 16)});` }));
    const { definition, statement } = dialect.picture(`lcd_pixels_${arrays.length + 1}`, part);
    arrays.push(definition);
    return [{ code: statement, comment: part.comment }];
  };
  const body = cRows(parts.flatMap((part) => rowsFor(part, 1)));
  return { arrays: paragraphs(...arrays), body };
}

export function toCCalls({ run, credit }: Exported): string[] {
  const items = itemsOf(run);
  const { arrays, body } = callSequence(run, withLoops(items), PLAIN_C);
  return paragraphs(cPreamble(run, credit, hooksUsed(run, items)), arrays, ['void lcd_init(void) {', ...body, '}']);
}
