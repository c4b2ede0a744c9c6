export const ms = (value) => `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ms`;
export const mb = (value) => `${value.toFixed(0)} MB`;

/** `ratio` is the measured figure over its target, so up to 1 is a pass. */
export const row = (work, measured, target, ratio) => ({ work, measured, target, ratio });

export async function using(starting, work) {
  const subjects = await Promise.all(starting);
  return work(subjects).finally(() => Promise.all(subjects.map((subject) => subject.stop())));
}
