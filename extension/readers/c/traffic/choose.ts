import type { Num } from '../origin/num';
import type { Operand, Signal } from '../platform/signal';
import { isBuffer } from './channels';
import { type Expectation, isCertain, isConclusive, type Judgement, judge, overrules } from './judge';
import type { Wiring } from './lines';
import { Survey } from './survey';
import { type Way, waysOut } from './ways';

/** The display's traffic in one run. */
export interface Traffic extends Judgement {
  readonly wiring: () => Wiring;
}

/** The way out shows long before a frame has been sent along it. Every way is tried on so many signals, and one on all. */
const LOOKS = [1500, 12_000, 50_000];

const LONGEST_BUFFER_SEEN = 100;

function shortened(signal: Signal): Signal {
  const isLong = (operand: Operand): operand is readonly Num[] =>
    isBuffer(operand) && operand.length > 2 * LONGEST_BUFFER_SEEN;
  if (signal.kind !== 'call' || !signal.operands.some(isLong)) return signal;
  return {
    ...signal,
    operands: signal.operands.map((operand) => (isLong(operand) ? operand.slice(0, LONGEST_BUFFER_SEEN) : operand)),
  };
}

type Found = Judgement & { readonly way: Way };

function bestAmong(ways: Iterable<Way>, signals: readonly Signal[], from: number, expected: Expectation) {
  let best: Found | undefined;
  let depth = 0;
  for (const way of ways) {
    if (best && way.depth > depth && isConclusive(best, best.way.depth)) break;
    depth = way.depth;
    for (const candidate of way.candidates()) {
      const found = judge(signals, candidate, from, expected);
      if (!found) continue;
      const isBetter = !best || (best.way.depth < depth ? overrules(found, best) : found.score > best.score);
      if (isBetter) best = { ...found, way };
      if (best?.isInit && isCertain(best)) return best;
    }
  }
  return best;
}

/** Reads the signals in every way that may fit, and keeps the deepest reading that shows an init, or else the best. */
export function findTraffic(signals: readonly Signal[], from: number, expected: Expectation): Traffic | undefined {
  if (signals.length <= from) return undefined;
  let early: Found | undefined;
  for (const look of LOOKS) {
    const isLast = from + 2 * look >= signals.length;
    const head = signals.slice(0, isLast ? undefined : from + look).map(shortened);
    const survey = new Survey(head);
    early = bestAmong(waysOut(survey), head, from, expected);
    if (isLast && head.every((signal, at) => signal === signals[at]))
      return early && { ...early, wiring: () => survey.wiring };
    if (isLast || early?.isInit) break;
  }
  const survey = new Survey(signals);
  const best = early && bestAmong(waysOut(survey, early.way.name), signals, from, expected);
  return best && { ...best, wiring: () => survey.wiring };
}
