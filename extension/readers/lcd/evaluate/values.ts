import { maskOf } from '../../../core/bits';
import { hex } from '../../../core/format';
import { operate } from '../../operators';
import { numberIn } from '../../spelling';
import { type Problems, problemAt, quote } from '../problems';
import { misspelt } from '../suggestions';
import {
  allStatements,
  type ConstStatement,
  type Expression,
  type Name,
  type Operation,
  type Script,
} from '../syntax/tree';

export interface Constant {
  readonly statement: ConstStatement;
  /** Absent where its definition has a fault. */
  readonly value: number | undefined;
}

/** Among more constants than this, none is searched for as the one that was meant. */
const MOST_SUGGESTED = 1000;

/** Evaluates expressions. A fault is reported where it stands, and gives `undefined`. */
export class Values {
  /** By name in lower case. */
  readonly constants = new Map<string, Constant>();
  /** A loop meets each operation many times, and constants never change. */
  private readonly results = new Map<Expression, number | undefined>();
  private declared: Set<string> | undefined;

  constructor(
    private readonly script: Script,
    private readonly problems: Problems,
  ) {}

  define(statement: ConstStatement): void {
    const { name, value } = statement;
    const earlier = this.constants.get(name.text.toLowerCase());
    if (!earlier) this.constants.set(name.text.toLowerCase(), { statement, value: this.number(value) });
    else if (earlier.statement !== statement) {
      this.problems.add(problemAt(name, `${quote(name.text)} is already defined. Names ignore letter case.`));
    }
  }

  number(expression: Expression): number | undefined {
    switch (expression.kind) {
      case 'number':
      case 'character':
        return expression.value;
      case 'invalid':
        return this.problems.add(expression);
      case 'string':
        return this.problems.add(problemAt(expression, 'A number belongs here. To write a string, use text.'));
      default:
        if (!this.results.has(expression)) {
          this.results.set(expression, expression.kind === 'name' ? this.named(expression) : this.result(expression));
        }
        return this.results.get(expression);
    }
  }

  /** A whole number from 0 to `most`. `what` opens the message: "A row". */
  upTo(expression: Expression, most: number, what: string): number | undefined {
    const value = this.number(expression);
    if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= most)) return value;
    return this.problems.add(problemAt(expression, `${what} is a whole number from 0 to ${most}, not ${value}.`));
  }

  /** A value of this width. A negative one, such as `~0x0F`, is taken in two's complement. */
  word(expression: Expression, bits: number): number | undefined {
    const value = this.number(expression);
    if (value === undefined) return undefined;
    if (!Number.isInteger(value)) return this.problems.add(problemAt(expression, `${value} is not a whole number.`));
    if (value <= maskOf(bits) && value >= ~maskOf(bits)) return value & maskOf(bits);
    const shown = value > 0 ? `${hex(value)} (${value})` : value;
    const advice = expression.kind === 'character' ? " To write a character through the chip's ROM, use text." : '';
    return this.problems.add(problemAt(expression, `${shown} does not fit in ${bits} bits.${advice}`));
  }

  private named(name: Name): number | undefined {
    const key = name.text.toLowerCase();
    const constant = this.constants.get(key);
    if (constant) return constant.value;
    // `C0h` starts with a letter, so only here can it be told from a name.
    const value = numberIn(name.text);
    if (value !== undefined || this.problems.isFull) return value;
    this.declared ??= new Set(
      allStatements(this.script.statements).flatMap((line) =>
        line.kind === 'const' ? line.name.text.toLowerCase() : [],
      ),
    );
    if (this.declared.has(key)) {
      return this.problems.add(problemAt(name, `${quote(name.text)} is used before its const line has run.`));
    }
    const message = `${quote(name.text)} is not defined.`;
    const asNumber = [`0x${name.text}`, name.text.replace(/^o/i, '0')].find((text) => numberIn(text) !== undefined);
    if (asNumber && key.length > 1) {
      return this.problems.add(problemAt(name, `${message} Did you mean ${asNumber}?`, asNumber));
    }
    const known = this.constants.size > MOST_SUGGESTED ? [] : [...this.constants.values()];
    const names = known.map(({ statement }) => statement.name.text);
    return this.problems.add(misspelt(name, message, names, 'Define it above with const.'));
  }

  private result(operation: Operation): number | undefined {
    const { operator, operands } = operation;
    const [first, second, third] = operands;
    const left = first && this.number(first);
    if (left === undefined) return undefined;
    if (operator === '?' && second && third) return this.number(left === 0 ? third : second);
    if ((operator === '&&' && left === 0) || (operator === '||' && left !== 0)) return Number(left !== 0);
    const right = second && this.number(second);
    if (second && right === undefined) return undefined;
    const result = operate(operator, left, right);
    if (!Number.isNaN(result)) return result;
    const isByZero = right === 0 && (operator === '/' || operator === '%');
    const message = isByZero ? 'This divides by zero.' : `${operator} has no exact whole result for these values.`;
    return this.problems.add(problemAt(operation, message));
  }
}
