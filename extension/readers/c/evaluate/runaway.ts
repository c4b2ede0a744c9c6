import { LIMITS } from '../../../core/limits';
import { countOf } from '../limit';
import type { LoopSyntax } from '../parse/syntax';
import type { Value } from '../values/value';
import type { Frame } from './frame';
import { limitAt, type Machine } from './machine';
import { exitsOf } from './stall';

/** A loop that has cost less than this since it was last measured is not worth a forecast. */
const NOTICEABLE_STEPS = 20_000;

/** How far a loop's test is from failing. */
function gapOf(test: Value): number {
  if (test.kind !== 'number') return Number.NaN;
  const { node, left, right, value } = test;
  return node?.kind === 'binary' && left && right ? Math.abs(right.value - left.value) : value;
}

/** A loop of fewer passes is long for what each pass does, such as drawing a frame. */
const MANY_PASSES = 1000;

/** Stops a loop that has sent a great deal and whose end cannot be foreseen, since it has a `break` or the like. */
export function checkOpenLoop(frame: Frame, node: LoopSyntax, passes: number, signals: number): void {
  if (signals <= LIMITS.signalsInOpenLoop || passes < MANY_PASSES || exitsOf(node.body).length === 0) return;
  const message = `Reading stopped here, after ${countOf(LIMITS.signalsInOpenLoop)} calls and writes to hardware in one loop.`;
  throw limitAt(frame.code, node.condition ?? node, message);
}

/** Stops a loop that counts steadily towards an end which lies past a limit, without first spending the whole budget. */
export class Forecast {
  private passes = 0;
  private gap = Number.NaN;
  private stride = Number.NaN;
  private steps = 0;
  private signals = 0;

  /** Measures the loop each time its passes have doubled. */
  note(machine: Machine, frame: Frame, node: LoopSyntax, passes: number, test: Value): void {
    if (passes & (passes - 1)) return;
    const gap = gapOf(test);
    const stride = (this.gap - gap) / (passes - this.passes);
    const steps = machine.budget.steps - this.steps;
    if (stride > 0 && stride === this.stride && steps > NOTICEABLE_STEPS && exitsOf(node.body).length === 0) {
      const rounds = gap / (this.gap - gap);
      const excess =
        rounds * steps > LIMITS.evaluationSteps
          ? `${countOf(LIMITS.evaluationSteps)} steps of the program`
          : rounds * (machine.signals.length - this.signals) > LIMITS.signals &&
            `${countOf(LIMITS.signals)} calls and writes to hardware`;
      if (excess)
        throw limitAt(
          frame.code,
          node.condition ?? node,
          `Reading stopped here, since this loop would take more than ${excess}.`,
        );
    }
    this.passes = passes;
    this.gap = gap;
    this.stride = stride;
    this.steps = machine.budget.steps;
    this.signals = machine.signals.length;
  }
}
