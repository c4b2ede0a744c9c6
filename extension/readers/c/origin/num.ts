import { characterIn } from '../machine/tags';
import type { History, Made } from './history';

/** A number that left the program, known wholly, in some bits or not at all. */
export class Num {
  constructor(
    /** Unknown bits read as 0. */
    readonly value: number,
    readonly unknown = 0,
    readonly origin = 0,
    readonly tag = 0,
    readonly history?: History,
  ) {}

  /** What an unknown one is called, such as `GPIO_PIN_5`. */
  get symbol(): string {
    return (this.unknown !== 0 && this.history?.symbols.textOf(this.tag)) || '';
  }

  /** The code point of the character that it is, or is a part of, and else 0. */
  get character(): number {
    return characterIn(this.tag);
  }

  /** How it came about. This may take a replay of the program. */
  get made(): Made | undefined {
    return this.history?.of(this.origin);
  }

  /** Another number that comes from the same place, as a part of it or a conversion does. */
  with(value: number, unknown = 0): Num {
    return new Num(unknown === 0 ? value : value & ~unknown, unknown, this.origin, this.tag, this.history);
  }

  shiftedRight(by: number): Num {
    return this.with(this.value >> by, this.unknown >> by);
  }

  masked(mask: number): Num {
    return ((this.value | this.unknown) & ~mask) === 0 ? this : this.with(this.value & mask, this.unknown & mask);
  }
}

export const ZERO = new Num(0);
export const UNKNOWN_NUMBER = new Num(0, -1);
