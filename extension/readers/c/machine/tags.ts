import { Op } from './bytecode';

// Beside its bits, a value carries one tag. That of a pointer is the object which it points into, from 1 up. Below 0 it
// is the unit of a time, the symbol of something unknown, or the character of a literal that the value is a part of.

export enum Tag {
  None = 0,
  Milliseconds = -1,
  Microseconds = -2,
  FirstSymbol = -3,
  /** Less the code point. */
  Character = -0x1000000,
}

export const characterTag = (codePoint: number): number => (codePoint ? Tag.Character - codePoint : Tag.None);

export const characterIn = (tag: number): number => (tag < Tag.Character ? Tag.Character - tag : 0);

const LONGEST_SYMBOL = 64;
const MOST_COMPOUNDS = 20_000;
const SPELLINGS = ['|', '&', '<<', '>>', '>>', '^', '+', '-', '*', '/', '/', '%', '%'];

/** What unknown values are called, such as `GPIO_PIN_5` or `(1<<TWSTA)`. */
export class Symbols {
  private readonly texts: string[] = [];
  private readonly tags = new Map<string, number>();

  tagOf(text: string): number {
    let tag = this.tags.get(text);
    if (tag === undefined) {
      tag = Tag.FirstSymbol - this.texts.length;
      this.tags.set(text, tag);
      this.texts.push(text);
    }
    return tag;
  }

  textOf(tag: number): string {
    return tag <= Tag.FirstSymbol && tag > Tag.Character ? (this.texts[Tag.FirstSymbol - tag] ?? '') : '';
  }

  /**
   * The tag of a result with unknown bits. A known operand's tag is given as `None`. What is made from names is spelt
   * out, so that `rs + 1` and `rs + 2` are two pins. What is made from a call's result goes on being called after it.
   */
  combined(op: Op, left: number, leftTag: number, right: number, rightTag: number): number {
    if (leftTag > 0 || rightTag > 0) return Math.max(leftTag, rightTag);
    const [a, b] = [this.textOf(leftTag), this.textOf(rightTag)];
    const own = a ? leftTag : b ? rightTag : Tag.None;
    if (op >= Op.Equal || !own || a.endsWith('()') || a.length + b.length > LONGEST_SYMBOL) return own;
    if (b.endsWith('()')) return rightTag;
    const text = op === Op.Xor && !b && right === -1 ? `~${a}` : `(${a || left}${SPELLINGS[op]}${b || right})`;
    return this.tags.get(text) ?? (this.texts.length < MOST_COMPOUNDS ? this.tagOf(text) : own);
  }
}
