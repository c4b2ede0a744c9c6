import { LIMITS } from '../../../core/limits';
import type { Call, Span } from '../../reading';
import type { Flow } from '../source/flow';
import { BRANCHES, CALLS, type Instruction, JUMPS, type Program, RETURNS } from '../source/program';
import { ACC, PORTS } from '../source/registers';
import type { Activity, Pause } from './activity';
import { type Byte, known, UNKNOWN_BYTE } from './byte';
import { Memory, tableByte } from './memory';
import { operate, test } from './operations';
import { Arguments, type Role, roleByBody, roleByName } from './routines';

export const MOST_INSTRUCTIONS = 400_000;
/** A loop that goes round more often than a byte can count, with nothing to show, is a delay. */
const MOST_SILENT_ROUNDS = 300;
/** Fewer rounds than this are arithmetic. */
const LEAST_DELAY_ROUNDS = 16;

interface Frame {
  readonly returnTo: number;
  readonly calls: readonly Call[];
  /** By jump, the state in which it was last reached, or how often for a branch on an unknown. */
  readonly visits: Map<number, string | number>;
  /** The states in which unconditional jumps went back. */
  readonly rounds: Set<string>;
  silentRounds: number;
}

export interface Execution {
  readonly activity: readonly Activity[];
  /** Where it stopped, if that was at a limit. */
  readonly limit: Span | undefined;
}

const newFrame = (returnTo: number, calls: readonly Call[]): Frame => ({
  returnTo,
  calls,
  visits: new Map(),
  rounds: new Set(),
  silentRounds: 0,
});

/** Interprets a listing once through: to its end, or one round of its main loop. */
class Machine implements Execution {
  readonly activity: Activity[] = [];
  limit: Span | undefined;
  private readonly memory: Memory;
  private readonly given: Arguments;
  private readonly callers: Frame[] = [];
  private frame = newFrame(-1, []);
  private span: Span = { file: '', start: 0, end: 0 };
  private writtenPins = 0;
  private outputs = 0;

  constructor(
    private readonly program: Program,
    private readonly flow: Flow,
    private readonly trustsNames: boolean,
  ) {
    this.memory = new Memory(program, (port, mask) => {
      this.writtenPins |= mask << (8 * port);
      this.record({
        kind: 'pins',
        ports: PORTS.map((at) => this.memory.get(at)),
        written: this.writtenPins,
        ...this.place,
      });
    });
    this.given = new Arguments(this.memory);
  }

  run(start: number): void {
    let index: number | undefined = start;
    for (let count = 0; index !== undefined; count++) {
      const instruction: Instruction | undefined = this.program.instructions[index];
      if (!instruction) return;
      this.span = instruction.span;
      if (count > MOST_INSTRUCTIONS || this.callers.length > LIMITS.callDepth) {
        this.limit = instruction.span;
        return;
      }
      index = this.step(instruction, index);
    }
  }

  private get place() {
    return { span: this.span, calls: this.frame.calls };
  }

  private record(activity: Activity): void {
    this.activity.push(activity);
    this.outputs++;
    this.frame.silentRounds = 0;
  }

  private pause(kind: Pause['kind']): void {
    if (this.activity.at(-1)?.kind !== kind) this.activity.push({ kind, ...this.place });
  }

  /** Returns the next instruction, or nothing at the end. */
  private step(instruction: Instruction, index: number): number | undefined {
    const { mnemonic } = instruction;
    if (CALLS.has(mnemonic)) return this.call(instruction, index);
    if (JUMPS.has(mnemonic)) return this.jump(instruction, index);
    if (BRANCHES.has(mnemonic)) return this.branch(instruction, index);
    if (RETURNS.has(mnemonic)) return this.leave();
    operate(this.memory, this.program, instruction);
    this.given.note(instruction);
    return index + 1;
  }

  private leave(): number | undefined {
    const { returnTo } = this.frame;
    const caller = this.callers.pop();
    if (!caller) return undefined;
    this.frame = caller;
    this.memory.depth--;
    return returnTo;
  }

  private call({ operands, span }: Instruction, index: number): number {
    const name = operands[0]?.text ?? '';
    const target = this.flow.targetOf(index);
    const calls = [...this.frame.calls, { name, span }];
    const role =
      target === undefined ? roleByName(name) : this.trustsNames && roleByBody(name, this.flow.bodyAt(target));
    if (target === undefined || role) {
      this.standIn(role || undefined, calls);
      return index + 1;
    }
    this.callers.push(this.frame);
    this.frame = newFrame(index + 1, calls);
    this.memory.depth++;
    return target;
  }

  /** Does what a routine's role says, in place of its body. */
  private standIn(role: Role | undefined, calls: readonly Call[]): void {
    const { memory, given, program } = this;
    const send = (isData: boolean, byte: Byte) => {
      this.record({ kind: 'write', isData, byte, span: this.span, calls });
      this.pause('unseen');
    };
    const isData = role === 'command' || role === 'data' || role === 'write' ? given.isData(role) : undefined;
    if (role === 'delay' || role === 'ready') this.pause(role);
    else if (isData !== undefined) send(isData, given.take());
    else if (role === 'string' && given.hasPointer) {
      for (let at = memory.dataPointer; tableByte(program, at).character !== undefined; at++)
        send(true, tableByte(program, at));
    } else {
      memory.set(ACC, UNKNOWN_BYTE);
      this.pause('unseen');
    }
    if (role !== 'ready') given.clear();
  }

  private jump(instruction: Instruction, index: number): number | undefined {
    const { memory, flow, frame } = this;
    const [operand] = instruction.operands;
    if (operand?.mode === '@A+DPTR') {
      return memory.get(ACC).unknown ? undefined : flow.indexAt(memory.dataPointer + memory.get(ACC).value);
    }
    const target = flow.targetOf(index);
    if (target === undefined) {
      // A jump to a routine is a call and a return.
      this.call(instruction, index);
      return this.leave();
    }
    if (target > index) return target;
    const state = `${index} ${memory.fingerprint}`;
    if (flow.closesEndlessLoop(index, target) || frame.rounds.has(state)) return undefined;
    frame.rounds.add(state);
    return target;
  }

  private branch(instruction: Instruction, index: number): number | undefined {
    const jumps = test(this.memory, instruction);
    const target = this.flow.targetOf(index);
    const isLoop = target !== undefined && target <= index;
    if (isLoop && this.isDelay(instruction, index, jumps)) {
      this.pause('delay');
      return index + 1;
    }
    return (jumps ?? this.guess(index, isLoop)) ? target : index + 1;
  }

  /** Whether a loop only counts. If so it is left at once, with its counter run down. */
  private isDelay({ mnemonic, operands: [counter] }: Instruction, index: number, jumps: boolean | undefined): boolean {
    const { memory, frame } = this;
    if (mnemonic !== 'DJNZ' || !counter) {
      if (jumps === undefined) return false;
      return ++frame.silentRounds > (jumps ? MOST_SILENT_ROUNDS : LEAST_DELAY_ROUNDS);
    }
    const address = memory.addressOf(counter);
    const count = memory.get(address);
    memory.set(address, known(0));
    const state = `${memory.fingerprint} ${this.outputs}`;
    const isIdle = frame.visits.get(index) === state || (jumps === undefined && this.flow.targetOf(index) === index);
    frame.visits.set(index, state);
    if (!isIdle) memory.set(address, count);
    return isIdle;
  }

  /** A loop on an input is a wait, and is left. Any other branch on one falls through, and jumps if met again. */
  private guess(index: number, isLoop: boolean): boolean {
    const next = this.program.instructions[index + 1];
    const skipsLoop = JUMPS.has(next?.mnemonic ?? '') && (this.flow.targetOf(index + 1) ?? Infinity) <= index;
    if (isLoop || skipsLoop) {
      this.pause('poll');
      return !isLoop;
    }
    this.pause('guess');
    const jumps = this.frame.visits.get(index) === 1;
    this.frame.visits.set(index, jumps ? 0 : 1);
    return jumps;
  }
}

/** With `trustsNames`, a routine that is named for a write is taken at its word even where it has a body. */
export function execute(program: Program, flow: Flow, start: number, trustsNames: boolean): Execution {
  const machine = new Machine(program, flow, trustsNames);
  machine.run(start);
  return machine;
}
