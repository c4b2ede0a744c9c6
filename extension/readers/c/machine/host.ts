import type { Blueprint, Call, Procedure, Word } from './bytecode';
import type { Frame } from './frame';

export type Exhausted = 'memory' | 'calls';

/**
 * All that the machine cannot know by itself. Each method is called with the machine at the instruction that asks.
 * Any of them may stop the machine.
 */
export interface Host {
  /** Whether a comparison that depends on unknown bits holds. `standIn` is what the stand-in values give. */
  decide(left: Word, right: Word, standIn: boolean): boolean;
  /** An access that does not lie inside an object. */
  load(pointer: Word, size: number): Word;
  store(pointer: Word, size: number, value: Word): void;
  /** Gives the procedure to enter, or does the call's work itself. `pointer` is what it went through to no function. */
  call(call: Call, base: number, pointer?: Word): Procedure | undefined;
  /** What to make of an array whose size is not known. */
  unsized(blueprint: Blueprint): Blueprint;
  returned(frame: Frame): void;
  /** It may send the machine elsewhere. */
  trap(): void;
  exhausted(what: Exhausted): void;
}
