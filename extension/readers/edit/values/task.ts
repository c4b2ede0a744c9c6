import type { Field } from '../../../core/chips/instruction';
import type { Span } from '../../reading';
import type { Sum } from '../source/sums';
import type { Token } from '../source/tokens';
import { isInside, isSameSpan } from '../text';
import type { Program } from '../trial';
import { fieldsOf, type Goal, maskFor, numberOf, type Quantity, valueIn } from './goals';
import { type Literal, literalAt } from './literal';
import { topicOf } from './names';

/** Bounds the work on a value that went through a long computation. */
const MOST_TOKENS = 200;

/** The names and literals in these spans, and in the constants that they use in turn. */
function tokensBehind({ sources }: Program, spans: readonly Span[]): Token[] {
  const found = new Set(spans.flatMap((span) => sources.tokensIn(span)));
  for (const token of found) {
    if (found.size > MOST_TOKENS) break;
    if (token.kind !== 'name') continue;
    for (const inner of sources.constantsNamed(token).flatMap(({ body }) => body)) found.add(inner);
  }
  return [...found];
}

/** In `.lcd`, a field that a statement leaves out keeps the value that an earlier one gave it. */
function withEarlier({ request, run }: Program, { event, step }: Goal): { event: number }[] {
  const isEarlier = (other: Goal['step']) => other?.instruction === step?.instruction && (other?.event ?? 0) < event;
  return [{ event }, ...(request.language === 'lcd' ? run.instructions.filter(isEarlier).slice(-3).reverse() : [])];
}

/** One quantity to change, and the source that goes into it. */
export class Task {
  /** Those of the quantity's lowest part, and that part's whole word as it is now. */
  readonly goal: Goal;
  readonly field: Field | undefined;
  readonly mask: number;
  readonly have: number;
  /** All those of the instructions that hold it. */
  readonly fields: readonly Field[];
  /** The user's choice first. */
  readonly literals: readonly Literal[];
  readonly names: readonly Token[];

  constructor(
    readonly program: Program,
    readonly goals: readonly Goal[],
    readonly quantity: Quantity,
  ) {
    const part = quantity.at(-1) ?? quantity[0];
    this.goal = part.goal;
    this.field = part.field;
    this.mask = maskFor(part);
    this.have = valueIn(program.run, part.goal);
    this.fields = quantity.flatMap(({ goal }) => fieldsOf(program.run, goal.step));
    const origins = quantity.flatMap(({ goal }) => withEarlier(program, goal)).map((each) => program.originOf(each));
    const tokens = tokensBehind(
      program,
      origins.flatMap(({ literals, names, span }) => [...literals, ...names, span]),
    );
    this.literals = tokens.flatMap((token) => (token.kind === 'literal' && literalAt(program.sources, token)) || []);
    this.names = tokens.filter(({ kind }) => kind === 'name');
  }

  /** The bits that are to be set, and those that are to be cleared. */
  get lacking(): number {
    return this.goal.want & ~this.have & this.mask;
  }

  get excess(): number {
    return this.have & ~this.goal.want & this.mask;
  }

  /** The expressions that put the value together: the user's own before a wrapper's, and sums before single terms. */
  get sums(): Sum[] {
    const { sources } = this.program;
    const { statement } = this.program.originOf(this.goal);
    const isInConstant = ({ span }: Sum) => sources.ownersOf(span).some(({ isConstant }) => isConstant);
    const rankOf = (sum: Sum) =>
      2 * Number(isInside(sum.span, statement) || isInConstant(sum)) + Number(sum.terms.length > 1);
    const all = [...this.names, ...this.literals.map(({ token }) => token)].flatMap((token) =>
      sources.sumsAround(token),
    );
    return (
      all
        .filter((sum, at) => all.findIndex(({ span }) => isSameSpan(span, sum.span)) === at)
        // A constant that is only another name for something is not made into an expression.
        .filter((sum) => sum.terms.length > 1 || !isInConstant(sum))
        .sort((a, b) => rankOf(b) - rankOf(a))
    );
  }

  /** What the quantity is now. */
  get present(): number {
    return numberOf(this.quantity, (goal) => valueIn(this.program.run, goal));
  }

  isAbout(name: string): boolean {
    const topic = topicOf(name, this.fields);
    return topic !== undefined && this.quantity.some(({ field }) => field === topic);
  }

  isAboutAnother(name: string): boolean {
    return this.field !== undefined && topicOf(name, this.fields) !== undefined && !this.isAbout(name);
  }

  /** Whether a number holds the bits that say which instruction this is. */
  carriesOpcode(value: number): boolean {
    return this.quantity.some(({ goal }) => {
      const { opcode = 0, opcodeMask = 0 } = (this.fields.length > 0 && goal.step?.instruction) || {};
      return opcodeMask !== 0 && (value & opcodeMask) === opcode && (value & ~valueIn(this.program.run, goal)) === 0;
    });
  }
}
