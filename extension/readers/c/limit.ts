import type { Span } from '../reading';

/** Thrown where input passes a stated limit. What was read until then is kept. */
export class LimitReached extends Error {
  constructor(
    message: string,
    readonly span: Span | undefined,
  ) {
    super(message);
  }
}

export const countOf = (limit: number): string => limit.toLocaleString('en-US');

/** Runs `work`, and gives back the limit that stopped it. Very long expressions end in a stack overflow. */
export function untilLimit(work: () => void): LimitReached | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof LimitReached) return error;
    if (error instanceof RangeError) return new LimitReached('The code is nested too deeply to read.', undefined);
    throw error;
  }
}
