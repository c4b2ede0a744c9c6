import { useLayoutEffect } from 'preact/hooks';

const ENDS = ['pointerup', 'pointercancel'];

/** Calls back when a drag ends, wherever the pointer is by then. */
export function usePointerRelease(onRelease: () => void): void {
  useLayoutEffect(() => {
    for (const end of ENDS) addEventListener(end, onRelease);
    return () => {
      for (const end of ENDS) removeEventListener(end, onRelease);
    };
  });
}
