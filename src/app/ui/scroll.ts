import { useLayoutEffect, type RefObject } from 'react';

/** A log of up to this many rows is drawn whole. */
export const SHORT_LOG = 80;

/** Scrolls a log to its end whenever its number of rows, or its size, changes. */
export function useScrollToEnd(frame: RefObject<HTMLElement | null> | undefined, count: number): void {
  useLayoutEffect(() => {
    const element = frame?.current;
    if (!element) return undefined;
    // The observer reports once at first, after layout, so a step forces no layout of its own.
    const observer = new ResizeObserver(() => (element.scrollTop = element.scrollHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [frame, count]);
}
