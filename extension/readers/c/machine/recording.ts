import type { Frame } from './frame';

/** The words that are kept of a value: the instruction that made it, the ids of its inputs, and what it was. */
export enum Entry {
  Instruction,
  First,
  Second,
  Value,
  Unknown,
  Tag,
  Count,
}

export enum Paging {
  Bits = 11,
  Size = 1 << Bits,
  Mask = Size - 1,
}

export interface Page {
  readonly entries: Int32Array;
  readonly frames: (Frame | undefined)[];
}

/** How the values with some ids were made. Every value has an id, and a run that is not recorded pays for no more. */
export class Recording {
  private readonly pages = new Map<number, Page>();

  /** It records from one id to another, and then keeps only the last `kept` of them. */
  constructor(
    private readonly from: number,
    private readonly to: number,
    private readonly kept = to - from,
  ) {}

  pageOf(id: number): Page | undefined {
    return this.pages.get(id >> Paging.Bits);
  }

  /** Undefined where that id is not to be recorded. */
  pageFor(id: number): Page | undefined {
    if (id < this.from || id >= this.to) return undefined;
    const index = id >> Paging.Bits;
    let page = this.pages.get(index);
    if (!page) {
      const oldest = index - (this.kept >> Paging.Bits);
      page = this.pages.get(oldest) ?? {
        entries: new Int32Array(Paging.Size * Entry.Count),
        frames: new Array(Paging.Size).fill(undefined),
      };
      this.pages.delete(oldest);
      this.pages.set(index, page);
    }
    return page;
  }
}

/** Writes one entry. */
export function record(
  { entries, frames }: Page,
  id: number,
  frame: Frame,
  instruction: number,
  first: number,
  second: number,
  value: number,
  unknown: number,
  tag: number,
): void {
  const at = (id & Paging.Mask) * Entry.Count;
  frames[id & Paging.Mask] = frame;
  entries[at + Entry.Instruction] = instruction;
  entries[at + Entry.First] = first;
  entries[at + Entry.Second] = second;
  entries[at + Entry.Value] = value;
  entries[at + Entry.Unknown] = unknown;
  entries[at + Entry.Tag] = tag;
}
