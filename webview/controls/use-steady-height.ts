import { useRef } from 'preact/hooks';
import { usePointerRelease } from './use-pointer-release';

/** Holds the height of `ref`'s element while a slider is dragged, so that the slider stays under the pointer. */
export function useSteadyHeight() {
  const ref = useRef<HTMLDivElement>(null);
  usePointerRelease(() => ref.current?.style.removeProperty('height'));
  const onPointerDown = ({ target }: PointerEvent) => {
    if (target instanceof HTMLInputElement) ref.current?.style.setProperty('height', `${ref.current.offsetHeight}px`);
  };
  return { ref, onPointerDown };
}
