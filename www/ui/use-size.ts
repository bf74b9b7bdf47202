import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export type Size = { width: number; height: number };

/** A ref for an element, and that element's size, for drawings that work in pixels. */
export function useSize<Box extends Element>(): [RefObject<Box | null>, Size] {
  const element = useRef<Box>(null);
  const size = useSignal<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) size.value = { width: entry.contentRect.width, height: entry.contentRect.height };
    });
    if (element.current) observer.observe(element.current);
    return (): void => observer.disconnect();
  }, [size]);
  return [element, size.value];
}
