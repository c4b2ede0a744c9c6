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

/** Very long expressions end in a stack overflow. */
export function limitIn(error: unknown): LimitReached | undefined {
  if (error instanceof LimitReached) return error;
  return error instanceof RangeError
    ? new LimitReached('The code is nested too deeply to read.', undefined)
    : undefined;
}

/** Runs `work`, and gives back the limit that stopped it. */
export function untilLimit(work: () => void): LimitReached | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    const limit = limitIn(error);
    if (!limit) throw error;
    return limit;
  }
}
