/** Stands for a pattern that is blank, or that no Unicode character is known for. */
export const NO_CHARACTER = '\ufffd';

export const GLYPH_ROWS = 8;
/** The glyphs that CGRAM holds. */
export const GLYPH_SLOTS = 8;

interface RomData {
  /** Sixteen characters a string. */
  readonly characters: readonly string[];
  /** Eight row bytes a code, in hex, with bit 4 as the leftmost dot. */
  readonly dots: string;
  /** The pattern that people use for a degree sign, which none of these ROMs has. */
  readonly degreeCode: number;
}

export class Rom {
  private readonly characters: readonly string[];
  private readonly dots: Uint8Array;
  private readonly codes = new Map<string, number>();

  constructor({ characters, dots, degreeCode }: RomData) {
    this.characters = [...characters.join('')];
    this.dots = Uint8Array.from(dots.match(/\w\w/g) ?? [], (byte) => Number.parseInt(byte, 16));
    // CGRAM usually covers the lowest sixteen codes, so they come last.
    for (let index = 0x10; index < 0x110; index++) this.learn(this.characters[index & 0xff], index & 0xff);
    // Unicode has two of each: micro and mu, omega and ohm.
    for (const [character, code] of [...this.codes]) {
      if (/[µΩ]/.test(character)) this.learn(character === 'µ' ? '\u03bc' : '\u2126', code);
    }
    this.learn('°', degreeCode);
  }

  rows(code: number): Uint8Array {
    return this.dots.subarray(code * GLYPH_ROWS, (code + 1) * GLYPH_ROWS);
  }

  characterAt(code: number): string | undefined {
    const character = this.characters[code];
    return character === NO_CHARACTER ? undefined : character;
  }

  codeOf(character: string): number | undefined {
    return this.codes.get(character);
  }

  private learn(character: string | undefined, code: number): void {
    if (character === undefined || character === NO_CHARACTER) return;
    if (!this.codes.has(character) || character.charCodeAt(0) === code) this.codes.set(character, code);
  }
}
