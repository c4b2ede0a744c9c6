import type { Board } from '../../../core/board/board';
import { chipOf } from '../../../core/chips';
import type { Core } from '../../../core/chips/chip';
import { Runner } from '../../../core/runner';
import { type EventDetail, type EventKind, TraceBuilder } from '../../../core/trace';
import type { Expression, Letter, Statement } from '../syntax/tree';

/** What in the file sent an event. */
export interface Source {
  readonly statement: Statement;
  /** The value, character or glyph row that it stands for. Absent where the statement as a whole produced it. */
  readonly part: Expression | Letter | undefined;
}

interface Sent extends Source {
  readonly kind: EventKind;
  readonly value: number;
}

/** A field that is left out keeps what the file gave it, and not what open pins made of a lone nibble. */
function runnerFor(board: Board): Runner {
  const { hasPullUps: _, ...chip } = chipOf(board);
  return new Runner(board, true, undefined, chip);
}

/** The events sent so far, and the state that they leave the chip in. */
export class Output {
  readonly trace = new TraceBuilder();
  readonly sources: Sent[] = [];
  private runner: Runner | undefined;
  private fed = 0;
  private lastDdramAddress = 0;

  constructor(private readonly board: Board) {}

  /** The chip is run only when asked about, so a file of raw values never pays for it. */
  get core(): Core {
    this.runner ??= runnerFor(this.board);
    for (const { kind, value } of this.sources.slice(this.fed)) {
      this.runner.feed(kind, value);
      const { ram, address } = this.runner.core.counter;
      if (ram === 'ddram') this.lastDdramAddress = address;
    }
    this.fed = this.sources.length;
    return this.runner.core;
  }

  /** Where the counter is in DDRAM, or was when it left. */
  get ddramAddress(): number {
    const { ram, address } = this.core.counter;
    return ram === 'ddram' ? address : this.lastDdramAddress;
  }

  send(statement: Statement, part: Source['part'], kind: EventKind, value = 0, detail?: EventDetail): void {
    if (this.trace.isFull) return;
    this.trace.add(kind, value, detail);
    this.sources.push({ statement, part, kind, value });
  }
}
