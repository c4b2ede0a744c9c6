import { type Run, runTrace } from '../../core/run';
import { type AnalysisRequest, read } from '../analyse';
import type { Origin, Reading, TextEdit } from '../reading';
import { wordOrigin } from '../word-origin';
import { edited } from './text';

/** Each trial reads the program again, so their number bounds the time that a fix takes. */
const TRIALS = 80;

/** A program whose edits are found by trying them: an edit counts only if reading it back gives what was wanted. */
export class Program {
  private trialsLeft = TRIALS;

  constructor(
    readonly request: AnalysisRequest,
    private readonly reading: Reading,
    readonly run: Run,
  ) {}

  originOf({ event }: { readonly event: number }): Origin {
    return wordOrigin(this.reading, this.run, event);
  }

  /** Absent where the edits break the program, or the trials have run out. */
  runWith(edits: readonly TextEdit[]): Run | undefined {
    if (this.trialsLeft-- <= 0) return undefined;
    const { trace, malformedAt } = read(edited(this.request, edits));
    return malformedAt && !this.reading.malformedAt ? undefined : runTrace(trace, this.run.board);
  }
}
