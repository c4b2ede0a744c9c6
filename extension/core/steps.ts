import type { Word } from './bus/word';
import { grown } from './cells';
import { Column } from './column';
import type { Step } from './step';
import { isKnown, UNKNOWN } from './unknown';

const UNKNOWN_ADDRESS = -(2 ** 31);

type Visit<Result> = (step: Step, index: number) => Result;

/**
 * The steps of a run, read like an array. Ten frames are millions of steps, so of a burst of pixels only the first is
 * an object. The others are kept in columns, and made anew whenever they are asked for.
 */
export class Steps implements Iterable<Step> {
  length = 0;
  /** All but the later words of each burst. */
  readonly leading: Step[] = [];
  private readonly words = new Column();
  private readonly events = new Column();
  private readonly spans = new Column();
  private readonly addresses = new Column();
  private times = new Float64Array(0);

  add(step: Step): void {
    this.leading.push(step);
    this.length++;
  }

  /** Adds a step that is like the last leading one in all else. */
  addPixel(word: Word, address: number, timeUs: number): void {
    const pixel = this.length++ - this.leading.length;
    this.words.set(pixel, (word.unknownBits << 16) | (word.value & 0xffff));
    this.events.set(pixel, word.event - pixel);
    this.spans.set(pixel, word.lastEvent - word.event);
    this.addresses.set(pixel, isKnown(address) ? address : UNKNOWN_ADDRESS);
    // On a bus with no known clock, no time passes within a burst.
    if (timeUs === this.leading[this.leading.length - 1]?.timeUs) return;
    if (pixel >= this.times.length) this.times = grown(this.times, 2 * pixel + 64);
    this.times[pixel] = timeUs;
  }

  /** Undefined outside the run, also for a negative index. */
  get(index: number): Step | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    if (this.length === this.leading.length) return this.leading[index];
    return this.made(this.leaderOf(index), index);
  }

  get last(): Step | undefined {
    return this.get(this.length - 1);
  }

  /** The index of the last word in the burst that a step is part of, or else its own. */
  endOfBurst(index: number): number {
    return (this.leading[this.leaderOf(index) + 1]?.index ?? this.length) - 1;
  }

  leadingBetween(from: number, to: number): Step[] {
    return this.leading.slice(this.leaderOf(from), this.leaderOf(to - 1) + 1).filter(({ index }) => index >= from);
  }

  /** The first data that went to an address, or outside the RAM. */
  firstDataTo(address: number): Step | undefined {
    const { leading, addresses } = this;
    for (const [place, leader] of leading.entries()) {
      if (leader.kind === 'data' && leader.address === address) return leader;
      const end = leading[place + 1]?.index ?? this.length;
      for (let index = leader.index + 1; index < end; index++)
        if (addresses.get(index - place - 1) === address) return this.made(place, index);
    }
    return undefined;
  }

  *between(from: number, to = this.length): Generator<Step, undefined> {
    const { leading } = this;
    let place = this.leaderOf(from);
    for (let index = Math.max(0, from); index < Math.min(to, this.length); index++) {
      if (leading[place + 1]?.index === index) place++;
      const step = this.made(place, index);
      if (step) yield step;
    }
  }

  [Symbol.iterator](): Iterator<Step> {
    return this.length === this.leading.length ? this.leading.values() : this.between(0);
  }

  slice(from = 0, to = this.length): Step[] {
    return [...this.between(from, to)];
  }

  find(test: Visit<unknown>): Step | undefined {
    for (const step of this) if (test(step, step.index)) return step;
    return undefined;
  }

  findLast(test: Visit<unknown>, from = this.length - 1): Step | undefined {
    for (let step = this.get(from); step; step = this.get(step.index - 1)) if (test(step, step.index)) return step;
    return undefined;
  }

  every(test: Visit<unknown>): boolean {
    return this.find((step, index) => !test(step, index)) === undefined;
  }

  filter(test: Visit<unknown>): Step[] {
    return this.flatMap((step, index) => (test(step, index) ? [step] : []));
  }

  map<Result>(make: Visit<Result>): Result[] {
    return Array.from(this, make);
  }

  flatMap<Result>(make: Visit<readonly Result[]>): Result[] {
    const results: Result[] = [];
    for (const step of this) results.push(...make(step, step.index));
    return results;
  }

  /** Tells of each step's events, without making it. */
  visitEvents(visit: (index: number, event: number, lastEvent: number, leader: Step) => void): void {
    const { leading } = this;
    for (const [place, leader] of leading.entries()) {
      visit(leader.index, leader.event, leader.lastEvent, leader);
      const end = leading[place + 1]?.index ?? this.length;
      for (let index = leader.index + 1; index < end; index++) {
        const pixel = index - place - 1;
        const event = this.events.get(pixel) + pixel;
        visit(index, event, event + this.spans.get(pixel), leader);
      }
    }
  }

  /** The place of the last leading step up to an index. */
  private leaderOf(index: number): number {
    const { leading } = this;
    let low = 0;
    for (let high = leading.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((leading[middle]?.index ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private made(place: number, index: number): Step | undefined {
    const leader = this.leading[place];
    if (!leader || leader.index === index) return leader;
    const pixel = index - place - 1;
    const word = this.words.get(pixel);
    const event = this.events.get(pixel) + pixel;
    const address = this.addresses.get(pixel);
    return {
      index,
      kind: leader.kind,
      isData: leader.isData,
      value: word & 0xffff,
      unknownBits: word >>> 16,
      event,
      lastEvent: event + this.spans.get(pixel),
      character: 0,
      instruction: leader.instruction,
      ram: leader.ram,
      address: address === UNKNOWN_ADDRESS ? UNKNOWN : address,
      timeUs: this.times[pixel] || leader.timeUs,
      unknownWaits: leader.unknownWaits,
      unseenCalls: leader.unseenCalls,
      polls: false,
      lost: false,
      early: undefined,
      before: leader.fields,
      fields: leader.fields,
    };
  }
}
