import { withRoom } from '../../../core/cells';
import { type Image, WIDTH } from '../machine/bytecode';
import { Symbols } from '../machine/tags';
import type { Instruction } from './emitter';
import type { CallSite, Note, SpeltBlob, TypedBlueprint, TypedStatic } from './notes';

/** All that has been lowered of one program. Every run of it shares this, and adds to it. */
export class LoweredImage implements Image {
  code = new Int32Array(1024 * WIDTH);
  readonly statics: TypedStatic[] = [];
  readonly blueprints: TypedBlueprint[] = [];
  readonly calls: CallSite[] = [];
  readonly blobs: SpeltBlob[] = [];
  readonly symbols = new Symbols();
  procedures = 0;
  private readonly notes: Note[] = [];

  /** Gives the place of the first. */
  append(instructions: readonly Instruction[]): number {
    const start = this.notes.length;
    this.code = withRoom(this.code, (start + instructions.length) * WIDTH);
    for (const instruction of instructions) {
      const { op, d, a, b, x, target } = instruction;
      const at = (this.notes.push(instruction) - 1) * WIDTH;
      const { code } = this;
      code[at] = op;
      code[at + 1] = target ? (start + target.at) * WIDTH : d;
      code[at + 2] = a;
      code[at + 3] = b;
      code[at + 4] = x;
    }
    return start * WIDTH;
  }

  noteAt(pc: number): Note {
    const note = this.notes[pc / WIDTH];
    if (!note) throw new Error(`There is no instruction at ${pc}.`);
    return note;
  }

  addStatic(made: Omit<TypedStatic, 'index'>): TypedStatic {
    const added = { ...made, index: this.statics.length };
    this.statics.push(added);
    return added;
  }

  /** Gives its index. */
  addBlob(blob: Omit<SpeltBlob, 'origin'>): number {
    const last = this.blobs.at(-1);
    return this.blobs.push({ ...blob, origin: last ? last.origin - last.values.length : -1 }) - 1;
  }

  /** The blob that a negative origin lies in. */
  blobOf(origin: number): SpeltBlob | undefined {
    let [low, high] = [0, this.blobs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.blobs[middle]?.origin ?? 0) >= origin) low = middle;
      else high = middle - 1;
    }
    return this.blobs[low];
  }
}
