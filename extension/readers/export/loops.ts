// A run has lost the loops of its source, so they are found again in what it sends.
import { type Item, isPixels, type Pixels, placeOf } from './items';

export interface Loop {
  readonly action: 'loop';
  readonly times: number;
  readonly body: readonly Part[];
  readonly comment: string;
}

export type Part = Item | Loop;

export const isLoop = (part: Part): part is Loop => part.action === 'loop';

/** Each item as it is written down: once, however often its loops send it. */
export const itemsIn = (parts: readonly Part[]): Item[] =>
  parts.flatMap((part) => (isLoop(part) ? itemsIn(part.body) : part));

export const depthOf = (parts: readonly Part[]): number =>
  parts.reduce((deepest, part) => (isLoop(part) ? Math.max(deepest, 1 + depthOf(part.body)) : deepest), 0);

/** Four rows of graphic RAM. */
const LONGEST_BODY = 320;
/** The exports count in 16 bits. */
const MOST_ROUNDS = 0xffff;
/** How many writes a loop must save. A picture's short runs would only break it up, and text is easier read as text. */
const SAVING = { usual: 6, twice: 16, text: 40, inPicture: 640 };
/** Half a frame, since an AVR takes no array of 32 KB. */
const LONGEST_ARRAY = 9600;

const countOf = (parts: readonly Part[]): number =>
  parts.reduce(
    (sum, part) => sum + (isLoop(part) ? part.times * countOf(part.body) : isPixels(part) ? part.steps.length : 1),
    0,
  );

/** Equal for parts that are written down alike. */
function keyOf(part: Part): string {
  if (isLoop(part)) return `${part.times}(${part.body.map(keyOf).join()})`;
  if (isPixels(part)) return part.steps.map(({ value }) => value).join(' ');
  const { action, value, step } = part;
  return [action, value, step?.unknownBits, step?.instruction?.name, step?.ram].join(':');
}

type IsWorth = (body: readonly Part[], times: number) => boolean;

/** The loop with the shortest body that starts at an index and is worth writing. */
function loopAt(parts: readonly Part[], keys: readonly number[], at: number, isWorth: IsWorth): Loop | undefined {
  for (let period = 1; period <= LONGEST_BODY && at + 2 * period <= keys.length; period++) {
    let matched = 0;
    while (keys[at + matched] === keys[at + period + matched] && matched < (MOST_ROUNDS - 1) * period) matched++;
    if (matched < period) continue;
    const [body, times] = [parts.slice(at, at + period), 1 + Math.floor(matched / period)];
    const differs = body.some(({ comment }, offset) => comment !== parts[at + period + offset]?.comment);
    if (isWorth(body, times))
      return { action: 'loop', times, body, comment: differs ? 'Comments are for the first round.' : '' };
    // A longer body that lies within this stretch repeats no further.
    period = matched;
  }
  return undefined;
}

/** Folds inner loops first, and then those that hold them. */
function folded(parts: readonly Part[], isWorth: IsWorth): readonly Part[] {
  const numbers = new Map<string, number>();
  const keys = parts.map(keyOf).map((key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  const result: Part[] = [];
  for (let at = 0, part = parts[0]; part; part = parts[at]) {
    const loop = loopAt(parts, keys, at, isWorth);
    result.push(loop ?? part);
    at += loop ? loop.times * loop.body.length : 1;
  }
  return result.some((part, at) => part !== parts[at]) ? folded(result, isWorth) : parts;
}

/** Joins single words into arrays again, and says where each part of the run goes. */
function inArrays(parts: readonly Part[], isInLoop = false): Part[] {
  const groups: [Part, ...Part[]][] = [];
  for (const part of parts) {
    const last = groups.at(-1);
    if (last && !isLoop(last[0]) && !isLoop(part) && last.length < LONGEST_ARRAY) last.push(part);
    else groups.push([part]);
  }
  return groups.map((group): Part => {
    const [part] = group;
    const steps = itemsIn(group).flatMap((item) => (isPixels(item) ? item.steps : []));
    const comment = isInLoop || !steps[0] ? '' : `${countOf(group)} words of pixels, from ${placeOf(steps[0])}`;
    return isLoop(part)
      ? { ...part, body: inArrays(part.body, true), comment }
      : { action: 'pixels', steps, value: 0, comment };
  });
}

/** A pattern becomes its loops. A picture stays an array, but for its longest stretches of background. */
function foldedPixels(pixels: Pixels): Part[] {
  const words = pixels.steps.map((step): Part => ({ ...pixels, steps: [step] }));
  const saving = (least: number) => folded(words, (body, times) => countOf(body) * (times - 1) >= least);
  const pattern = inArrays(saving(SAVING.usual));
  const written = itemsIn(pattern);
  const isPattern = written.length === 1 || countOf(written) + 30 * written.length <= words.length / 4;
  return isPattern ? pattern : inArrays(saving(SAVING.inPicture));
}

const isText = (part: Part): boolean => part.action === 'data' && part.step?.ram === 'ddram';

export function withLoops(items: readonly Item[]): readonly Part[] {
  const leastFor = (body: readonly Part[], times: number) =>
    body.every(isText) ? SAVING.text : times === 2 ? SAVING.twice : SAVING.usual;
  return folded(
    items.flatMap((item) => (isPixels(item) ? foldedPixels(item) : item)),
    (body, times) => countOf(body) * (times - 1) >= leastFor(body, times),
  );
}
