import type { Instruction } from '../source/program';
import { known } from './byte';
import type { Memory } from './memory';

/** A loop that goes round more often than a byte can count, with nothing to show, is a delay. */
const MOST_SILENT_ROUNDS = 300;
/** Fewer rounds than this are arithmetic. */
const LEAST_DELAY_ROUNDS = 16;

/** What one call of a routine has seen of its own jumps, by instruction. */
export class Loops {
  private readonly states = new Map<number, string>();
  private readonly guesses = new Set<number>();
  private readonly rounds = new Set<string>();
  private silent = { outputs: 0, rounds: 0 };

  constructor(private readonly memory: Memory) {}

  /** Whether this jump was taken before in the very same state, so that nothing new can follow. */
  repeats(index: number): boolean {
    const state = `${index} ${this.memory.fingerprint}`;
    return this.rounds.size === this.rounds.add(state).size;
  }

  /** A branch on an input falls through, and jumps when it is met again. */
  guess(index: number): boolean {
    const jumps = this.guesses.delete(index);
    if (!jumps) this.guesses.add(index);
    return jumps;
  }

  /** Whether a branch back only counts. If so the loop can be left at once, and its counter is run down. */
  isDelay(
    { mnemonic, operands: [counter] }: Instruction,
    index: number,
    jumps: boolean | undefined,
    outputs: number,
  ): boolean {
    const { memory } = this;
    if (mnemonic !== 'DJNZ' || !counter) {
      if (this.silent.outputs !== outputs) this.silent = { outputs, rounds: 0 };
      return jumps !== undefined && ++this.silent.rounds > (jumps ? MOST_SILENT_ROUNDS : LEAST_DELAY_ROUNDS);
    }
    const address = memory.addressOf(counter);
    const count = memory.get(address);
    memory.set(address, known(0));
    const state = `${memory.fingerprint} ${outputs}`;
    const isIdle = this.states.get(index) === state;
    this.states.set(index, state);
    if (!isIdle) memory.set(address, count);
    return isIdle;
  }
}
