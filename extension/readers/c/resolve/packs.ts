import { remembered } from '../parse/walk';
import { lookUp } from './lookup';
import { type Context, inside } from './scope';

/** Under this prefix, an expansion keeps the whole of each of its packs, for an expansion inside it. */
const WHOLE = '#pack ';

/** The names in a pattern, but for those that an expansion inside it takes for its own. */
const unexpandedIn = remembered((pattern: object): readonly string[] => {
  const namesOf = (part: unknown): string[] => {
    if (typeof part !== 'object' || part === null || (part !== pattern && 'kind' in part && part.kind === 'pack'))
      return [];
    return [
      ...('name' in part && typeof part.name === 'string' ? [part.name] : []),
      ...Object.values(part).flatMap(namesOf),
    ];
  };
  return [...new Set(namesOf(pattern))];
});

/** The packs that a pattern names, with their elements. */
export const packsIn = (pattern: object, context: Context) =>
  unexpandedIn(pattern).flatMap((name) => {
    const [own] = lookUp(context, { name, qualifiers: [] });
    const [found] =
      own?.kind === 'pack' || !context.expansion ? [own] : lookUp(context, { name: WHOLE + name, qualifiers: [] });
    return found?.kind === 'pack' ? [{ name, pack: found }] : [];
  });

/** A context for each element of the packs in a pattern, in which their names stand for that element. */
export function expansionsOf(pattern: object, context: Context): Context[] {
  const packs = packsIn(pattern, context);
  const length = packs.length > 0 ? Math.min(...packs.map(({ pack }) => pack.items.length)) : 0;
  return Array.from({ length }, (_, at) => {
    const own = { ...inside(context), expansion: `${context.expansion ?? ''}${at} ` };
    for (const { name, pack } of packs) {
      if (pack.items[at]) own.scope.add(name, pack.items[at]);
      own.scope.add(WHOLE + name, pack);
    }
    return own;
  });
}
