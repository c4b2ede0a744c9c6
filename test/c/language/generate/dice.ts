/** Seeded choices, so that a program is known by its seed. */
export class Dice {
  constructor(private state: number) {}

  /** SplitMix32, whose outputs are unrelated even for neighbouring seeds. */
  below(count: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * count);
  }

  between = (least: number, most: number): number => least + this.below(most - least + 1);

  flip = (): boolean => this.below(2) === 1;

  pick = <Item>(items: readonly Item[]): Item => items[this.below(items.length)];

  /** One of the words of a list. */
  word = (list: string): string => this.pick(list.split(' '));

  oneOf = (...makers: (() => string)[]): string => this.pick(makers)();

  maybe = (make: () => string): string => (this.flip() ? make() : '');

  some = (most: number, make: () => string, separator = '\n'): string =>
    times(this.between(1, most), make).join(separator);

  shuffled<Item>(items: readonly Item[]): Item[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.below(rest.length), 1));
  }
}

export const times = <Item>(count: number, make: (at: number) => Item): Item[] =>
  Array.from({ length: count }, (_, at) => make(at));
