import { cached } from '../cache';
import { characterIn } from '../machine/tags';
import type { Num } from '../origin/num';
import { Form, type Shape, type SignalLog } from '../platform/log';
import type { Write } from '../platform/signal';
import type { Gathered } from './events';
import { type Decoder, decoder } from './flow';
import { bitTestedBy } from './labels';
import type { Probe } from './probe';
import type { Sample } from './survey';

/** Takes writes one by one. `place` orders them, and says which of them `Writes.between` means. */
export type WriteSink = (
  place: number,
  at: number,
  port: string,
  mask: number,
  levels: number,
  unknown: number,
) => void;

export interface Follower extends Decoder {
  /** What went to a probe's lines from one place to another. */
  between(probe: Probe, from: number, to: number): Gathered;
}

/** The writes to some pins: the program's own, or an expander's. */
export interface Writes {
  /** Those that the wiring is worked out from. */
  readonly samples: readonly Write[];
  follow(sink: WriteSink): Follower;
}

/** The columns of a write's operands. */
const [VALUE, GUARD] = [0, 2];

/** Whether the `if` around a write tests a bit of the data. That may take a replay, so each shape is asked once. */
const guardsData = new WeakMap<Shape, boolean>();

class Written implements Gathered {
  constructor(
    private readonly log: SignalLog,
    private readonly probe: Probe,
    private readonly from: number,
    private readonly to: number,
  ) {}

  values(): Num[] {
    const { log } = this;
    const values: Num[] = [];
    for (let at = this.from; at <= this.to; at++) {
      const shape = this.shapeTouching(at);
      if (!shape) continue;
      values.push(log.numbers.at(log.slotOf(at, shape, VALUE)));
      const guard = shape.forms[GUARD] === Form.None ? undefined : log.numbers.at(log.slotOf(at, shape, GUARD));
      if (guard && bitTestedBy(guard.made) !== undefined) values.push(guard);
    }
    return values;
  }

  character(): number {
    const { log } = this;
    for (let at = this.from; at <= this.to; at++) {
      const shape = this.shapeTouching(at);
      if (!shape) continue;
      const own = characterIn(log.numbers.tagAt(log.slotOf(at, shape, VALUE)));
      if (own !== 0) return own;
      const guard = shape.forms[GUARD] === Form.None ? 0 : log.slotOf(at, shape, GUARD);
      const tested = characterIn(log.numbers.tagAt(guard));
      if (tested !== 0 && cached(guardsData, shape, () => bitTestedBy(log.numbers.at(guard).made) !== undefined))
        return tested;
    }
    return 0;
  }

  private shapeTouching(at: number): Shape | undefined {
    const shape = this.log.shapeAt(at);
    return shape.kind === 'write' && this.probe.touches(shape.name, this.log.maskAt(at)) ? shape : undefined;
  }
}

export function writesIn(log: SignalLog, samples: readonly Sample[]): Writes {
  return {
    samples: samples.map(({ signal }) => signal).filter((signal) => signal.kind === 'write'),
    follow: (sink) => ({
      ...decoder((at, { kind, name }) => {
        if (kind === 'write') sink(at, at, name, log.maskAt(at), log.levelsAt(at), log.unknownAt(at));
      }),
      between: (probe, from, to) => new Written(log, probe, from, to),
    }),
  };
}

/** Keeps a probe up to date. */
export const tracking = (writes: Writes, probe: Probe): Decoder =>
  writes.follow((_place, _at, port, mask, levels, unknown) => probe.apply(port, mask, levels, unknown));
