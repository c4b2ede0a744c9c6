import type { Span } from '../../reading';
import { type Line, spanOver, type Token } from './lines';
import { isOperatorWord, type Symbols } from './symbols';

const FIXED = ['A', 'C', 'AB', 'DPTR', '@DPTR', '@A+DPTR', '@A+PC'] as const;

export interface Operand {
  /** `address` is a direct byte, a bit or a label: the instruction says which. `inverse` is `/bit`. */
  readonly mode: (typeof FIXED)[number] | 'register' | 'indirect' | 'immediate' | 'address' | 'inverse';
  /** The number of `Rn` or `@Rn`. */
  readonly register: number;
  readonly expression: Line;
  /** In upper case, without spaces. */
  readonly text: string;
  /** Without a leading `#`. */
  readonly span: Span;
}

/** In words. */
const LONGEST_NAME = 8;

/** Text copied from a PDF loses underscores: `I2C DATA` is `I2C_DATA`. */
function withUnderscores(tokens: Line): Line {
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    const isPart = last && [last, token].every(({ kind, text }) => kind === 'name' && !isOperatorWord(text));
    if (isPart) result[result.length - 1] = { ...last, text: `${last.text}_${token.text}`, end: token.end };
    else result.push(token);
  }
  return result;
}

const textOf = (tokens: Line) => tokens.map(({ text }) => text).join('');

export function parseOperand(written: Line, fallback: Span, symbols: Symbols): Operand {
  const tokens = written.length > LONGEST_NAME ? written : withUnderscores(written);
  const text = textOf(tokens);
  const alias = symbols.definitions.get(text);
  const plain = alias?.length === 1 ? textOf(alias) : text;
  const prefixMode = text[0] === '#' ? 'immediate' : text[0] === '/' ? 'inverse' : undefined;
  const expression = prefixMode ? tokens.slice(1) : tokens;
  const span = spanOver(expression[0] ?? fallback, expression.at(-1) ?? fallback);
  const [, at, number] = /^(@?)R([0-7])$/.exec(plain) ?? [];
  const registerMode = number === undefined ? undefined : at ? 'indirect' : 'register';
  const mode = prefixMode ?? registerMode ?? FIXED.find((name) => name === plain) ?? 'address';
  return { mode, register: Number(number ?? 0), expression, text, span };
}
