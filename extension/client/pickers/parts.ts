import type { Catalogue, Part } from '../../server/protocol';
import { grouped, type Line } from './quick-pick';
import { findParts, type Match } from './search';

/** All modules and chips in their groups, or else those that fit what is typed. */
export function partLines({ modules, chips }: Catalogue, typed: string, present?: Part): Line<Match>[] {
  const lines = findParts([...modules, ...chips], typed).map(({ part, size }) => ({
    label: part.title,
    description: size && part.sizes.length > 1 ? `with any ${size.replace('x', '×')} glass` : part.summary,
    group: part.group,
    isPresent: part.id === present?.id,
    value: { part, size },
  }));
  return typed === '' ? grouped(lines) : lines;
}

export const NO_PART: Line<never> = {
  label: '$(info) No display fits that',
  description: 'Try the name on its chip, or its size',
};
