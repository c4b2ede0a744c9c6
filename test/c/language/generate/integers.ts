import type { Dice } from './dice';

export interface Dialect {
  readonly language: 'c' | 'cpp';
  readonly intBits: 16 | 32;
}

const TYPES = [
  ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}_t`, `uint${bits}_t`]),
  ...['char', 'signed char', 'short', 'unsigned short int', 'int', 'unsigned', 'long long'],
];
const EDGES =
  '0 1 127 128 255 0x7fff 0x8000 32768 65535 0x7fffffff 0x80000000 2147483648 0xffffffff 0x1ffffffff 017 0b101';
const OPERATORS = '+ - * & | ^ < > <= >= == != && ||';

export const ASSIGNMENTS = '= += -= *= &= |= ^=';
export const VARIABLES = ['a', 'b', 'c', 'd'];
export const SHOW = 'static void show(uint64_t value) { for (int i = 0; i < 64; i += 8) send(value >> i); }';

/** Integer types, and expressions that have no side effects and are defined for all values. */
export class Integers {
  constructor(
    private readonly dice: Dice,
    private readonly dialect: Dialect,
  ) {}

  /** C++ cannot count a `bool` down. The host's `long` is not a microcontroller's. */
  type(): string {
    const { language, intBits } = this.dialect;
    return this.dice.pick([...TYPES, ...(language === 'c' ? ['_Bool'] : []), ...(intBits === 16 ? ['long'] : [])]);
  }

  literal(): string {
    const { dice } = this;
    const half = () => dice.below(2 ** 32).toString(16);
    return dice.oneOf(
      () => `${dice.below(300)}`,
      () => dice.word(EDGES) + dice.pick(['', '', 'u', 'LL', 'ULL']),
      () => `0x${half()}${dice.maybe(half)}`,
      () => dice.pick(["'A'", "'\\n'", "'\\xe9'"]),
    );
  }

  variables = (): string =>
    VARIABLES.map((name) => `${this.type()} ${name} = ${this.dice.maybe(() => '-')}${this.literal()};`).join(' ');

  expression(leaf: () => string, depth: number): string {
    const { dice } = this;
    if (depth === 0) return dice.below(3) ? leaf() : this.literal();
    const inner = () => this.expression(leaf, dice.below(4) ? depth - 1 : 0);
    return dice.oneOf(
      () => `(${inner()} ${dice.word(OPERATORS)} ${inner()})`,
      () => `(${inner()} ${dice.word('+ - *')} ${inner()})`,
      () => `${inner()} ${dice.word(OPERATORS)} ${inner()}`,
      () => `((${inner()}) ${dice.word('<< >>')} ((${inner()}) & ${this.dialect.intBits - 1}))`,
      () => `((${dice.word('int64_t uint64_t')}) (${inner()}) ${dice.word('<< >>')} ((${inner()}) & 63))`,
      // The divisor is neither 0 nor -1.
      () => `((${inner()}) ${dice.word('/ %')} (${dice.pick(['1 +', '-2 -'])} ((${inner()}) & 63)))`,
      () => `${dice.word('- ~ ! +')}(${inner()})`,
      () => `(${this.type()}) ${inner()}`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
    );
  }
}

export function integerProgram(dice: Dice, dialect: Dialect): string {
  const integers = new Integers(dice, dialect);
  return `${SHOW}
void run(void) { ${integers.variables()}
${dice.some(8, () => `show(${integers.expression(() => dice.pick(VARIABLES), 4)});`)}
}`;
}
