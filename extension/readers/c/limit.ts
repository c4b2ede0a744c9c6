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

/** Lets a limit be met as a result. Any other error is a bug, and goes on its way. */
export function asLimit(error: unknown): LimitReached {
  if (error instanceof LimitReached) return error;
  throw error;
}

/** Runs `work`, and gives back the limit that stopped it. */
export function untilLimit(work: () => void): LimitReached | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    return asLimit(error);
  }
}
