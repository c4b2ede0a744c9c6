import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export interface Size {
  /** Of the element, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly windowHeight: number;
  readonly pixelRatio: number;
}

/** Follows resizing, the window's zoom and a move to another screen. */
export function useSize(element: RefObject<Element | null>): Size {
  const measure = (): Size => ({
    width: element.current?.clientWidth ?? 0,
    height: element.current?.clientHeight ?? 0,
    windowHeight: innerHeight,
    pixelRatio: devicePixelRatio,
  });
  const [size, setSize] = useState(measure);
  useLayoutEffect(() => {
    const update = () => {
      const next = measure();
      setSize((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    const observer = new ResizeObserver(update);
    const resolution = matchMedia(`(resolution: ${size.pixelRatio}dppx)`);
    if (element.current) observer.observe(element.current);
    resolution.addEventListener('change', update);
    addEventListener('resize', update);
    update();
    return () => {
      observer.disconnect();
      resolution.removeEventListener('change', update);
      removeEventListener('resize', update);
    };
  }, [size.pixelRatio]);
  return size;
}
