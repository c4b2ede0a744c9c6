import { cached } from '../cache';
import { type Frame, stackOf } from '../evaluate/frame';
import { BUILT_IN } from '../preprocess/lexer';
import type { Num } from '../values/value';

/** The expression in which the user chose a value. */
export interface Choice {
  readonly value: Num;
  /** It reached the place where it was used as an argument, a table's entry or a string's character. */
  readonly isCarried: boolean;
  /** The table's entry that it is, or is part of. */
  readonly entry?: Num;
  /** How deep in the calls it was chosen, or was taken from its table. */
  readonly depth: number;
}

const OUTSIDE = Number.POSITIVE_INFINITY;

/** The caller's value beats the wrapper's own, the outer beats the inner, and the byte beats a flag beside it. */
function better(a: Choice, b: Choice): Choice {
  const order =
    Number(b.isCarried) - Number(a.isCarried) ||
    a.depth - b.depth ||
    Number(b.entry !== undefined) - Number(a.entry !== undefined) ||
    (b.value.value | b.value.unknown) - (a.value.value | a.value.unknown);
  return order > 0 ? b : a;
}

/** Follows values back out of the wrappers that were under way in `frame`. */
export function choiceAmong(values: readonly Num[], frame: Frame): Choice | undefined {
  const live = new Set(stackOf(frame).map(({ slots }) => slots));
  const known = new Map<Num, Choice>();
  const resolve = (value: Num): Choice => cached(known, value, () => follow(value));

  function follow(value: Num): Choice {
    const { node, frame: own, left, right } = value;
    const depth = own?.caller ? own.depth : OUTSIDE;
    const here = { value, isCarried: false, depth };
    if (!node || !own) return here;
    if (node.kind === 'string' || own.code.tokens[node.first]?.run) return { ...here, isCarried: true, entry: value };
    const inner = left?.node && resolve(left);
    if (!inner) return here;
    const taken = { ...inner, isCarried: true, depth: inner.depth === OUTSIDE ? depth : inner.depth };
    switch (node.kind) {
      case 'list':
        return inner.isCarried ? inner : { ...taken, entry: value };
      case 'index':
      case 'dereference':
        return taken;
      case 'member':
        return inner.entry || (inner.isCarried && left?.frame === own) ? taken : here;
      case 'name': {
        const isArgument =
          node.slot >= 0 && node.slot < (own.routine?.syntax.parameters.length ?? 0) && left?.frame !== own;
        return (isArgument && live.has(own.slots)) || (inner.isCarried && (node.slot >= 0 || left?.frame === own))
          ? taken
          : here;
      }
      default: {
        const best = right?.node ? better(inner, resolve(right)) : inner;
        return best.isCarried ? best : here;
      }
    }
  }

  const choices = values.filter(({ node }) => node).map(resolve);
  const written = choices.filter(({ value }) => value.frame?.code.unit !== BUILT_IN);
  return written.length > 0 ? written.reduce(better) : undefined;
}
