import type { Settings } from '../../../core/board/board';
import { LIMITS } from '../../../core/limits';
import type { EventKind } from '../../../core/trace';
import { cached } from '../cache';
import type { Hints } from '../hints';
import type { Sender } from '../library/senders';
import { countOf, LimitReached } from '../limit';
import type { Node } from '../parse/syntax';
import { type Code, type Routine, wholeSpanOf } from '../program/code';
import type { Program } from '../program/program';
import { type Block, Memory, type Nature, type Place } from '../values/memory';
import type { Type } from '../values/types';
import { type Num, number, type Value } from '../values/value';
import type { Frame } from './frame';
import { Instance } from './instance';
import type { Signal, Site } from './signal';

/** Unwinds the calls under way when the program stops for good. */
export const HALT = new Error('The program has halted.');

const ZERO = number(0);

/** The work that all the runs of one reading may do between them. */
export interface Budget {
  steps: number;
}

export interface Resolved {
  readonly code: Code;
  readonly constant: Value | undefined;
  readonly place: Place;
}

/** What the known calls remember between them. */
export interface LibraryState {
  /** The object whose `beginTransmission` is open. */
  buffering: string | undefined;
  /** A start condition was sent, so the next byte is an address. */
  expectsAddress: boolean;
  /** The I²C address that was last selected, and those of open files and handles. */
  address: Num | undefined;
  readonly devices: Map<number, { path: string; address?: Num }>;
  /** It runs under an operating system, long after power-on. */
  isHosted: boolean;
  /** The threads that it has asked for, each with its argument. */
  readonly tasks: { readonly name: string; readonly argument: Value | undefined }[];
  /** Where each bus was last given its clock, in hertz. */
  readonly clocks: { i2c?: Site & { readonly hz: Num }; spi?: Site & { readonly hz: Num } };
  settings: Settings;
}

/** The state of one run of a program. The evaluator is the functions of this folder, which all take it. */
export class Machine {
  readonly memory = new Memory();
  readonly signals: Signal[] = [];
  readonly outermost = new Instance();
  /** The types whose names mean the same everywhere. */
  readonly namedTypes = new Map<string, Type>();
  readonly library: LibraryState = {
    buffering: undefined,
    expectsAddress: false,
    address: undefined,
    devices: new Map(),
    isHosted: false,
    tasks: [],
    clocks: {},
    settings: {},
  };
  /** The condition of the innermost `if` under way. */
  guard: Num | undefined;
  /** The object that is being assigned to. */
  updating: Block | undefined;
  /** A hash of the values loaded lately, which tells a loop that gets somewhere from one that waits. */
  digest = 0;
  /** Where only one function's first call is wanted: it, and the signals that there were when it began. */
  focus: { readonly routine: Routine; start?: number } | undefined;
  /** The functions whose bodies need not be run. */
  senders: ReadonlyMap<string, Sender> | undefined;
  /** The names that have turned out to be of no function that is known, each with the unit that calls it. */
  readonly unknownCalls = new Map<string, string>();
  /** What each use of a global name was found to stand for. */
  readonly globals = new Map<Node, Resolved>();
  /** Called each time the count of signals has doubled. */
  onGrowth: (() => void) | undefined;
  /** How often an endless loop is run. */
  endlessPasses = 1;
  /** The last shift, whose lost bit an 8051 has in its carry flag. */
  shift: { readonly operator: string; readonly left: Num; readonly right: Num } | undefined;
  /** The last call that returned a reference, and what it refers to. */
  referred: { readonly node: Node; readonly place: Place } | undefined;
  /** The calls, types and initialisers being worked out inside each other. */
  nesting = 0;
  instantiations = 0;
  private readonly outside = new Map<string, Block>();

  constructor(
    readonly program: Program,
    readonly hints: Hints,
    readonly budget: Budget,
  ) {}

  /** An object that the program names but does not define. */
  foreign(name: string, nature: Nature): Block {
    return cached(this.outside, name, () => ({
      ...this.memory.allocate(name, Number.POSITIVE_INFINITY, nature),
      serial: 0,
    }));
  }

  /** What the program has stored in the members of an object whose type it does not define. */
  membersOf(name: string): [member: string, value: Value][] {
    return [...this.outside].flatMap(([key, { cells }]): [string, Value][] =>
      key.startsWith(`${name}.`) && cells[0] ? [[key.slice(name.length + 1), cells[0]]] : [],
    );
  }

  isHardware(name: string): boolean {
    return this.outside.get(name)?.nature === 'hardware';
  }

  spend(steps: number, frame: Frame, node: Node): void {
    this.budget.steps += steps;
    if (this.budget.steps <= LIMITS.evaluationSteps) return;
    throw limitAt(
      frame.code,
      node,
      `Reading stopped here, after ${countOf(LIMITS.evaluationSteps)} steps of the program.`,
    );
  }

  emit(signal: Signal): void {
    const count = this.signals.push(signal);
    if ((count & (count - 1)) === 0) this.onGrowth?.();
    if (count <= LIMITS.signals) return;
    const message = `Reading stopped here, after ${countOf(LIMITS.signals)} calls and writes to hardware.`;
    throw limitAt(signal.frame.code, signal.node, message);
  }

  send({ frame, node }: Site, event: EventKind, value = ZERO): void {
    this.emit({ kind: 'bus', frame, node, event, value });
  }
}

export const limitAt = (code: Code, node: Node, message: string): LimitReached =>
  new LimitReached(message, wholeSpanOf(code, node));
