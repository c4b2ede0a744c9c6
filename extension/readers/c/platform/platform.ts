import type { Settings } from '../../../core/board/board';
import { LIMITS } from '../../../core/limits';
import { EventKind } from '../../../core/trace';
import type { Hints } from '../hints';
import { countOf, LimitReached } from '../limit';
import type { CallSite, Note, TypedBlueprint } from '../lower/notes';
import type { Call, Procedure, Word } from '../machine/bytecode';
import type { Frame } from '../machine/frame';
import type { Exhausted, Host } from '../machine/host';
import { Machine } from '../machine/machine';
import type { Recording } from '../machine/recording';
import type { Symbols } from '../machine/tags';
import type { History } from '../origin/history';
import { type Num, UNKNOWN_NUMBER, ZERO } from '../origin/num';
import { callerOf, loweredIn, type Site } from '../origin/site';
import { BUILT_IN } from '../preprocess/lexer';
import { spanOf, wholeSpanOf } from '../program/code';
import type { FunctionDefinition } from '../program/definitions';
import type { Program } from '../program/program';
import type { DataModel } from '../resolve/data-model';
import type { Routine } from '../resolve/routines';
import { Branches } from './branches';
import { Calls } from './calls';
import { ASSUMED_BYTES } from './calls/intrinsics';
import { Inputs } from './inputs';
import { Interrupts } from './interrupts';
import { Joins } from './joins';
import { isWait, SignalLog } from './log';
import { Loops } from './loops';
import { Outside } from './outside';
import { Ports } from './ports';
import type { Bits, Operand } from './signal';
import { numberOf, type Value } from './values';

export interface Options {
  readonly hints: Hints;
  /** How often the main loop is run. */
  readonly passes: number;
  /** Only this function's first call is wanted, and the run ends with it. */
  readonly focus?: Routine | undefined;
  /** The functions that are known to carry the display's traffic. They write to nothing that they are given. */
  readonly carriers: ReadonlySet<string>;
}

/** Something that the platform had to make up for the program to go on, and the signals that followed from it. */
export interface Assumption extends Site {
  readonly kind: 'branch' | 'main loop' | 'throw';
  readonly value: Num;
  readonly from: number;
  to: number;
}

export interface Overrun extends Site {
  readonly name: string;
  /** In bytes, or in elements for a member. */
  readonly index: number;
  readonly length: number;
  readonly unit: 'byte' | 'element';
}

/** What the known calls remember between them. */
export interface Peripherals {
  /** The object whose `beginTransmission` is open. */
  buffering: string | undefined;
  /** A start condition was sent, so the next byte is an address. */
  expectsAddress: boolean;
  /** The I²C address that was last selected, and those of open files and handles. */
  address: Num | undefined;
  readonly devices: Map<number, { path: string; address?: Num }>;
  /** It runs under an operating system, long after power-on. */
  isHosted: boolean;
  /** Where each bus was last given its clock, in hertz. */
  readonly clocks: { i2c?: Site & { readonly hz: Num }; spi?: Site & { readonly hz: Num } };
  settings: Settings;
}

/** How far back a call's `if` is looked for, as in `if (byte & 1) set_d4();`. */
const GUARDED_CALLS = 2;

/** All that lies around a running program: its hardware, and the code that cannot be seen. Only this may assume. */
export class Platform implements Host {
  readonly machine: Machine;
  readonly symbols: Symbols;
  readonly model: DataModel;
  readonly signals: SignalLog;
  readonly assumptions: Assumption[] = [];
  /** The first of each instruction. */
  readonly overruns = new Map<Note, Overrun>();
  /** The threads that the program has asked for, each with its argument. */
  readonly tasks: { readonly routine: Routine; readonly argument: Value | undefined }[] = [];
  readonly peripherals: Peripherals = {
    buffering: undefined,
    expectsAddress: false,
    address: undefined,
    devices: new Map(),
    isHosted: false,
    clocks: {},
    settings: {},
  };
  readonly ports = new Ports(this);
  readonly outside = new Outside(this);
  readonly inputs = new Inputs(this);
  readonly interrupts = new Interrupts(this);
  readonly branches = new Branches(this);
  readonly joins = new Joins(this);
  readonly calls = new Calls(this);
  private readonly loops = new Loops(this);
  /** The signals so far that are more than waits and notes of calls, and the sum of the waits in microseconds. */
  talk = 0;
  time = 0;
  /** The count of signals when the wanted call began. */
  focusStart: number | undefined;
  /** The whole run is over, and not just its present thread. */
  isOver = false;
  limit: LimitReached | undefined;
  private asked = 0;
  private i2cEvents = 0;

  constructor(
    readonly program: Program,
    readonly options: Options,
    readonly history: History,
    recording: Recording,
    /** How many functions the program had each time that it was asked. A replay is given the first run's. */
    readonly growth: number[],
  ) {
    const { image, model } = program.compiler;
    this.symbols = image.symbols;
    this.model = model;
    this.signals = new SignalLog(history, recording !== history.first);
    this.machine = new Machine(image, image.symbols, this, recording, {
      memory: LIMITS.memory,
      depth: LIMITS.callDepth,
    });
  }

  /** That of the instruction under way. */
  get note(): Note {
    return this.program.compiler.image.noteAt(this.machine.pc);
  }

  get site(): Site {
    return { frame: this.machine.frame, note: this.note };
  }

  /** The innermost site that the user wrote. */
  get writtenSite(): Site {
    let site: Site | undefined = this.site;
    while (site && spanOf(site.note.code, site.note.node).file === BUILT_IN) site = callerOf(site.frame);
    return site ?? this.site;
  }

  functionsSoFar(): readonly FunctionDefinition[] {
    const { functions } = this.program.definitions;
    const count = this.growth[this.asked] ?? functions.length;
    this.growth[this.asked++] = count;
    return count === functions.length ? functions : functions.slice(0, count);
  }

  /** The condition of the innermost `if` under way. */
  guard(): Num | undefined {
    const { machine } = this;
    let { frame } = machine;
    let { guard } = this.note;
    for (let up = 0; guard < 0 && frame.caller && up < GUARDED_CALLS; up++) {
      guard = loweredIn(frame).image.noteAt(frame.call).guard;
      frame = frame.caller;
    }
    return guard >= 0 ? numberOf(this, machine.wordAt(frame.base + guard)) : undefined;
  }

  noteWrite(name: string, bits: Bits, value: Num, selector: Num | undefined): void {
    if (this.limit) return;
    this.signals.addWrite(this.machine.frame, this.note, name, bits, value, selector, this.guard());
    this.noted(true);
  }

  noteCall(name: string, operands: readonly Operand[], hasBody: boolean): void {
    if (this.limit) return;
    this.signals.addCall(this.machine.frame, this.note, name, operands, hasBody);
    this.noted(!hasBody);
  }

  send(event: EventKind, value = ZERO): void {
    if (this.limit) return;
    const { signals, note } = this;
    const { frame } = this.machine;
    if (isWait(event)) {
      this.time += value.value;
      // One delay, called again and again by a loop, is one wait.
      if (signals.length > (this.focusStart ?? 0) && signals.prolong(frame, note, event, value)) return;
    }
    signals.addBus(frame, note, event, value);
    this.noted(event < EventKind.ReadStatus);
    // No display on this bus is sent pixels, so more could never be shown.
    const isI2c = event === EventKind.I2cStart || event === EventKind.I2cByte || event === EventKind.Stop;
    if (isI2c && ++this.i2cEvents > LIMITS.events)
      this.exceed(`Reading stopped here, after ${countOf(LIMITS.events)} starts, bytes and stops on an I²C bus.`);
  }

  private noted(isAct: boolean): void {
    const { signals } = this;
    if (isAct) this.talk++;
    if (signals.length > LIMITS.signals)
      this.exceed(`Reading stopped here, after ${countOf(LIMITS.signals)} calls and writes to hardware.`);
    else if (signals.weight > LIMITS.signalValues)
      this.exceed(`Reading stopped here, after ${countOf(LIMITS.signalValues)} values given to calls and hardware.`);
  }

  assume(kind: Assumption['kind'], value: Num): Assumption {
    const assumption = { kind, ...this.writtenSite, value, from: this.signals.length, to: Number.POSITIVE_INFINITY };
    if (this.assumptions.length < LIMITS.findingsInRule * LIMITS.findingsInRule) this.assumptions.push(assumption);
    return assumption;
  }

  withdraw(assumption: Assumption): void {
    const at = this.assumptions.lastIndexOf(assumption);
    if (at >= 0) this.assumptions.splice(at, 1);
  }

  overran({ name, type, nature }: TypedBlueprint, index: number, length: number): void {
    const isMeasured =
      nature === 'heap' ||
      (nature === 'variable' && !(type.kind === 'array' && type.isAssumed) && type.kind !== 'opaque');
    const site = this.writtenSite;
    // On a way that had to be picked, the program may be somewhere that it never goes.
    if (isMeasured && this.machine.doubts === 0 && !this.overruns.has(site.note))
      this.overruns.set(site.note, { ...site, name, index, length, unit: 'byte' });
  }

  /** Ends the present thread. */
  halt(): void {
    this.machine.stop();
  }

  exceed(message: string): void {
    const { code, node } = this.writtenSite.note;
    this.limit ??= new LimitReached(message, wholeSpanOf(code, node));
    this.isOver = true;
    this.halt();
  }

  unsized(blueprint: TypedBlueprint): TypedBlueprint {
    const { type } = blueprint;
    return { ...blueprint, size: ASSUMED_BYTES, type: type.kind === 'array' ? { ...type, isAssumed: true } : type };
  }

  exhausted(what: Exhausted): void {
    this.exceed(
      what === 'calls'
        ? `Calls are nested more than ${countOf(LIMITS.callDepth)} deep.`
        : `The program needs more than ${LIMITS.memory / 2 ** 20} MB of memory.`,
    );
  }

  decide(left: Word, right: Word, standIn: boolean): boolean {
    return this.branches.decide(left, right, standIn);
  }

  load(pointer: Word, size: number): Word {
    return this.outside.load(pointer, size);
  }

  store(pointer: Word, size: number, value: Word): void {
    this.outside.store(pointer, size, value);
  }

  call(call: Call, base: number, pointer?: Word): Procedure | undefined {
    return this.calls.make(call as CallSite, base, pointer);
  }

  returned(frame: Frame): void {
    this.joins.returned(frame);
    this.calls.returned(frame);
  }

  trap(): void {
    const { machine, outside, note } = this;
    const { request } = note;
    const { code } = machine.image;
    const { pc, frame } = machine;
    const [d = 0, a = 0, b = 0] = [code[pc + 1], code[pc + 2], code[pc + 3]];
    switch (request?.kind) {
      case 'join':
        this.joins.join(request);
        break;
      case 'pass':
        this.loops.pass(request, frame.base + a, d);
        break;
      case 'member':
        machine.setWord(frame.base + d, outside.member(machine.wordAt(frame.base + a), request.name));
        break;
      case 'renewal':
        outside.renew(machine.wordAt(frame.base + a));
        break;
      case 'idle':
        this.send(EventKind.Wait, UNKNOWN_NUMBER);
        break;
      case 'overrun': {
        const { value, unknown } = machine.wordAt(frame.base + a);
        if (!unknown && machine.doubts === 0 && !this.overruns.has(note))
          this.overruns.set(note, { frame, note, name: request.name, index: value, length: b, unit: 'element' });
        break;
      }
      case 'throw':
        this.assume('throw', UNKNOWN_NUMBER);
        this.halt();
    }
  }
}
