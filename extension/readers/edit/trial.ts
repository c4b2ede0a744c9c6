import { type Run, runTrace } from '../../core/run';
import { type AnalysisRequest, read } from '../analyse';
import type { Origin, Reading, TextEdit } from '../reading';
import { wordOrigin } from '../word-origin';
import { Sources } from './source/sources';
import { composed, edited } from './text';

/** Each trial reads the program again, so their number bounds the time that a fix takes. */
const TRIALS = 120;

/** A program whose edits are found by trying them: an edit counts only if reading it back gives what was wanted. */
export class Program {
  readonly sources: Sources;
  private readonly origins = new Map<number, Origin>();
  private latest: { readonly key: string; readonly result: Program | undefined } | undefined;

  constructor(
    readonly request: AnalysisRequest,
    readonly reading: Reading,
    readonly run: Run,
    /** What made this program from the user's text. */
    readonly edits: readonly TextEdit[] = [],
    private readonly budget = { trials: TRIALS },
  ) {
    this.sources = new Sources(request, reading.files);
  }

  originOf({ event }: { readonly event: number }): Origin {
    const origin = this.origins.get(event) ?? wordOrigin(this.reading, this.run, event);
    this.origins.set(event, origin);
    return origin;
  }

  /** The program after some edits to this one. Absent where they break it, or the trials have run out. */
  with(edits: readonly TextEdit[]): Program | undefined {
    if (edits.length === 0) return this;
    const key = JSON.stringify(edits);
    if (this.latest?.key !== key) this.latest = { key, result: this.tried(edits) };
    return this.latest.result;
  }

  private tried(edits: readonly TextEdit[]): Program | undefined {
    if (this.budget.trials-- <= 0) return undefined;
    const request = edited(this.request, edits);
    const reading = read(request);
    if (reading.malformedAt && !this.reading.malformedAt) return undefined;
    const run = runTrace(reading.trace, this.run.board);
    return new Program(request, reading, run, composed(this.edits, edits), this.budget);
  }
}
