import { grown } from '../../../core/cells';
import type { Blueprint, Word } from './bytecode';

/** So that no object is at the null pointer, and each has an address of its own. */
const GRAIN = 8;
/** How far before its object a pointer may stray. */
const NEAR = 256;
const FIRST_BYTES = 4096;
const FIRST_OBJECTS = 256;

/** Released objects are made anew at the same size, so there are few sizes. */
const roundedUp = (size: number): number => {
  const grain = Math.max(GRAIN, 2 ** (29 - Math.clz32(size)));
  return Math.max(1, Math.ceil(size / grain)) * grain;
};

/** One run of bytes, with a shadow of what is known of each. An object is a stretch of it, named by its tag. */
export class Memory {
  bytes = new Uint8Array(FIRST_BYTES);
  unknown = new Uint8Array(FIRST_BYTES);
  /** The same two, for a word at any address. */
  words = new DataView(this.bytes.buffer);
  unknownWords = new DataView(this.unknown.buffer);
  origins = new Int32Array(FIRST_BYTES);
  tags = new Int32Array(FIRST_BYTES);
  /** By tag. An object that was released ends where it starts. */
  starts = new Int32Array(FIRST_OBJECTS);
  ends = new Int32Array(FIRST_OBJECTS);
  blueprints: (Blueprint | undefined)[] = [undefined];
  /** The first address that no object has had. */
  top = GRAIN;
  private released = new Map<number, number[]>();

  constructor(private readonly capacity: number) {}

  /** Gives the new object's tag, or 0 where memory is full. */
  create(blueprint: Blueprint, size = blueprint.size): number {
    if (!(size >= 0 && size <= this.capacity)) return 0;
    const tag = this.released.get(roundedUp(size))?.pop() ?? this.extend(roundedUp(size));
    if (tag === 0) return 0;
    const start = this.startOf(tag);
    this.blueprints[tag] = blueprint;
    this.ends[tag] = start + size;
    this.fill(start, size, 0, blueprint.isZeroed ? 0 : 0xff);
    return tag;
  }

  release(tag: number): void {
    if (!this.blueprints[tag]) return;
    const room = roundedUp(this.sizeOf(tag));
    const others = this.released.get(room);
    if (others) others.push(tag);
    else this.released.set(room, [tag]);
    this.ends[tag] = this.startOf(tag);
    this.blueprints[tag] = undefined;
  }

  startOf(tag: number): number {
    return this.starts[tag] ?? 0;
  }

  sizeOf(tag: number): number {
    return (this.ends[tag] ?? 0) - this.startOf(tag);
  }

  /** The bytes from a pointer to the end of its object, and 0 where it points into none. */
  roomAt({ value, tag }: Pick<Word, 'value' | 'tag'>): number {
    return tag > 0 && value >= this.startOf(tag) ? Math.max(0, (this.ends[tag] ?? 0) - value) : 0;
  }

  /** The address in or beside an object that has these 16 low bits. */
  widened(low: number, tag: number): number {
    const near = this.startOf(tag) - NEAR;
    return tag > 0 ? near + ((low - near) & 0xffff) : low;
  }

  read(at: number, size: number): Word {
    let [value, unknown] = [0, 0];
    for (let byte = at + size - 1; byte >= at; byte--) {
      value = (value << 8) | (this.bytes[byte] ?? 0);
      unknown = (unknown << 8) | (this.unknown[byte] ?? 0);
    }
    return { value, unknown, origin: this.origins[at] ?? 0, tag: this.tags[at] ?? 0 };
  }

  write(at: number, size: number, { value, unknown, origin, tag }: Word): void {
    for (let byte = 0; byte < size; byte++) {
      this.bytes[at + byte] = value >> (8 * byte);
      this.unknown[at + byte] = unknown >> (8 * byte);
      this.origins[at + byte] = origin;
      this.tags[at + byte] = tag;
    }
  }

  fill(at: number, size: number, value: number, unknown: number, origin = 0, tag = 0): void {
    for (let byte = at; byte < at + size; byte++) {
      this.bytes[byte] = value;
      this.unknown[byte] = unknown;
      this.origins[byte] = origin;
      this.tags[byte] = tag;
    }
  }

  /** Makes bytes unknown. They keep their values as stand-ins, and a pointer keeps its object. */
  doubt(at: number, size: number, tag: number): void {
    for (let byte = at; byte < at + size; byte++) {
      if (this.unknown[byte] === 0 && (this.tags[byte] ?? 0) <= 0) this.tags[byte] = tag;
      else this.tags[byte] ||= tag;
      this.unknown[byte] = 0xff;
    }
  }

  copy(to: number, from: number, size: number): void {
    for (const cells of [this.bytes, this.unknown, this.origins, this.tags]) cells.copyWithin(to, from, from + size);
  }

  clone(): Memory {
    const { top } = this;
    const copy = new Memory(this.capacity);
    Object.assign(copy, {
      bytes: this.bytes.slice(0, top),
      unknown: this.unknown.slice(0, top),
      origins: this.origins.slice(0, top),
      tags: this.tags.slice(0, top),
      starts: this.starts.slice(),
      ends: this.ends.slice(),
      blueprints: [...this.blueprints],
      top,
      released: new Map([...this.released].map(([room, tags]) => [room, [...tags]])),
    });
    copy.view();
    return copy;
  }

  private view(): void {
    this.words = new DataView(this.bytes.buffer);
    this.unknownWords = new DataView(this.unknown.buffer);
  }

  private extend(room: number): number {
    const tag = this.blueprints.length;
    if (this.top + room > this.capacity) return 0;
    if (tag === this.starts.length) [this.starts, this.ends] = [grown(this.starts, 2 * tag), grown(this.ends, 2 * tag)];
    this.starts[tag] = this.top;
    this.top += room;
    if (this.top > this.bytes.length) {
      const length = Math.min(this.capacity, Math.ceil(1.5 * this.top));
      this.bytes = grown(this.bytes, length);
      this.unknown = grown(this.unknown, length);
      this.origins = grown(this.origins, length);
      this.tags = grown(this.tags, length);
      this.view();
    }
    return tag;
  }
}
