import { exactly, wrapped, wrappedWide } from './convert';
import { arrayOf, type BitField, BYTE, basesOf, POINTER_SIZE, type Type } from './types';
import { inPlaceOf, type Num, number, unknownOf, type Value } from './value';

/** What a block holds where nothing was written. `hardware` is a register, whose writes are signals. */
export type Nature = 'zeroed' | 'unknown' | 'hardware';

/** One object. Its values stand whole at their byte offsets, and are taken apart only when read as another type. */
export interface Block {
  readonly name: string;
  readonly nature: Nature;
  /** Infinite where the object's declaration is not seen. */
  size: number;
  readonly cells: (Value | undefined)[];
  /** Counts up with each block, and is 0 for one that the program does not define. */
  readonly serial: number;
  /** Made when it was first used, but as old as the program: a trial must restore it all the same. */
  isStatic: boolean;
  /** The size of all its values so far: 0 with none, and -1 where they differ. */
  unit: number;
  /** The objects with base classes that were constructed in it, outermost first. */
  objects: Place[] | undefined;
}

export interface Place {
  readonly block: Block;
  /** NaN after an unknown index. */
  readonly offset: number;
  readonly type: Type;
  readonly bits?: BitField | undefined;
  /** The last member that led here. */
  readonly member?: string;
}

export interface Change {
  readonly block: Block;
  readonly offset: number;
  readonly value: Value | undefined;
}

const WIDEST = 8;
/** Between these sizes, a block's cells are made at once rather than grown. */
const [SMALL, LARGE] = [256, 2 ** 18];

export const moved = ({ block, offset, type }: Place, count: number): Place => ({
  block,
  offset: offset + count * type.size,
  type,
});

/** The elements from a place to the end of its object. */
export const arrayAt = ({ block, offset, type }: Place): Place => ({
  block,
  offset,
  type: arrayOf(type, Number.isFinite(block.size) ? Math.floor((block.size - offset) / type.size) : 0),
});

/** The part of an object that is of one of its base classes. */
export function basePart(object: Place, name: string): Place | undefined {
  if (object.type.name === name) return object;
  for (const { type, offset } of basesOf(object.type)) {
    const part = basePart({ block: object.block, offset: object.offset + offset, type }, name);
    if (part) return part;
  }
  return undefined;
}

/** The place seen as another type, which moves it where one is a base class of the other. */
export function retyped(place: Place, type: Type): Place {
  if (!type.layout || !place.type.layout || type.name === '') return { ...place, type };
  const inside = basePart({ block: place.block, offset: 0, type }, place.type.name)?.offset ?? 0;
  return basePart(place, type.name) ?? { block: place.block, offset: place.offset - inside, type };
}

const sizeOf = (value: Value): number => (value.kind === 'number' ? value.type.size : POINTER_SIZE);

/** Little-endian. */
function byteOf(value: Value, index: number): Num {
  if (value.kind !== 'number' || value.type.kind === 'float') return unknownOf(BYTE);
  if (value.type.size <= 4)
    return inPlaceOf(wrapped(value.value >> (8 * index), value.unknown >> (8 * index), BYTE), value);
  return value.unknown ? unknownOf(BYTE) : inPlaceOf(wrappedWide(exactly(value) >> BigInt(8 * index), BYTE), value);
}

/** The offset of the value that holds a byte, or -1. */
function startOfCell({ cells }: Block, offset: number): number {
  for (let start = offset; start > offset - WIDEST && start >= 0; start--) {
    const cell = cells[start];
    if (cell) return start + sizeOf(cell) > offset ? start : -1;
  }
  return -1;
}

export function byteAt(block: Block, offset: number): Num {
  const start = startOfCell(block, offset);
  const cell = start < 0 ? undefined : block.cells[start];
  if (cell) return cell.kind === 'number' && cell.type.size === 1 ? cell : byteOf(cell, offset - start);
  return block.nature === 'zeroed' && offset >= 0 && offset < block.size ? number(0, BYTE) : unknownOf(BYTE);
}

function assembled({ block, offset, type }: Place): Num {
  const bytes = Array.from({ length: type.size }, (_, index) => byteAt(block, offset + index));
  const join = (part: 'value' | 'unknown') =>
    bytes.reduce((bits, byte, at) => bits | ((byte[part] & 0xff) << (8 * at)), 0);
  const source = bytes.find(({ node }) => node);
  if (type.size <= 4 && type.kind !== 'float') {
    const made = wrapped(join('value'), join('unknown'), type);
    return source ? inPlaceOf(made, source) : made;
  }
  if (bytes.some(({ unknown, value }) => unknown || (value && type.kind === 'float'))) return unknownOf(type);
  return wrappedWide(
    bytes.reduceRight((bits, { value }) => (bits << 8n) | BigInt(value & 0xff), 0n),
    type,
  );
}

/** What a place holds, not yet converted to its type. */
export function contentOf(place: Place): Value {
  const cell = place.block.cells[place.offset];
  return cell && (cell.kind !== 'number' || cell.type.size === place.type.size) ? cell : assembled(place);
}

/** Makes blocks and changes them, in a way that can be undone. */
export class Memory {
  private serial = 0;
  /** During a trial: the old values of what it changed in the blocks that were there before. */
  private undo: Change[] | undefined;
  private trialStart = 0;
  /** How many trials are under way. */
  trials = 0;

  allocate(name: string, size: number, nature: Nature): Block {
    return {
      name,
      nature,
      size,
      cells: size > SMALL && size < LARGE ? new Array(size) : [],
      serial: ++this.serial,
      isStatic: false,
      unit: 0,
      objects: undefined,
    };
  }

  /** For an object that comes into being on first use, but counts as having been there all along. */
  timeless<Result>(make: () => Result): Result {
    const { undo } = this;
    this.undo = undefined;
    try {
      return make();
    } finally {
      this.undo = undo;
    }
  }

  set(block: Block, offset: number, value: Value | undefined): void {
    if (this.undo && (block.serial <= this.trialStart || block.isStatic))
      this.undo.push({ block, offset, value: block.cells[offset] });
    block.cells[offset] = value;
  }

  /** A write out of bounds is dropped. */
  write(block: Block, offset: number, size: number, value: Value): void {
    if (!(offset >= 0 && offset + size <= block.size)) return;
    if (block.unit === 0 && offset % size === 0) block.unit = size;
    else if (block.unit !== size || offset % size !== 0) {
      block.unit = -1;
      this.makeRoom(block, offset, size);
    }
    this.set(block, offset, value);
  }

  /** Runs `work`, undoes its changes, and returns them. */
  trial(work: () => void): Change[] {
    const { undo: outer, trialStart } = this;
    const undo: Change[] = [];
    this.undo = undo;
    this.trialStart = this.serial;
    this.trials++;
    try {
      work();
      return undo.map(({ block, offset }) => ({ block, offset, value: block.cells[offset] }));
    } finally {
      for (const { block, offset, value } of undo.reverse()) block.cells[offset] = value;
      this.undo = outer;
      this.trialStart = trialStart;
      this.trials--;
    }
  }

  /** Takes apart the values that a write covers in part, and clears those that it covers. */
  private makeRoom(block: Block, offset: number, size: number): void {
    for (const edge of [offset, offset + size - 1]) {
      const start = startOfCell(block, edge);
      const cell = start < 0 ? undefined : block.cells[start];
      if (!cell || (start >= offset && start + sizeOf(cell) <= offset + size)) continue;
      for (let index = 0; index < sizeOf(cell); index++) this.set(block, start + index, byteOf(cell, index));
    }
    for (let at = offset + 1; at < offset + size; at++) if (block.cells[at]) this.set(block, at, undefined);
  }
}
