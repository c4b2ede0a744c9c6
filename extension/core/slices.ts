/** Work that pauses every few milliseconds, so that whoever drives it can do something else, or drop it. */
export type Sliced<Result> = Generator<void, Result>;

/** Does it all at once. */
export function finished<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
