enum Page {
  Bits = 11,
  Size = 1 << Bits,
  Mask = Size - 1,
}

const MOST_PAGES_AT_ONCE = 64;

/** Millions of 32-bit integers. Growing copies nothing, and a page that holds only zeros takes no memory. */
export class Column {
  private readonly pages: (Int32Array | undefined)[] = [];
  /** Room for the next pages, since asking for memory costs more than filling a page. */
  private spare: Int32Array | undefined;
  private opened = 0;

  get(index: number): number {
    const { pages } = this;
    const page = index >> Page.Bits < pages.length ? pages[index >> Page.Bits] : undefined;
    return page === undefined ? 0 : (page[index & Page.Mask] ?? 0);
  }

  set(index: number, value: number): void {
    const { pages } = this;
    const page = index >> Page.Bits < pages.length ? pages[index >> Page.Bits] : undefined;
    if (page !== undefined) page[index & Page.Mask] = value;
    else if (value !== 0) this.open(index >> Page.Bits)[index & Page.Mask] = value;
  }

  private open(number: number): Int32Array {
    const spare = this.spare ?? new Int32Array(Page.Size * Math.min(MOST_PAGES_AT_ONCE, this.opened + 1));
    const page = spare.subarray(0, Page.Size);
    this.spare = spare.length > Page.Size ? spare.subarray(Page.Size) : undefined;
    this.opened++;
    while (this.pages.length < number) this.pages.push(undefined);
    this.pages[number] = page;
    return page;
  }
}
