/**
 * A number that could not be worked out. It is NaN so that it spreads through arithmetic, fails every comparison
 * (which keeps rules silent) and becomes `null` in JSON.
 */
export const UNKNOWN = Number.NaN;

export const isKnown = (value: number): boolean => !Number.isNaN(value);
