enum Page {
  Bits = 11,
  Size = 1 << Bits,
  Mask = Size - 1,
}

/** Millions of 32-bit integers. Growing copies nothing, and a page that holds only zeros takes no memory. */
export class Column {
  private readonly pages: (Int32Array | undefined)[] = [];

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
    const page = new Int32Array(Page.Size);
    while (this.pages.length < number) this.pages.push(undefined);
    this.pages[number] = page;
    return page;
  }
}
