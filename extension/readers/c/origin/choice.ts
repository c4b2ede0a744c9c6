import { cached } from '../cache';
import { type Frame, stackOf } from '../machine/frame';
import { BUILT_IN } from '../preprocess/lexer';
import type { Made } from './history';

/** The expression in which the user chose a value. */
export interface Choice {
  readonly value: Made;
  /** It reached the place where it was used as an argument, a table's entry or a string's character. */
  readonly isCarried: boolean;
  /** The table's entry that it is, or is part of. */
  readonly entry?: Made;
  /** How deep in the calls it was chosen, or was taken from its table. */
  readonly depth: number;
}

const OUTSIDE = Number.POSITIVE_INFINITY;
/** A long computation is followed only so far back. */
const FURTHEST = 150;

const isWritten = ({ value }: Choice): boolean => value.code.unit !== BUILT_IN;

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
export function choiceAmong(values: readonly (Made | undefined)[], frame: Frame): Choice | undefined {
  const live = new Set(stackOf(frame).map(({ serial }) => serial));
  const known = new Map<Made, Choice>();
  const resolve = (value: Made, distance: number): Choice => cached(known, value, () => follow(value, distance));

  function follow(value: Made, distance: number): Choice {
    const { node, frame: own, role } = value;
    const depth = own?.depth ?? OUTSIDE;
    const here = { value, isCarried: false, depth };
    if (node.kind === 'string' || value.code.tokens[node.first]?.run) return { ...here, isCarried: true, entry: value };
    const { left, right } = distance < FURTHEST ? value : { left: undefined, right: undefined };
    const inner = left && resolve(left, distance + 1);
    if (!inner) return here;
    const taken = { ...inner, isCarried: true, depth: inner.depth === OUTSIDE ? depth : inner.depth };
    const other = right && resolve(right, distance + 1);
    // The count of a shift only says where a value goes, so it never outranks one.
    const isCount = node.kind === 'binary' && /^(<<|>>)$/.test(node.operator);
    const best = !other || (isCount && inner.isCarried) ? inner : better(inner, isCount ? { ...other, depth } : other);
    // The library hands on what it is given, whatever it makes of it, but not what it keeps in its objects.
    const isLive = live.has(own?.serial ?? 0);
    const isMember = node.kind === 'member' || (node.kind === 'name' && role === undefined);
    if (!isWritten(here) && !isMember) {
      const given = [inner, ...(other ? [other] : [])].filter(isWritten);
      if (given.length === 0) return best.value.frame ? best : here;
      const chosen = given.reduce(better);
      // A text that the library has copied belongs to whoever takes it from the copy.
      return { ...chosen, isCarried: true, depth: isLive ? Math.min(chosen.depth, depth) : chosen.depth };
    }
    const isOwn = left.frame?.serial === own?.serial;
    switch (node.kind) {
      case 'list':
        return inner.isCarried ? inner : { ...taken, entry: value };
      case 'index':
      case 'dereference':
        return taken;
      case 'member':
        return inner.entry || (inner.isCarried && isOwn) ? taken : here;
      case 'name': {
        const isArgument = role === 'parameter' && !isOwn && isLive;
        return isArgument || (inner.isCarried && (role !== undefined || isOwn)) ? taken : here;
      }
      default:
        return best.isCarried ? best : here;
    }
  }

  const all = values.flatMap((value) => (value ? resolve(value, 0) : []));
  return all.length > 0 ? all.reduce(better) : undefined;
}
