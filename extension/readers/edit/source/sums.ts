import type { Span, TextEdit } from '../../reading';
import { indexAt, nestingOf, spanOf, splitAt, type Token } from './tokens';

/** An expression as the parts that are put together in it, such as `POWER | BOOST_ON | contrast >> 4`. */
export interface Sum {
  readonly terms: readonly (readonly Token[])[];
  /** The operators between the terms. */
  readonly joints: readonly Token[];
  readonly span: Span;
}

/** What binds more loosely than `|`. */
const LOOSER = /^([,;{}?:#]|&&|\|\||(<<|>>|[-+*/%&|^])?=)$/;
const LEVELS = 4;

const isOperand = ({ kind }: Token): boolean => kind === 'name' || kind === 'literal';

/** Two operands with only space between them belong to different expressions, as in `return A` or `cmd A B`. */
const areApart = (left: Token, right: Token): boolean =>
  left.end < right.start && (isOperand(left) || nestingOf(left) < 0) && (isOperand(right) || nestingOf(right) > 0);

/** The last index of the expression that goes on from this one, in a direction. */
function reach(tokens: readonly Token[], from: number, direction: 1 | -1): number {
  let depth = 0;
  for (let at = from; ; at += direction) {
    const [here, next] = [tokens[at], tokens[at + direction]];
    if (!here || !next || next.kind === 'break') return at;
    const isApart = direction > 0 ? areApart(here, next) : areApart(next, here);
    if (depth === 0 && (isApart || LOOSER.test(next.text))) return at;
    depth += nestingOf(next) * direction;
    if (depth < 0) return at;
  }
}

function sumOf(tokens: readonly Token[]): Sum {
  const ored = splitAt(tokens, '|');
  const terms = ored.length > 1 ? ored : splitAt(tokens, '+');
  const inTerms = new Set(terms.flat());
  return { terms, joints: tokens.filter((token) => !inTerms.has(token)), span: spanOf(tokens) };
}

/** The expression that a token stands in, and then the sums that hold that one in brackets. */
export function sumsAround(tokens: readonly Token[], token: Span): Sum[] {
  const sums: Sum[] = [];
  let first = indexAt(tokens, token.start);
  let last = first;
  for (let level = 0; level < LEVELS; level++) {
    [first, last] = [reach(tokens, first, -1), reach(tokens, last, 1)];
    const sum = sumOf(tokens.slice(first, last + 1));
    if (level === 0 || sum.terms.length > 1) sums.push(sum);
    if (tokens[--first]?.text !== '(' || tokens[++last]?.text !== ')') break;
  }
  return sums;
}

/** Takes out a term with its operator. A comment that belongs to a neighbour stays. */
export function withoutTerm({ terms, joints }: Sum, at: number, text: string): TextEdit[] {
  const [previous, own, next] = [at - 1, at, at + 1].map((index) => terms[index] && spanOf(terms[index]));
  const joint = joints[at - 1];
  if (own && next) return [{ span: { ...own, end: next.start }, text: '' }];
  if (!own || !previous || !joint) return [];
  const gap = text.slice(previous.end, joint.start) + text.slice(joint.end, own.start);
  const spans = gap.trim() === '' ? [{ ...own, start: previous.end }] : [joint, own];
  return spans.map(({ file, start, end }) => ({ span: { file, start, end }, text: '' }));
}

/** Adds a term at the end, with the operator and the spacing that the sum has. */
export function withTerm({ terms, joints, span }: Sum, term: string, text: string, usual: string): TextEdit {
  const [joint] = joints;
  const operator = joint ? text.slice(joint.start, joint.end) : usual;
  const space = joint && joint.start === terms[0]?.at(-1)?.end ? '' : ' ';
  return { span: { ...span, start: span.end }, text: space + operator + space + term };
}
