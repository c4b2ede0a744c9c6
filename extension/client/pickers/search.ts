import type { Part } from '../../server/protocol';

export interface Match {
  readonly part: Part;
  /** The size that was typed, such as `20x4`. */
  readonly size?: string | undefined;
}

/** Words that every display could be called by. */
const FILLERS = /^(lcd|lcm|display|module|screen|with)$/;

const plain = (text: string): string => text.normalize('NFKC').toLowerCase();

export const squeezed = (text: string): string => plain(text).replace(/[^a-z\d]/g, '');

/** As boards are marked: `16x2` is also `2x16`, `1602` and `162`, and `128x64` is `12864`. */
function spellingsOf(size: string): string[] {
  const [columns = '', rows = ''] = size.split('x');
  return [size, `${rows}x${columns}`, columns.padStart(2, '0') + rows.padStart(2, '0'), columns + rows];
}

/** How well a typed word fits a part: 0 for not at all, and the more the surer. */
function fit(word: string, { id, title, chip, group, words }: Part): number {
  const names = [id, id.replace(/^lcd/, ''), title, ...title.split(' ')].map(squeezed);
  if (names.includes(word)) return 4;
  // What is printed often goes on after the name, with the options of that very module.
  const isNear = (name: string) =>
    name.startsWith(word) || (/\d/.test(name) && name.length > 3 && word.startsWith(name));
  if (names.some(isNear)) return 3;
  if ([chip, ...words, ...group.split(' ')].map(squeezed).some(isNear)) return 2;
  return Number(word.length > 2 && [...names, squeezed(chip)].some((name) => name.includes(word)));
}

function matchOf(part: Part, typed: readonly string[]): (Match & { score: number }) | undefined {
  let [score, size] = [0, undefined as string | undefined];
  for (const word of typed) {
    const bare = word.replace(/^(lcd|lcm)|[a-z]$/g, '');
    const own = part.sizes.find((each) => spellingsOf(each).some((spelling) => spelling === bare));
    const isBegun = /^\d+x?\d*$/.test(word) && part.sizes.some((each) => each.startsWith(word));
    const worth = Math.max(fit(word, part), own ? 2 : Number(isBegun));
    if (worth === 0) return undefined;
    score += worth;
    size = own ?? size;
  }
  return { part, size, score };
}

/** The parts that fit every word of what is printed on a board, the best first. */
export function findParts(parts: readonly Part[], query: string): Match[] {
  const typed = plain(query)
    .replace(/(\d)\s*[x×*]\s*(?=\d)/g, '$1x')
    .split(/[\s,;/()]+/)
    .map(squeezed)
    .filter((word) => word !== '' && !FILLERS.test(word));
  const matching = (words: readonly string[]) => parts.flatMap((part) => matchOf(part, words) ?? []);
  // A board also bears words that no table knows, such as its version.
  const known = typed.filter((word) => matching([word]).length > 0);
  if (known.length === 0 && typed.length > 0) return [];
  return matching(known).sort((a, b) => b.score - a.score);
}
