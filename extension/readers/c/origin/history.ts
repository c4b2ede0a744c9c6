import type { LoweredImage } from '../lower/image';
import type { Frame } from '../machine/frame';
import { Entry, type Page, Paging, Recording } from '../machine/recording';
import type { Symbols } from '../machine/tags';
import type { Expression } from '../parse/syntax';
import type { Code } from '../program/code';
import type { Derivation, Step } from '../resolve/derivation';
import { routineIn } from './site';

/** The first run records so many values, which is all of most drivers. */
const FIRST_VALUES = 2 ** 16;
/** A replay keeps so many before the one that is asked for, and runs on for some after it. */
const KEPT_VALUES = 2 ** 22;
const AHEAD = 2 ** 15;
const MOST_CACHED = 200_000;
const MOST_COPIES = 64;

/** One instruction's run, as a recording has it. */
interface Instance {
  readonly history: History;
  readonly frame: Frame | undefined;
  readonly inputs: readonly [number, number];
  readonly value: number;
  readonly unknown: number;
}

/** One step in the making of a value: an expression, and the values that it was given. */
export class Made {
  private inner: readonly [Made | undefined, Made | undefined] | undefined;

  constructor(
    private readonly step: Step,
    private readonly instance: Instance,
    /** The call that it was worked out in. Undefined outside any, as for a table or a named constant. */
    readonly frame: Frame | undefined,
    private readonly isResult: boolean,
  ) {}

  get node(): Expression {
    return this.step.node;
  }

  get code(): Code {
    return this.step.code;
  }

  /** Which byte of a string, number of a run, or row of a table it is. */
  get part(): number {
    return this.step.part ?? 0;
  }

  get role(): Step['role'] {
    return this.step.role;
  }

  get left(): Made | undefined {
    return this.parts()[0];
  }

  get right(): Made | undefined {
    return this.parts()[1];
  }

  get value(): number {
    return this.step.value ?? this.passed()?.value ?? this.instance.value;
  }

  get unknown(): number {
    return this.step.value === undefined ? (this.passed()?.unknown ?? this.instance.unknown) : 0;
  }

  /** The value that it only hands on. */
  private passed(): Made | undefined {
    return this.isResult || 'operator' in this.node ? undefined : this.left;
  }

  private parts(): readonly [Made | undefined, Made | undefined] {
    const { step, instance } = this;
    const isDefinedOutside = step.node.kind === 'name' && step.role === undefined;
    const expand = (part: Derivation | undefined) =>
      !part
        ? undefined
        : 'input' in part
          ? instance.history.recorded(instance.inputs[part.input])
          : new Made(part, instance, isDefinedOutside ? undefined : this.frame, false);
    this.inner ??= [expand(step.left), expand(step.right)];
    return this.inner;
  }
}

/** A second run of the same program, which does just what the first did. */
export interface Replay {
  /** Runs on until it has made the value with some id, or cannot. */
  reach(id: number): void;
}

/** Where the values of one run came from. What its first recording lacks is got by running the program again. */
export class History {
  readonly first = new Recording(0, FIRST_VALUES);
  private later: { readonly recording: Recording; readonly replay: Replay; reached: number } | undefined;
  private readonly known = new Map<number, Made | undefined>();

  constructor(
    private readonly image: LoweredImage,
    private readonly replay: (recording: Recording) => Replay,
  ) {}

  get symbols(): Symbols {
    return this.image.symbols;
  }

  of(id: number): Made | undefined {
    if (id >= FIRST_VALUES && !(this.later && id <= this.later.reached && this.later.recording.pageOf(id)))
      this.reach(id);
    return this.recorded(id);
  }

  /** As far as the recordings go at present. */
  recorded(id: number): Made | undefined {
    if (id === 0) return undefined;
    if (this.known.size > MOST_CACHED) this.known.clear();
    const made = this.known.get(id) ?? this.make(id);
    if (made) this.known.set(id, made);
    return made;
  }

  private reach(id: number): void {
    if (!this.later || id <= this.later.reached) {
      const recording = new Recording(
        Math.max(FIRST_VALUES, id - KEPT_VALUES) & ~Paging.Mask,
        Number.POSITIVE_INFINITY,
        KEPT_VALUES,
      );
      this.later = { recording, replay: this.replay(recording), reached: 0 };
    }
    this.later.reached = id + AHEAD;
    this.later.replay.reach(this.later.reached);
  }

  private pageOf(id: number): Page | undefined {
    return (id < FIRST_VALUES ? this.first : this.later?.recording)?.pageOf(id);
  }

  private make(wanted: number): Made | undefined {
    // A plain copy is no step of its own.
    for (let id = wanted, copies = 0; id !== 0 && copies < MOST_COPIES; copies++) {
      if (id < 0) return this.fromBlob(id);
      const page = this.pageOf(id);
      const frame = page?.frames[id & Paging.Mask];
      if (!page || !frame) return undefined;
      const at = (id & Paging.Mask) * Entry.Count;
      const read = (entry: Entry) => page.entries[at + entry] ?? 0;
      const { from } = this.image.noteAt(read(Entry.Instruction));
      const inputs = [read(Entry.First), read(Entry.Second)] as const;
      if (!from) return undefined;
      if ('input' in from) id = inputs[from.input];
      else {
        const unknown = read(Entry.Unknown);
        const instance = { history: this, frame, inputs, value: read(Entry.Value) & ~unknown, unknown };
        return new Made(from, instance, routineIn(frame) || !frame.isDetour ? frame : undefined, true);
      }
    }
    return undefined;
  }

  private fromBlob(id: number): Made | undefined {
    const blob = this.image.blobOf(id);
    if (!blob) return undefined;
    const { node, code, start, origin, values } = blob;
    const value = values[origin - id] ?? 0;
    const instance = { history: this, frame: undefined, inputs: [0, 0], value, unknown: 0 } as const;
    return new Made({ node, code, value, part: start + origin - id }, instance, undefined, true);
  }
}
