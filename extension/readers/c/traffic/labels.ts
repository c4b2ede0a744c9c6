import { isSingleBit } from '../../../core/bits';
import type { Made } from '../origin/history';
import { namesAt, namesBehind } from '../origin/names';
import { callerOf, routineIn } from '../origin/site';
import type { Write } from '../platform/signal';
import { tokensOf } from '../program/code';

/** A function of at most this many tokens does one thing, so its name and its call say what. */
const TINY_FUNCTION = 60;

/** The names by which a write to a single pin calls it, the most telling first. */
export function pinNames({ name, frame, note: { code, node }, selector }: Write): string[] {
  const routine = routineIn(frame);
  const call = callerOf(frame)?.note;
  const isTiny = routine && code.tokens.length <= TINY_FUNCTION;
  return [
    ...namesBehind(selector?.made),
    ...namesAt(code.tokens[node.first]),
    name,
    ...(isTiny ? [routine.name] : []),
    ...(isTiny && call ? tokensOf(call.code, call.node).flatMap(namesAt) : []),
  ];
}

/** The names of the single bits that a port's value is made of, as in `nibble | EN | BACKLIGHT`. */
export function bitNames(value: Made | undefined, found: [bit: number, names: string[]][] = [], depth = 0) {
  if (!value || depth > 12) return found;
  const { left, right, node } = value;
  const isNamed = node.kind === 'name' || node.kind === 'literal' || ('operator' in node && node.operator === '<<');
  // A parameter has a role only where it is given a named constant.
  const isConstant = isNamed && !(node.kind === 'name' && value.role) && (node.kind !== 'binary' || left?.value === 1);
  if (isConstant && !value.unknown && isSingleBit(value.value))
    found.push([31 - Math.clz32(value.value), namesBehind(value)]);
  else for (const part of [left, right]) bitNames(part, found, depth + 1);
  return found;
}

/** How far a value has been shifted right since it came into its function. */
function shiftOf(value: Made | undefined, frame: Made['frame']): number {
  const { node, left, right } = value ?? {};
  if (!node || value?.frame?.serial !== frame?.serial) return 0;
  const operator = 'operator' in node ? node.operator : '';
  const by = operator === '>>' ? (right?.value ?? 0) : operator === '<<' ? -(right?.value ?? 0) : 0;
  return by + shiftOf(left, frame);
}

/** Which bit of a byte a level stands for, as in `(byte >> 2) & 1` or `byte & 0x04 ? HIGH : LOW`. */
export function bitTestedBy(value: Made | undefined): number | undefined {
  const { node, left, right, frame } = value ?? {};
  if (!node || !left) return undefined;
  if (node.kind === 'choice') return bitTestedBy(right);
  if (!('operator' in node) || !right) return bitTestedBy(left);
  if (node.operator === '&') {
    const [data, mask] = left.node.kind === 'literal' ? [right, left] : [left, right];
    return isSingleBit(mask.value) ? 31 - Math.clz32(mask.value) + shiftOf(data, frame) : undefined;
  }
  if (node.operator === '%' && right.value === 2) return shiftOf(left, frame);
  return bitTestedBy(left) ?? (node.operator === '>>' ? shiftOf(value, frame) : undefined);
}
