import { Column } from '../../../../core/column';
import { EventKind } from '../../../../core/trace';
import type { Note } from '../../lower/notes';
import type { Frame } from '../../machine/frame';
import type { History } from '../../origin/history';
import type { Num } from '../../origin/num';
import type { Site } from '../../origin/site';
import { type Bits, isBuffer, type Operand, type Signal } from '../signal';
import { FrameTable } from './frames';
import { NumberTable } from './numbers';
import { Form, formOf, MOST_OPERANDS, type Shape, Shapes } from './shapes';

export { Form, type Shape };

/** A signal as an object has only the start of a long buffer, which shows what the buffer is. */
const LONGEST_SHOWN = 200;
/** A shape takes the memory of about so many numbers, and a write to each of many addresses has its own. */
const SHAPE_WEIGHT = 40;

export const isWait = (event: EventKind): boolean => event === EventKind.Wait || event === EventKind.BufferedWait;

/** The signals of one run, in columns: ten frames are millions of them. Decoders read these, and `at` makes an object. */
export class SignalLog {
  length = 0;
  readonly numbers: NumberTable;
  private readonly shapes = new Shapes();
  private readonly frames = new FrameTable();
  private readonly shapeIndexes = new Column();
  private readonly frameNumbers = new Column();
  private readonly slots = new Column();
  private readonly masks = new Column();
  private readonly levels = new Column();
  private readonly unknowns = new Column();
  /** How long each site's last wait was, before it was prolonged. */
  private readonly waitLengths = new Map<Note, number>();

  constructor(
    history: History,
    /** A replay keeps only what the platform looks back at: the shapes, the waits and the bits written. */
    private readonly isReplay = false,
  ) {
    this.numbers = new NumberTable(history);
  }

  /** How much it holds beside the signals themselves, in numbers. */
  get weight(): number {
    return this.numbers.length + SHAPE_WEIGHT * this.shapes.all.length;
  }

  addBus(frame: Frame, note: Note, event: EventKind, value: Num): void {
    const { shapes } = this;
    const shape = shapes.find('bus', note, '', event) ?? shapes.add('bus', note, '', event, [value], { event });
    const isKept = !this.isReplay || isWait(event);
    if (isWait(event)) this.waitLengths.set(note, value.value);
    this.begin(shape, frame, isKept);
    if (isKept) this.numbers.add(value);
    else this.numbers.length++;
  }

  addWrite(frame: Frame, note: Note, name: string, bits: Bits, value: Num, selector?: Num, guard?: Num): void {
    const { shapes } = this;
    const variant = (selector ? 1 : 0) + (guard ? 2 : 0);
    const shape =
      shapes.find('write', note, name, variant) ?? shapes.add('write', note, name, variant, [value, selector, guard]);
    this.setBits(this.length, bits);
    this.begin(shape, frame, !this.isReplay);
    this.keep(value);
    if (selector) this.keep(selector);
    if (guard) this.keep(guard);
  }

  addCall(frame: Frame, note: Note, name: string, given: readonly Operand[], hasBody: boolean): void {
    const { shapes, numbers } = this;
    const operands = given.length > MOST_OPERANDS ? given.slice(0, MOST_OPERANDS) : given;
    let variant = hasBody ? 2 : 1;
    for (const operand of operands) variant = variant * Form.Count + formOf(operand);
    const shape =
      shapes.find('call', note, name, variant) ?? shapes.add('call', note, name, variant, operands, { hasBody });
    this.begin(shape, frame, !this.isReplay);
    for (const operand of operands) {
      if (isBuffer(operand)) {
        numbers.addCount(operand.length);
        for (const element of operand) this.keep(element);
      } else if (operand) this.keep(operand);
    }
  }

  /** Lengthens the last signal, if it is the same wait, made at the same site. Another length is another wait. */
  prolong(frame: Frame, note: Note, event: EventKind, more: Num): boolean {
    const { numbers } = this;
    const at = this.length - 1;
    const last = this.shapeAt(at);
    if (last.event !== event || last.note !== note || this.waitLengths.get(note) !== more.value) return false;
    if (this.frames.serialOf(this.frameNumbers.get(at)) !== frame.serial) return false;
    const slot = this.slotAt(at);
    const [sum, unknown] = [numbers.valueAt(slot) + more.value, numbers.unknownAt(slot) | more.unknown];
    numbers.revise(slot, unknown === 0 ? sum : sum & ~unknown, unknown);
    return true;
  }

  setBits(at: number, { mask, levels, unknown }: Bits): void {
    this.masks.set(at, mask);
    this.levels.set(at, levels);
    this.unknowns.set(at, unknown);
  }

  truncate(length: number): void {
    if (length >= this.length) return;
    this.numbers.length = this.slotAt(length);
    this.length = length;
  }

  /** The indexes of the first signals from one on, other than the notes of calls that have a body. */
  actsFrom(from: number, most = Number.POSITIVE_INFINITY): number[] {
    const acts: number[] = [];
    for (let at = from; at < this.length && acts.length < most; at++) if (!this.shapeAt(at).hasBody) acts.push(at);
    return acts;
  }

  has(test: (shape: Shape) => boolean): boolean {
    return this.shapes.all.some(test);
  }

  shapeNumbered(index: number): Shape {
    const shape = this.shapes.all[index];
    if (!shape) throw new Error(`There is no shape ${index}.`);
    return shape;
  }

  shapeAt(at: number): Shape {
    return this.shapeNumbered(this.shapeIndexes.get(at));
  }

  /** That of a signal's first number. */
  slotAt(at: number): number {
    return this.slots.get(at);
  }

  /** That of an operand, or of a buffer's length, which its elements follow. */
  slotOf(at: number, { forms }: Shape, column: number): number {
    let slot = this.slots.get(at);
    for (let before = 0; before < column; before++) {
      if (forms[before] === Form.Buffer) slot += this.numbers.valueAt(slot);
      if (forms[before] !== Form.None) slot++;
    }
    return slot;
  }

  maskAt(at: number): number {
    return this.masks.get(at);
  }

  levelsAt(at: number): number {
    return this.levels.get(at);
  }

  unknownAt(at: number): number {
    return this.unknowns.get(at);
  }

  siteAt(at: number): Site {
    return { frame: this.frames.frameOf(this.frameNumbers.get(at)), note: this.shapeAt(at).note };
  }

  at(at: number): Signal {
    const { numbers } = this;
    const shape = this.shapeAt(at);
    const { kind, name, event, hasBody, forms } = shape;
    const { frame, note } = this.siteAt(at);
    const numberIn = (column: number) => numbers.at(this.slotOf(at, shape, column));
    if (kind === 'bus') return { kind, frame, note, event, value: numberIn(0) };
    if (kind === 'write') {
      const [mask, levels, unknown] = [this.maskAt(at), this.levelsAt(at), this.unknownAt(at)];
      const [selector, guard] = [forms[1] ? numberIn(1) : undefined, forms[2] ? numberIn(2) : undefined];
      const isWhole = mask === -1;
      return { kind, frame, note, name, mask, levels, unknown, value: numberIn(0), selector, guard, isWhole };
    }
    const operands = forms.map((form, column) => {
      if (form !== Form.Buffer) return form === Form.Number ? numberIn(column) : undefined;
      const slot = this.slotOf(at, shape, column);
      const length = Math.min(LONGEST_SHOWN, numbers.valueAt(slot));
      return Array.from({ length }, (_, index) => numbers.at(slot + 1 + index));
    });
    return { kind, frame, note, name, operands, hasBody };
  }

  private begin(shape: Shape, frame: Frame, keepsFrame: boolean): void {
    const at = this.length++;
    this.shapeIndexes.set(at, shape.index);
    this.slots.set(at, this.numbers.length);
    if (keepsFrame) this.frameNumbers.set(at, this.frames.numberOf(frame));
  }

  private keep(number: Num): void {
    if (this.isReplay) this.numbers.length++;
    else this.numbers.add(number);
  }
}
