// Tells apart the encodings that have no mark, by how everyday the characters are that each would give.

const isBetween = (byte: number, low: number, high: number): boolean => byte >= low && byte <= high;

/** How well the bytes that start at a high byte fit an encoding, and how many of them make one character. */
type Fit = (lead: number, trail: number) => readonly [score: number, length: number];

const INVALID = [-4, 1] as const;

/** Everyday characters score, rare ones do not, and bytes that the encoding forbids count against it. */
const LEGACY_FITS: Readonly<Record<string, Fit>> = {
  // Accented letters, units and pasted punctuation stand alone among ASCII.
  windows1252: (lead, trail) => {
    const isUsual = lead >= 0xa0 || isBetween(lead, 0x91, 0x97) || lead === 0x85 || lead === 0x80;
    if (!isUsual) return [-1, 1];
    return [trail < 0x80 || trail === 0xa0 ? 1 : 0, 1];
  },
  // Cyrillic words are runs of high bytes, mostly in lower case, with no Latin letters among them.
  windows1251: (lead, trail) => {
    if (lead < 0xa0 || (lead >= 0xc0 && isBetween(trail, 0x61, 0x7a))) return [-1, 1];
    return [lead >= 0xe0 && trail >= 0xe0 ? 1.5 : 0.5, 1];
  },
  shiftjis: (lead, trail) => {
    // Half-width kana, which are also the codes of a display's ROM. A voicing mark after one that takes it is telling.
    if (trail === 0xde && (isBetween(lead, 0xb6, 0xc4) || isBetween(lead, 0xca, 0xce))) return [2.5, 2];
    if (isBetween(lead, 0xa1, 0xdf)) return [isBetween(trail, 0xa1, 0xdf) ? 0.8 : 0.5, 1];
    const isLead = isBetween(lead, 0x81, 0x9f) || isBetween(lead, 0xe0, 0xfc);
    if (!isLead || !isBetween(trail, 0x40, 0xfc) || trail === 0x7f) return INVALID;
    if (lead <= 0x83) return [3, 2];
    return [isBetween(lead, 0x88, 0x98) ? 2 : 0, 2];
  },
  gbk: (lead, trail) => {
    if (!isBetween(lead, 0x81, 0xfe) || !isBetween(trail, 0x40, 0xfe) || trail === 0x7f) return INVALID;
    const isEveryday = trail >= 0xa1 && (isBetween(lead, 0xb0, 0xd7) || lead === 0xa1 || lead === 0xa3);
    return [isEveryday ? 2 : 0, 2];
  },
};

function scoreOf(bytes: Uint8Array, fit: Fit): number {
  let total = 0;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80) continue;
    const [score, length] = fit(lead, bytes[index + 1] ?? 0);
    total += score;
    index += length - 1;
  }
  return total;
}

export function likeliestEncoding(bytes: Uint8Array): string {
  // UTF-8 with a few stray bytes, as pasting between editors leaves it.
  const lenient = new TextDecoder().decode(bytes);
  const strays = lenient.match(/\uFFFD/g)?.length ?? 0;
  if ((lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > 3 * strays) return 'utf8';
  const scored = Object.entries(LEGACY_FITS).map(([encoding, fit]) => ({ encoding, score: scoreOf(bytes, fit) }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}

export const isLegacyEncoding = (encoding: string): boolean => encoding in LEGACY_FITS;
