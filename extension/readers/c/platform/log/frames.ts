import { Column } from '../../../../core/column';
import { cached } from '../../cache';
import type { Frame } from '../../machine/frame';

/** Neighbouring signals mostly share their callers, so a few frames are worth keeping once they are rebuilt. */
const MOST_REBUILT = 4096;

/** The calls that were under way at each signal. A wrapper makes one for every byte, too many to keep as objects. */
export class FrameTable {
  /** Number 0 is no frame. */
  private length = 1;
  private readonly callers = new Column();
  private readonly serials = new Column();
  private readonly likes = new Column();
  /** The first frame that each call made of each procedure. The others differ only in their caller and serial. */
  private readonly firsts: Frame[] = [];
  private readonly firstsByCall = new Map<number, number[]>();
  /** By depth, the frame that was numbered last. */
  private readonly open: Frame[] = [];
  private readonly openNumbers: number[] = [];
  private readonly rebuilt = new Map<number, Frame>();

  numberOf(frame: Frame): number {
    const { depth, caller } = frame;
    if (this.open[depth] === frame) return this.openNumbers[depth] ?? 0;
    const callerNumber = caller ? this.numberOf(caller) : 0;
    const number = this.length++;
    this.callers.set(number, callerNumber);
    this.serials.set(number, frame.serial);
    this.likes.set(number, this.likeOf(frame));
    this.open[depth] = frame;
    this.openNumbers[depth] = number;
    return number;
  }

  serialOf(number: number): number {
    return this.serials.get(number);
  }

  frameOf(number: number): Frame {
    if (this.rebuilt.size > MOST_REBUILT) this.rebuilt.clear();
    return cached(this.rebuilt, number, () => {
      const like = this.firsts[this.likes.get(number)];
      if (!like) throw new Error(`There is no frame ${number}.`);
      const serial = this.serials.get(number);
      if (like.serial === serial) return like;
      const callerNumber = this.callers.get(number);
      const caller = callerNumber === 0 ? undefined : this.frameOf(callerNumber);
      return { ...like, caller, serial, depth: caller ? caller.depth + 1 : like.depth };
    });
  }

  private likeOf(frame: Frame): number {
    const { firsts } = this;
    const known = this.firstsByCall.get(frame.call) ?? [];
    for (const like of known) if (firsts[like]?.procedure === frame.procedure) return like;
    this.firstsByCall.set(frame.call, [...known, firsts.length]);
    return firsts.push(frame) - 1;
  }
}
