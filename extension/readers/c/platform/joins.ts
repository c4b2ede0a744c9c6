import type { Request } from '../lower/notes';
import { isWide, unknown } from '../lower/operands';
import { Part } from '../machine/bytecode';
import type { Frame } from '../machine/frame';
import { loweredIn } from '../origin/site';
import type { Expression, Node, Statement } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import type { Context } from '../resolve/scope';
import { endingOf } from './arms';
import { numberIn } from './hunch';
import type { Assumption, Platform } from './platform';

interface Doubt {
  readonly frame: Frame;
  readonly cause: Node;
  readonly tag: number;
  /** The count of signals when it arose. */
  readonly from: number;
  readonly isOfData: boolean;
  readonly assumption: Assumption | undefined;
  isChosen?: ((variable: Expression) => boolean) | undefined;
}

/** Follows each way that had to be picked to where the ways meet, and makes unknown what the other would have changed. */
export class Joins {
  private readonly doubts: Doubt[] = [];
  /** What each call would have returned by the ways that it did not take, where that is a constant. */
  private readonly doubtedResults = new Map<Frame, (number | undefined)[]>();

  constructor(private readonly platform: Platform) {}

  /** Has the next `Join` for some cause mark what that may have changed. */
  doubt(doubt: Omit<Doubt, 'from' | 'isOfData' | 'assumption'> & Partial<Doubt>): void {
    const { doubts } = this;
    this.settle(
      (each) =>
        each.frame.depth > doubt.frame.depth || (each.frame.depth === doubt.frame.depth && each.frame !== doubt.frame),
    );
    const known = doubts.find(({ frame, cause }) => frame === doubt.frame && cause === doubt.cause);
    if (!known) doubts.push({ from: this.platform.signals.length, isOfData: false, assumption: undefined, ...doubt });
    else if (doubt.assumption) this.platform.withdraw(doubt.assumption);
    this.platform.machine.doubts = doubts.length;
  }

  join({ cause, doubting }: Extract<Request, { kind: 'join' }>): void {
    const { platform } = this;
    const { machine, signals } = platform;
    const { frame } = machine;
    const doubt = this.doubts.find((each) => each.frame === frame && each.cause === cause);
    // An arm that has left its statement never comes to the join.
    const isOver = (each: Doubt) =>
      each.frame === frame
        ? each.cause.first > cause.first || each.cause.last < cause.last || each === doubt
        : each.frame.depth >= frame.depth;
    this.settle(isOver);
    if (!doubt) return;
    // In `if (byte & 0x80) PORT |= PIN` the pin is as unknown as the bit.
    const [only, more] = doubt.isOfData ? signals.actsFrom(doubt.from, 2) : [];
    if (only !== undefined && more === undefined && signals.shapeAt(only).kind === 'write') {
      platform.ports.doubt(only);
      if (doubt.assumption) platform.withdraw(doubt.assumption);
    }
    machine.doubted = Math.min(0, doubt.tag);
    machine.pc = doubting(doubt.isChosen ?? (() => true));
  }

  private settle(isOver: (doubt: Doubt) => boolean): void {
    for (let last = this.doubts.at(-1); last && isOver(last); last = this.doubts.at(-1)) {
      if (last.assumption) last.assumption.to = this.platform.signals.length;
      this.doubts.pop();
    }
    this.platform.machine.doubts = this.doubts.length;
  }

  /** `other` is the arm that was not taken. */
  doubtResult(
    { frame, context }: { readonly frame: Frame; readonly context: Context },
    other: Statement | undefined,
  ): void {
    if (!frame.caller) return;
    const returns =
      other && endingOf(other) === 'return' ? partsOf(other).filter((part) => part.kind === 'return') : [];
    const values = returns.map(({ value }) => value && numberIn(value, context));
    frame.isWatched = true;
    this.doubtedResults.set(frame, [
      ...new Set([...(this.doubtedResults.get(frame) ?? []), ...(values.length > 0 ? values : [undefined])]),
    ]);
  }

  /** Makes unknown what a call returns, where another way through it would have returned something else. */
  returned(frame: Frame): void {
    const { routine } = loweredIn(frame);
    const others = this.doubtedResults.get(frame);
    const type = this.doubtedResults.delete(frame) ? routine?.returns : undefined;
    const { machine, symbols } = this.platform;
    const word = machine.wordAt(frame.base);
    if (!type || word.tag > 0 || (type.kind !== 'integer' && type.kind !== 'opaque' && type.kind !== 'float')) return;
    const differing =
      others?.reduce<number>(
        (bits, other) => bits | (other === undefined || isWide(type) ? -1 : other ^ word.value),
        0,
      ) ?? 0;
    if (differing === 0) return;
    machine.registers[frame.base + Part.Unknown] = word.unknown | (differing & unknown(type).unknown);
    if (!word.unknown) machine.registers[frame.base + Part.Tag] = symbols.tagOf(`${routine?.name}()`);
  }
}
