import { hexDigits } from '../../../core/format';
import { LIMITS } from '../../../core/limits';
import { limitAt, problemAt, quote } from '../problems';
import { invalid, numberLiteral, quotedLiteral } from './literals';
import { between, type Expression, type Extent, type Invalid, type Token } from './tree';

/** C's binary operators, loosest first. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((text) => [text, index + 1])));
const UNARY = new Set(['-', '+', '~', '!']);

export function unexpected(token: Token): Invalid {
  const code = token.text.codePointAt(0) ?? 0;
  const isOdd = token.kind === 'symbol' && (code < 0x20 || code > 0x7e);
  const name = isOdd ? `The character U+${hexDigits(code, 16)}` : quote(token.text);
  return invalid(problemAt(token, `${name} does not belong here.`));
}

function operation(operator: string, extent: Extent, ...operands: Expression[]): Expression {
  return operands.find(({ kind }) => kind === 'invalid') ?? { kind: 'operation', operator, operands, ...extent };
}

/** Reads expressions from the tokens of one line. A fault anywhere in one makes the whole of it `invalid`. */
class ExpressionParser {
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get next(): Token | undefined {
    return this.tokens[this.at];
  }

  accept(text: string): Token | undefined {
    return this.next?.text === text ? this.tokens[this.at++] : undefined;
  }

  expression(depth = 0): Expression {
    const condition = this.binary(1, depth);
    const question = this.accept('?');
    if (!question) return condition;
    const whenTrue = this.expression(depth + 1);
    const whenFalse = this.accept(':')
      ? this.expression(depth + 1)
      : invalid(problemAt(question, 'This ? has no : to go with it.'));
    return operation('?', between(condition, whenFalse), condition, whenTrue, whenFalse);
  }

  private binary(loosest: number, outerDepth: number): Expression {
    let depth = outerDepth;
    let left = this.operand(depth);
    for (let operator = this.next; operator?.kind === 'symbol'; operator = this.next) {
      const precedence = PRECEDENCE.get(operator.text) ?? 0;
      if (precedence < loosest) break;
      this.at++;
      const right = this.binary(precedence + 1, ++depth);
      left = operation(operator.text, between(left, right), left, right);
    }
    return left;
  }

  private operand(depth: number): Expression {
    const token = this.next;
    const previous = this.tokens[this.at - 1];
    if (!token || (token.text === ',' && previous)) {
      return invalid(problemAt(previous ?? { start: 0, end: 0 }, `A value is missing after ${previous?.text}.`));
    }
    if (depth > LIMITS.nesting) {
      this.at = this.tokens.length;
      return invalid(limitAt(token, `An expression may nest ${LIMITS.nesting} operators deep.`));
    }
    this.at++;
    if (token.kind === 'number') return numberLiteral(token);
    if (token.kind === 'name') return { ...token, kind: 'name' };
    if (token.kind !== 'symbol') return quotedLiteral(token);
    if (UNARY.has(token.text)) {
      const operand = this.operand(depth + 1);
      return operation(token.text, between(token, operand), operand);
    }
    if (token.text !== '(') return unexpected(token);
    const inner = this.expression(depth + 1);
    const close = this.accept(')');
    if (close || inner.kind === 'invalid') return operation('(', between(token, close ?? inner), inner);
    return invalid(problemAt(token, 'This ( is never closed.'));
  }
}

/** Values with or without commas between them. */
export function parseList(tokens: readonly Token[]): Expression[] {
  const parser = new ExpressionParser(tokens);
  const values: Expression[] = [];
  while (parser.next) if (!parser.accept(',')) values.push(parser.expression());
  return values;
}

/** Exactly one value. `after` is blamed where there is none. */
export function parseValue(tokens: readonly Token[], after: Extent, missing: string): Expression {
  if (tokens.length === 0) return invalid(problemAt(after, missing));
  const parser = new ExpressionParser(tokens);
  const value = parser.expression();
  return parser.next && value.kind !== 'invalid' ? unexpected(parser.next) : value;
}
