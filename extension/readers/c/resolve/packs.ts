import { namesIn } from '../parse/walk';
import { lookUp } from './lookup';
import { type Context, inside } from './scope';

/** The packs that a pattern names, with their elements. */
export const packsIn = (pattern: object, context: Context) =>
  [...namesIn(pattern)].flatMap((name) => {
    const [found] = lookUp(context, { name, qualifiers: [] });
    return found?.kind === 'pack' ? [{ name, items: found.items }] : [];
  });

/** A context for each element of the packs in a pattern, in which their names stand for that element. */
export function expansionsOf(pattern: object, context: Context): Context[] {
  const packs = packsIn(pattern, context);
  const length = packs.length > 0 ? Math.min(...packs.map(({ items }) => items.length)) : 0;
  return Array.from({ length }, (_, at) => {
    const own = { ...inside(context), expansion: `${context.expansion ?? ''}${at} ` };
    for (const { name, items } of packs) if (items[at]) own.scope.add(name, items[at]);
    return own;
  });
}
