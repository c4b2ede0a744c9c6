import { BRANCHES, type Instruction, JUMPS, type Program, RETURNS } from './program';

/** Longer than any routine that sends one byte. */
const LONGEST_ROUTINE = 200;

/** Where a program's jumps and calls lead, as indexes of its instructions. */
export class Flow {
  private readonly byAddress: ReadonlyMap<number, number>;
  private readonly targets = new Map<number, number | undefined>();
  private readonly endless = new Map<number, boolean>();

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

  /** Whether the jump at `index` closes a loop that nothing leaves: the program's main loop. */
  closesEndlessLoop(index: number, target: number): boolean {
    const leaves = ({ mnemonic }: Instruction, offset: number) => {
      if (!JUMPS.has(mnemonic) && !BRANCHES.has(mnemonic)) return RETURNS.has(mnemonic);
      const to = this.targetOf(target + offset);
      return to === undefined || to < target || to > index;
    };
    const isEndless = this.endless.get(index) ?? !this.program.instructions.slice(target, index).some(leaves);
    this.endless.set(index, isEndless);
    return isEndless;
  }

  /** The instructions from `index` to the first return. */
  bodyAt(index: number): Instruction[] {
    const body = this.program.instructions.slice(index, index + LONGEST_ROUTINE);
    const end = body.findIndex(({ mnemonic }) => RETURNS.has(mnemonic));
    return end < 0 ? body : body.slice(0, end);
  }

  private findTarget(index: number): number | undefined {
    const { instructions, labels, symbols } = this.program;
    const instruction = instructions[index];
    const operand = instruction?.operands.at(-1);
    if (operand?.mode !== 'address') return undefined;
    const [first, ...others] = labels.get(operand.text)?.map((label) => label.index) ?? [];
    if (first === undefined) return this.indexAt(symbols.evaluate(operand.expression, instruction?.address).value);
    return others.reduce((best, other) => (Math.abs(other - index) < Math.abs(best - index) ? other : best), first);
  }
}
