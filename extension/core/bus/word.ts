/** Bits on their way to the chip, with the events that carried them. */
export interface Word {
  readonly value: number;
  readonly unknownBits: number;
  readonly character: number;
  readonly event: number;
  readonly lastEvent: number;
}

/** Two halves as one word. */
export function joinWords(high: Word, low: Word, halfBits: number): Word {
  const mask = (1 << halfBits) - 1;
  return {
    value: ((high.value & mask) << halfBits) | (low.value & mask),
    unknownBits: ((high.unknownBits & mask) << halfBits) | (low.unknownBits & mask),
    character: high.character || low.character,
    event: Math.min(high.event, low.event),
    lastEvent: Math.max(high.lastEvent, low.lastEvent),
  };
}

/** The same word with its bits, and the mask of those unknown, rearranged. */
export const mapBits = (word: Word, rearrange: (bits: number) => number): Word => ({
  ...word,
  value: rearrange(word.value),
  unknownBits: rearrange(word.unknownBits),
});
