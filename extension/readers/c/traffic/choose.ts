import { LIMITS } from '../../../core/limits';
import type { Sliced } from '../../../core/slices';
import { countOf, LimitReached } from '../limit';
import type { SignalLog } from '../platform/log';
import { type Expectation, isCertain, isConclusive, type Judgement, judge, overrules } from './judge';
import { firstsIn, Survey } from './survey';
import { type Transcript, transcribe } from './transcript';
import { type Depth, waysOut } from './ways';

/** The display's traffic in one run. */
export interface Traffic extends Judgement {
  readonly transcript: Transcript;
}

export interface Search {
  readonly traffic: Traffic | undefined;
  /** Where some of the log could not be searched, and the rest showed no display. */
  readonly limit: LimitReached | undefined;
}

/** The way out shows long before a frame has been sent along it. A longer start is looked at only for want of an init. */
const LOOKS = [1500, 12_000, LIMITS.searchedSignals];
/** Where the start is no longer than this, all of the search takes a few milliseconds. */
const LONGEST_UNSLICED = 500;

function* bestIn(survey: Survey, from: number, expected: Expectation): Sliced<Judgement | undefined> {
  let best: (Judgement & { readonly depth: Depth }) | undefined;
  let depth = 0;
  for (const way of waysOut(survey)) {
    if (best && way.depth > depth && isConclusive(best, best.depth)) break;
    depth = way.depth;
    for (const candidate of way.candidates()) {
      if (survey.end > LONGEST_UNSLICED) yield;
      const found = judge(survey, candidate, from, expected);
      if (!found) continue;
      const isBetter = !best || (best.depth < depth ? overrules(found, best) : found.score > best.score);
      if (isBetter) best = { ...found, depth: way.depth };
      if (best?.isInit && isCertain(best)) return best;
    }
  }
  return best;
}

function limitOf(survey: Survey): LimitReached | undefined {
  if (survey.isWhole && survey.channels.length < LIMITS.searchedChannels) return undefined;
  const part = survey.isWhole
    ? `the ${LIMITS.searchedChannels} busiest functions and registers`
    : `the first ${countOf(LIMITS.searchedSignals)} calls and writes to hardware`;
  return new LimitReached(`No display’s traffic was found in ${part}, and no more are searched.`, undefined);
}

/** Reads the signals in every way that may fit, and keeps the deepest reading that shows an init, or else the best. */
export function* findTraffic(log: SignalLog, from: number, expected: Expectation): Sliced<Search> {
  if (log.length <= from) return { traffic: undefined, limit: undefined };
  let firsts: number[] | undefined;
  for (let round = 0; ; round++) {
    const look = LOOKS[round] ?? 0;
    const isWhole = from + 2 * look >= log.length;
    if (!isWhole) firsts ??= yield* firstsIn(log);
    const survey = new Survey(log, isWhole ? log.length : from + look, firsts ?? []);
    const best = yield* bestIn(survey, from, expected);
    if (!best?.isInit && !isWhole && round + 1 < LOOKS.length) continue;
    return {
      traffic: best && { ...best, transcript: yield* transcribe(survey, best, from) },
      limit: best ? undefined : limitOf(survey),
    };
  }
}
