import { LIMITS } from '../../../core/limits';
import type { Call, Span } from '../../reading';
import type { Flow } from '../source/flow';
import { BRANCHES, CALLS, JUMPS, RETURNS } from '../source/mnemonics';
import type { Instruction, Program } from '../source/program';
import { ACC, PORTS, SP } from '../source/registers';
import { type Activity, addsNothing, isPause, type Pause } from './activity';
import { known, wordFrom } from './byte';
import { takesJump } from './conditions';
import { Loops } from './loops';
import { Memory } from './memory';
import { operate } from './operations';
import { type Role, roleByBody, roleByName } from './routines';
import { StandIn } from './stand-in';

/** Deeper than any real recursion in so little RAM. */
export const DEEPEST_RECURSION = 12;

interface Frame {
  /** The call's instruction, and the stack pointer before it. */
  readonly site: number;
  readonly stack: number;
  readonly calls: readonly Call[];
  readonly loops: Loops;
}

export interface Plan {
  readonly start: number;
  readonly mostInstructions: number;
  /** A routine that is named for a write is taken at its word even where it has a body. */
  readonly trustsNames: boolean;
}

export interface Execution {
  readonly activity: readonly Activity[];
  /** Where it was cut short, and by which limit. */
  readonly cut: { readonly by: 'length' | 'depth' | 'recursion'; readonly span: Span } | undefined;
}

/** Interprets a listing once through: to its end, or one round of its main loop. */
class Machine implements Execution {
  readonly activity: Activity[] = [];
  cut: Execution['cut'];
  private readonly memory: Memory;
  private readonly standIn: StandIn;
  private readonly callers: Frame[] = [];
  private readonly visited = new Set<number>();
  private readonly roles = new Map<number, Role | undefined>();
  private frame: Frame;
  private span: Span = { file: '', start: 0, end: 0 };
  private writtenPins = 0;
  private outputs = 0;

  constructor(
    private readonly program: Program,
    private readonly flow: Flow,
    private readonly plan: Plan,
  ) {
    this.memory = new Memory(program, (port, mask) => {
      this.writtenPins |= mask << (8 * port);
      const ports = PORTS.map((address) => this.memory.get(address));
      this.record({ kind: 'pins', ports, written: this.writtenPins, span: this.span, calls: this.frame.calls });
    });
    this.standIn = new StandIn(program, this.memory);
    this.frame = { site: -1, stack: -1, calls: [], loops: new Loops(this.memory) };
  }

  run(): Execution {
    let index: number | undefined = this.plan.start;
    for (let count = 0; index !== undefined && !this.cut; count++) {
      const instruction: Instruction | undefined = this.program.instructions[index];
      if (!instruction) break;
      this.span = instruction.span;
      this.visited.add(index);
      if (count + this.outputs > this.plan.mostInstructions) this.cut = { by: 'length', span: this.span };
      else if (this.callers.length > LIMITS.callDepth) this.cut = { by: 'depth', span: this.span };
      else index = this.step(instruction, index);
    }
    return this;
  }

  private record(activity: Activity): void {
    if (!isPause(activity)) this.outputs++;
    else if (addsNothing(activity, this.activity.at(-1))) return;
    this.activity.push(activity);
  }

  private pause(kind: Pause['kind'], bit?: number): void {
    this.record({ kind, bit, span: this.span, calls: this.frame.calls });
  }

  /** Returns the next instruction, or nothing at the end. */
  private step(instruction: Instruction, index: number): number | undefined {
    const { memory, span } = this;
    const { mnemonic, operands } = instruction;
    if (CALLS.has(mnemonic)) return this.call(instruction, index);
    if (JUMPS.has(mnemonic)) return this.jump(instruction, index);
    if (BRANCHES.has(mnemonic)) return this.branch(instruction, index);
    if (RETURNS.has(mnemonic)) return this.return();
    if (mnemonic === 'MOVX' && operands[0] && operands[0].mode !== 'A') {
      const address = operands[0].mode === '@DPTR' ? memory.dataPointer : memory.addressOf(operands[0]);
      this.record({ kind: 'external', address, byte: memory.get(ACC), span, calls: this.frame.calls });
    }
    operate(memory, this.program, instruction);
    this.standIn.note(instruction);
    return index + 1;
  }

  /** Ends the calls whose return addresses are off the stack. */
  private unwind(): void {
    while (this.memory.get(SP).value <= this.frame.stack) this.frame = this.callers.pop() ?? this.frame;
    this.memory.depth = this.callers.length;
  }

  /** By the address on the stack, which a routine may have moved past a string that follows its call. */
  private return(): number | undefined {
    const { site, stack } = this.frame;
    if (site < 0) return undefined;
    const address = wordFrom(this.memory.pop(), this.memory.pop());
    const isAsCalled = address === this.program.instructions[site]?.end || Number.isNaN(address);
    if (isAsCalled) this.memory.set(SP, known(stack));
    this.unwind();
    return isAsCalled ? site + 1 : this.flow.indexAt(address);
  }

  private roleOf(name: string, target: number | undefined): Role | undefined {
    if (target === undefined) return roleByName(name);
    return this.plan.trustsNames ? roleByBody(name, this.flow.bodyAt(target)) : undefined;
  }

  private call({ operands, span, end }: Instruction, index: number): number | undefined {
    const { memory, flow, frame } = this;
    const name = operands[0]?.text ?? '';
    const target = flow.targetOf(index);
    const calls = [...frame.calls, { name, span }];
    if (!this.roles.has(index)) this.roles.set(index, this.roleOf(name, target));
    const role = this.roles.get(index);
    if (target === undefined || role) {
      for (const item of this.standIn.call(role, { span, calls }, end)) this.record(item);
      return index + 1;
    }
    // Some programs close their main loop with a call.
    if (target === this.plan.start) return undefined;
    if (this.callers.filter(({ site }) => site === index).length >= DEEPEST_RECURSION) {
      if (flow.leadsPast(target, index)) this.cut = { by: 'recursion', span };
      return undefined;
    }
    this.callers.push(frame);
    this.frame = { site: index, stack: memory.get(SP).value, calls, loops: new Loops(memory) };
    memory.push(known(end));
    memory.push(known(end >> 8));
    memory.depth++;
    return target;
  }

  private jump(instruction: Instruction, index: number): number | undefined {
    const { memory, flow } = this;
    if (instruction.operands[0]?.mode === '@A+DPTR') {
      this.unwind();
      return memory.get(ACC).unknown ? undefined : flow.indexAt(memory.dataPointer + memory.get(ACC).value);
    }
    const target = flow.targetOf(index);
    if (target === undefined) {
      // A jump to a routine is a call and a return.
      this.call(instruction, index);
      return this.return();
    }
    if (target > index) return target;
    const isRoundOver = this.visited.has(target) && flow.startsEndlessLoop(target);
    return isRoundOver || this.frame.loops.repeats(index) ? undefined : target;
  }

  private branch(instruction: Instruction, index: number): number | undefined {
    const { flow, frame } = this;
    const jumps = takesJump(this.memory, instruction);
    const target = flow.targetOf(index);
    const isLoop = target !== undefined && target <= index;
    if (isLoop && frame.loops.isDelay(instruction, index, jumps, this.outputs)) {
      this.pause('delay');
      return index + 1;
    }
    if (jumps !== undefined) return jumps ? target : index + 1;
    // A loop on an input is a wait, and is left.
    const isJumpBack = JUMPS.has(this.program.instructions[index + 1]?.mnemonic ?? '');
    const skipsLoop = isJumpBack && (flow.targetOf(index + 1) ?? Infinity) <= index;
    const [tested] = /^JN?BC?$/.test(instruction.mnemonic) ? instruction.operands : [];
    this.pause(isLoop || skipsLoop ? 'poll' : 'guess', tested && this.memory.addressOf(tested));
    return !isLoop && (skipsLoop || frame.loops.guess(index)) ? target : index + 1;
  }
}

export const execute = (program: Program, flow: Flow, plan: Plan): Execution => new Machine(program, flow, plan).run();
