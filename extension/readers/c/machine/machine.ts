import { withRoom } from '../../../core/cells';
import { isLong, type Numeric } from './arithmetic';
import { type Image, Part, type Procedure, Scalar, type Word } from './bytecode';
import { dispatch } from './dispatch';
import type { Frame } from './frame';
import type { Host } from './host';
import { Memory } from './memory';
import { type Recording, record } from './recording';
import { step } from './step';
import type { Symbols } from './tags';

const FIRST_REGISTERS = 256 * Part.Count;

/** Every frame is spelt out in the same order, so that the dispatch meets one shape. */
// biome-ignore format: one line
const rootFrame = (procedure: Procedure, serial: number): Frame =>
  ({ procedure, caller: undefined, call: 0, base: 0, objects: 0, depth: 0, serial, isWatched: false, isDetour: false });

export interface Capacity {
  readonly memory: number;
  readonly depth: number;
}

/** All that a program can see of itself, and where it stands. */
export interface Snapshot {
  readonly memory: Memory;
  readonly registers: Int32Array;
  readonly locals: Int32Array;
  readonly statics: Int32Array;
  readonly frame: Frame;
  readonly pc: number;
}

/** Runs bytecode exactly, some steps at a time. It knows no names and guesses nothing: it asks its host. */
export class Machine {
  memory: Memory;
  registers: Int32Array = new Int32Array(FIRST_REGISTERS);
  /** The tags of the frames' objects and of the statics, or 0 for those not made yet. */
  locals: Int32Array = new Int32Array(64);
  statics: Int32Array = new Int32Array(256);
  /** By procedure: 0 where the host need not hear of its calls. The host hears of a procedure that it has not seen. */
  readonly watched: number[] = [];
  frame = rootFrame({ index: 0, entry: 0, frameSize: 0, objects: 0 }, 0);
  pc = 0;
  isRunning = false;
  steps = 0;
  /** Those of the last value and the last frame. */
  id = 0;
  serial = 0;
  /** How many branches in doubt have still to reach their `Join`, and the tag of the last that did. */
  doubts = 0;
  doubted = 0;
  readonly deepest: number;
  private floats = new Float64Array(this.registers.buffer);
  private longs = new BigInt64Array(this.registers.buffer);

  constructor(
    readonly image: Image,
    readonly symbols: Symbols,
    readonly host: Host,
    readonly recording: Recording,
    capacity: Capacity,
  ) {
    this.memory = new Memory(capacity.memory);
    this.deepest = capacity.depth;
  }

  /** Begins a thread, in place of any that was under way. Its arguments go in the first registers. */
  start(procedure: Procedure): void {
    while (this.frame.caller) this.frame = this.frame.caller;
    // An abandoned thread's objects stay, since it may have handed them to the next.
    this.locals.fill(0);
    this.frame = rootFrame(procedure, ++this.serial);
    this.makeRoom(this.frame);
    this.pc = procedure.entry;
    this.isRunning = true;
  }

  stop(): void {
    this.isRunning = false;
  }

  /** Runs until it stops, or for so many steps. It can be run on from there. */
  run(steps: number): void {
    const end = this.steps + steps;
    while (this.isRunning && this.steps < end) if (dispatch(this, end - this.steps)) step(this);
  }

  enter(procedure: Procedure, base: number, isWatched: boolean, isDetour = false): void {
    const { frame: caller, pc: call } = this;
    if (caller.depth >= this.deepest) {
      this.host.exhausted('calls');
      return;
    }
    const objects = caller.objects + caller.procedure.objects;
    const depth = caller.depth + 1;
    this.frame = { procedure, caller, call, base, objects, depth, serial: ++this.serial, isWatched, isDetour };
    this.makeRoom(this.frame);
    this.pc = procedure.entry;
  }

  releaseLocals({ objects, procedure }: Frame): void {
    for (let at = objects; at < objects + procedure.objects; at++) {
      this.memory.release(this.locals[at] ?? 0);
      this.locals[at] = 0;
    }
  }

  /** The tag of a static's object, which is made but not initialised if it is new. */
  objectOf(index: number): number {
    this.statics = withRoom(this.statics, index + 1);
    const blueprint = this.image.statics[index];
    if (blueprint && !this.statics[index]) this.statics[index] = this.memory.create(blueprint);
    return this.statics[index] ?? 0;
  }

  /** `at` is a register's place in the whole stack. */
  wordAt(at: number): Word {
    const { registers: r } = this;
    const [value, unknown] = [r[at] ?? 0, r[at + Part.Unknown] ?? 0];
    return { value, unknown, origin: r[at + Part.Origin] ?? 0, tag: r[at + Part.Tag] ?? 0 };
  }

  numberAt(at: number, scalar: Scalar): Numeric {
    if (scalar >= Scalar.Float) return this.floats[at >> 1] ?? 0;
    if (!isLong(scalar)) return this.registers[at] ?? 0;
    const value = this.longs[at >> 1] ?? 0n;
    return scalar === Scalar.Long ? value : BigInt.asUintN(64, value);
  }

  setWord(at: number, { value, unknown, origin, tag }: Word): void {
    const { registers: r } = this;
    r[at] = value;
    r[at + Part.Unknown] = unknown;
    r[at + Part.Origin] = origin;
    r[at + Part.Tag] = tag;
  }

  /** Replaces a register's bits, and leaves what else it carries. */
  setNumber(at: number, scalar: Scalar, value: Numeric): void {
    if (typeof value === 'bigint') this.longs[at >> 1] = value;
    else if (scalar >= Scalar.Float) this.floats[at >> 1] = value;
    else this.registers[at] = value;
  }

  /** A value that the present instruction makes, from those with two origins. */
  made(value: number, unknown: number, tag: number, first = 0, second = 0): Word {
    const origin = ++this.id;
    const page = this.recording.pageFor(origin);
    if (page) record(page, origin, this.frame, this.pc, first, second, value, unknown, tag);
    return { value, unknown, origin, tag };
  }

  snapshot(): Snapshot {
    const { frame, pc } = this;
    const registers = this.registers.slice(0, frame.base + frame.procedure.frameSize);
    return {
      memory: this.memory.clone(),
      registers,
      locals: this.locals.slice(),
      statics: this.statics.slice(),
      frame,
      pc,
    };
  }

  restore({ memory, registers, locals, statics, frame, pc }: Snapshot): void {
    Object.assign(this, { memory: memory.clone(), locals: locals.slice(), statics: statics.slice(), frame, pc });
    this.makeRoom(frame);
    this.registers.set(registers);
    this.isRunning = true;
  }

  /** Whether the program is back where a snapshot had it, with every value the same. Their origins do not count. */
  isAsIn({ memory, registers, frame, pc }: Snapshot): boolean {
    const { bytes, unknown, top } = this.memory;
    if (frame !== this.frame || pc !== this.pc || top !== memory.top) return false;
    for (let at = 0; at < registers.length; at += Part.Count)
      if (registers[at] !== this.registers[at] || registers[at + Part.High] !== this.registers[at + Part.High])
        return false;
    return memory.bytes.every((byte, at) => byte === bytes[at] && memory.unknown[at] === unknown[at]);
  }

  private makeRoom({ base, objects, procedure }: Frame): void {
    this.locals = withRoom(this.locals, objects + procedure.objects);
    if (base + procedure.frameSize <= this.registers.length) return;
    this.registers = withRoom(this.registers, base + procedure.frameSize);
    this.floats = new Float64Array(this.registers.buffer);
    this.longs = new BigInt64Array(this.registers.buffer);
  }
}
