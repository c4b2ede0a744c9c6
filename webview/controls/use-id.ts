import { useMemo } from 'preact/hooks';

let count = 0;

/** Preact's own `useId` counts afresh in each part that is drawn later than the root, and so repeats itself. */
export const useId = (): string => useMemo(() => `id-${++count}`, []);
