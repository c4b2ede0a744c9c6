import { cached } from '../cache';

/** One output: a pin, or a bit of a port. */
export interface Pin {
  readonly port: string;
  readonly bit: number;
}

/** Follows some lines through the writes. Line n is bit n of each word. */
export class Probe {
  levels = 0;
  unknown = 0;
  /** The lines that have been written at all. */
  driven = 0;
  private readonly byPort = new Map<string, { readonly bit: number; readonly index: number }[]>();

  constructor(lines: readonly (Pin | undefined)[]) {
    lines.forEach((line, index) => {
      if (line) cached(this.byPort, line.port, () => []).push({ bit: line.bit, index });
    });
  }

  touches(port: string, mask: number): boolean {
    return this.byPort.get(port)?.some(({ bit }) => (mask >>> bit) & 1) ?? false;
  }

  /** Returns the lines that the write touched. */
  apply(port: string, mask: number, levels: number, unknown: number): number {
    const lines = this.byPort.get(port);
    if (!lines) return 0;
    let touched = 0;
    let high = 0;
    let lost = 0;
    for (const { bit, index } of lines) {
      touched |= ((mask >>> bit) & 1) << index;
      high |= ((levels >>> bit) & 1) << index;
      lost |= ((unknown >>> bit) & 1) << index;
    }
    this.levels = (this.levels & ~touched) | (high & touched);
    this.unknown = (this.unknown & ~touched) | (lost & touched);
    this.driven |= touched;
    return touched;
  }
}
