const scale = Number(process.env.FUZZ_SCALE ?? 1);

export const isLongRun = scale > 1;

/** Seeded and quick. `FUZZ_SCALE=100 npx vitest run test/fuzz` makes a long run, on a seed of its own. */
export const runs = (count) => ({ seed: scale, numRuns: count * scale });
