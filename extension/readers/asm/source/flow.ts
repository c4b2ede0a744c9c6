import { BRANCHES, JUMPS, RETURNS } from './mnemonics';
import type { Instruction, Label, Program } from './program';

/** Longer than any routine that sends one byte. */
const LONGEST_ROUTINE = 200;
/** How many instructions are looked through for a way out of loops, in all. */
const MOST_SEARCHED = 200_000;

/** Where a program's jumps and calls lead, as indexes of its instructions. */
export class Flow {
  private readonly byAddress: ReadonlyMap<number, number>;
  private readonly targets = new Map<number, number | undefined>();
  private readonly endless = new Map<number, boolean>();
  private searched = 0;

  constructor(private readonly program: Program) {
    this.byAddress = new Map(program.instructions.map(({ address }, index) => [address, index] as const).reverse());
  }

  indexAt(address: number): number | undefined {
    return this.byAddress.get(address);
  }

  /** Absent where the label is not in this file. */
  targetOf(index: number): number | undefined {
    if (!this.targets.has(index)) this.targets.set(index, this.findTarget(index));
    return this.targets.get(index);
  }

  /** Whether every path from here comes back, and none goes above it: the top of the program's main loop. */
  startsEndlessLoop(top: number): boolean {
    const isEndless = this.endless.get(top) ?? this.alwaysReturnsTo(top);
    this.endless.set(top, isEndless);
    return isEndless;
  }

  /** Whether the routine at `top` has a way out that does not go through the call at `site`, as a recursion has. */
  leadsPast(top: number, site: number): boolean {
    const reached = new Set([top]);
    for (const index of reached) {
      for (const next of index === site ? [] : this.successorsOf(index)) {
        if (next === undefined) return true;
        reached.add(next);
      }
    }
    return false;
  }

  /** The instructions from `index` to the first return. */
  bodyAt(index: number): Instruction[] {
    const body = this.program.instructions.slice(index, index + LONGEST_ROUTINE);
    const end = body.findIndex(({ mnemonic }) => RETURNS.has(mnemonic));
    return end < 0 ? body : body.slice(0, end);
  }

  /** Calls are stepped over. `undefined` stands for a way out of the code that is seen. */
  private successorsOf(index: number): (number | undefined)[] {
    const mnemonic = this.program.instructions[index]?.mnemonic;
    if (mnemonic === undefined || RETURNS.has(mnemonic)) return [undefined];
    if (JUMPS.has(mnemonic)) return [this.targetOf(index)];
    return BRANCHES.has(mnemonic) ? [this.targetOf(index), index + 1] : [index + 1];
  }

  private alwaysReturnsTo(top: number): boolean {
    const predecessors = new Map<number, number[]>([[top, []]]);
    for (const index of predecessors.keys()) {
      for (const next of this.successorsOf(index)) {
        if (next === undefined || next < top || ++this.searched > MOST_SEARCHED) return false;
        if (!predecessors.has(next)) predecessors.set(next, []);
        predecessors.get(next)?.push(index);
      }
    }
    const returning = new Set([top]);
    for (const index of returning) for (const earlier of predecessors.get(index) ?? []) returning.add(earlier);
    return returning.size === predecessors.size;
  }

  private findTarget(index: number): number | undefined {
    const { instructions, labels, symbols } = this.program;
    const instruction = instructions[index];
    const operand = instruction?.operands.at(-1);
    if (operand?.mode !== 'address') return undefined;
    const namesakes = labels.get(operand.text);
    return namesakes
      ? nearestTo(index, namesakes)
      : this.indexAt(symbols.evaluate(operand.expression, instruction?.address).value);
  }
}

/** A macro repeats its labels, and each use means its own. They are in order. */
function nearestTo(index: number, namesakes: readonly Label[]): number | undefined {
  let [low, high] = [0, namesakes.length - 1];
  const distance = (at: number) => (namesakes[at]?.index ?? 0) - index;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (distance(middle) > 0) high = middle;
    else low = middle;
  }
  return namesakes[Math.abs(distance(high)) < Math.abs(distance(low)) ? high : low]?.index;
}
