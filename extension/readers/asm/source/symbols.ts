import { LIMITS } from '../../../core/limits';
import { UNKNOWN } from '../../../core/unknown';
import { operate } from '../../operators';
import type { Span } from '../../reading';
import { numberIn } from '../../spelling';
import type { Line, Token } from './lines';
import { bitAddress, PREDEFINED } from './registers';

/** The value of an expression, which may be `UNKNOWN`, and what in the source made it. */
export interface Constant {
  readonly value: number;
  readonly literals: readonly Span[];
  readonly names: readonly Token[];
  /** The code point, where it is a character alone. */
  readonly character?: number;
}

const WORDS: Readonly<Record<string, string>> = {
  OR: '|',
  XOR: '^',
  AND: '&',
  SHL: '<<',
  SHR: '>>',
  MOD: '%',
  '=': '==',
  EQ: '==',
  NE: '!=',
  '<>': '!=',
  LT: '<',
  GT: '>',
  LE: '<=',
  GE: '>=',
};
const LEVELS = [['|', '^'], ['&'], ['==', '!=', '<', '>', '<=', '>='], ['<<', '>>'], ['+', '-'], ['*', '/', '%']];
const PREFIXES = new Map<string, (value: number) => number>([
  ['HIGH', (value) => operate('>>', value, 8)],
  ['LOW', (value) => operate('&', value, 0xff)],
  ['>', (value) => operate('>>', value, 8)],
  ['<', (value) => operate('&', value, 0xff)],
  ['NOT', (value) => operate('~', value)],
  ...['~', '-', '+'].map((sign) => [sign, (value: number) => operate(sign, value)] as const),
]);
const NOTHING: Constant = { value: UNKNOWN, literals: [], names: [] };
const MOST_SOURCES = 8;

export const isOperatorWord = (text: string): boolean => text in WORDS || PREFIXES.has(text);

export function numberOf(text: string): number | undefined {
  if (/^[01]B$|^\d+D$/.test(text)) return Number(text.slice(0, -1));
  if (/^[0-7]+[OQ]$/.test(text)) return Number.parseInt(text, 8);
  return numberIn(text);
}

const joined = (value: number, left: Constant, right: Constant): Constant => ({
  value,
  literals: [...left.literals, ...right.literals].slice(0, MOST_SOURCES),
  names: [...left.names, ...right.names].slice(0, MOST_SOURCES),
});

/** A listing's names, and the expressions over them. A name may be used above its definition. */
export class Symbols {
  readonly definitions = new Map<string, Line>();
  readonly addresses = new Map<string, number>();
  private readonly resolved = new Map<string, Constant>();
  private depth = 0;

  /** `here` is the value of `$`. */
  evaluate(tokens: Line, here = UNKNOWN): Constant {
    if (tokens.length > LIMITS.nesting) return NOTHING;
    const rest = tokens.toReversed();
    const constant = this.binary(rest, 0, here);
    return rest.length === 0 ? constant : { ...constant, value: UNKNOWN };
  }

  /** For after layout, during which a name may have been asked about before its address was known. */
  forget(): void {
    this.resolved.clear();
  }

  private binary(rest: Token[], level: number, here: number): Constant {
    const operators = LEVELS[level];
    if (!operators) return this.operand(rest, here);
    let left = this.binary(rest, level + 1, here);
    for (let next = rest.at(-1); next && operators.includes(WORDS[next.text] ?? next.text); next = rest.at(-1)) {
      rest.pop();
      const right = this.binary(rest, level + 1, here);
      left = joined(operate(WORDS[next.text] ?? next.text, left.value, right.value), left, right);
    }
    return left;
  }

  private operand(rest: Token[], here: number): Constant {
    const token = rest.pop();
    if (!token || this.depth > LIMITS.nesting) return NOTHING;
    this.depth++;
    const constant = this.primary(token, rest, here);
    this.depth--;
    if (rest.at(-1)?.text !== '.') return constant;
    rest.pop();
    return joined(bitAddress(constant.value, numberOf(rest.pop()?.text ?? '') ?? UNKNOWN), constant, NOTHING);
  }

  private primary(token: Token, rest: Token[], here: number): Constant {
    const prefix = PREFIXES.get(token.text);
    if (prefix) {
      const operand = this.operand(rest, here);
      return joined(prefix(operand.value), operand, NOTHING);
    }
    if (token.text === '(') {
      const inner = this.binary(rest, 0, here);
      return rest.pop()?.text === ')' ? inner : NOTHING;
    }
    if (token.text === '$') return { ...NOTHING, value: here };
    if (token.kind !== 'string') return this.named(token);
    const [only, second] = token.text.slice(1, -1).replace("''", "'");
    const character = second === undefined ? only?.codePointAt(0) : undefined;
    return character === undefined ? NOTHING : { value: character, literals: [token], names: [], character };
  }

  private named(token: Token): Constant {
    const { text } = token;
    const definition = this.definitions.get(text);
    if (definition && !this.resolved.has(text)) {
      // Unknown meanwhile, which ends a definition that leads back to itself.
      this.resolved.set(text, NOTHING);
      this.resolved.set(text, this.evaluate(definition));
    }
    const defined = this.resolved.get(text);
    if (defined) return { ...defined, names: [token, ...defined.names].slice(0, MOST_SOURCES) };
    const [, port, bit] = /^(P[0-3])_([0-7])$/.exec(text) ?? [];
    const address = this.addresses.get(text) ?? PREDEFINED.get(port ?? text.replace(/^_/, ''));
    if (address !== undefined) return { ...NOTHING, value: address + Number(bit ?? 0) };
    const value = numberOf(text);
    return value === undefined ? { ...NOTHING, names: [token] } : { value, literals: [token], names: [] };
  }
}
