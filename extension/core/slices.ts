/** Work that pauses every few milliseconds, so that whoever drives it can do something else, or drop it. */
export type Sliced<Result> = Generator<void, Result>;

/** Does it all at once. */
export function finished<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Counts the slices of some work: a measure of its length that does not depend on the machine. */
export function* metered<Result>(work: Sliced<Result>, meter: { slices: number }): Sliced<Result> {
  for (;;) {
    const step = work.next();
    meter.slices++;
    yield;
    if (step.done) return step.value;
  }
}
