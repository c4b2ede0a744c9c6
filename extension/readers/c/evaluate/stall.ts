import type { LoopSyntax, Statement } from '../parse/syntax';
import type { Budget } from './machine';
import { assignedIn, partsOf, remembered } from './shapes';

/** After this many passes in which nothing that could end a loop has changed, nothing will. */
const STALLED_PASSES = 12;
/** The steps given to a loop that may be working towards its own end, as along a row of equal bytes. */
const PATIENT_STEPS = 40_000;
/** And however dear they are, the passes for one line of the glass. */
const PATIENT_PASSES = 42;

/** The statements that end a loop: not the `break` of a loop or a `switch` inside it. */
export const exitsOf = remembered((body: Statement) => {
  const parts = partsOf(body);
  const inner = parts.filter(({ kind }) => kind === 'loop' || kind === 'each' || kind === 'switch');
  const isInner = (at: number) => inner.some(({ first, last }) => first <= at && at <= last);
  return parts.filter(
    ({ kind, first }) => kind === 'return' || kind === 'goto' || (kind === 'break' && !isInner(first)),
  );
});

/** Whether a loop assigns a variable that decides its end. */
const steersItself = remembered((node: LoopSyntax): boolean => {
  const exits = exitsOf(node.body);
  const guards = partsOf(node.body).flatMap((part) =>
    part.kind === 'if' && exits.some(({ first }) => part.first <= first && first <= part.last) ? [part.condition] : [],
  );
  const declared = partsOf(node.body).flatMap((part) => (part.kind === 'declare' ? part.declarations : []));
  const assigned = new Set([...assignedIn(node), ...declared].map((each) => ('name' in each ? each.name : '')));
  return [...guards, ...(node.condition ? [node.condition] : [])]
    .flatMap(partsOf)
    .some((part) => part.kind === 'name' && assigned.has(part.name));
});

/** Tells a loop that gets somewhere from one that goes round in circles, by hashes of what its tests have read. */
export class StallWatch {
  private lastCondition: number | undefined;
  private seen: Set<number> | undefined;
  private passes = 0;
  private sinceStep = 0;

  constructor(
    private readonly node: LoopSyntax,
    private readonly budget: Budget,
  ) {}

  /** `condition` is the hash of the loop's own test in one pass, and `progress` that of all its tests. */
  isStalled(condition: number, progress: number, isPatient: boolean): boolean {
    const isSame = condition === this.lastCondition;
    this.lastCondition = condition;
    if (isSame) this.seen ??= new Set();
    if (!isSame || !this.seen?.has(progress)) {
      if (isSame) this.seen?.add(progress);
      this.passes = 0;
      this.sinceStep = this.budget.steps;
    }
    if (++this.passes < STALLED_PASSES) return false;
    const hasHadEnough = this.passes > PATIENT_PASSES && this.budget.steps - this.sinceStep > PATIENT_STEPS;
    return hasHadEnough || !(isPatient && steersItself(this.node));
  }
}
