import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/**
 * The value to draw in `holder`. While the user types and the holder is off screen, a new value waits until
 * the frame with the answer has been painted. Typesetting the working is half the cost of a keystroke.
 */
export function useUnhurried<T>(value: T, holder: RefObject<Element | null>): T | undefined {
  const [isOnScreen, drawn] = [useRef(false), useRef<T | undefined>(undefined)];
  const [, redraw] = useState({});
  if (isOnScreen.current || !document.activeElement?.closest(".fields")) drawn.current = value;

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      isOnScreen.current = entries.at(-1)?.isIntersecting ?? false;
    });
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (drawn.current === value) return;
    const timer = setTimeout(() => {
      drawn.current = value;
      redraw({});
    });
    return () => clearTimeout(timer);
  }, [value]);
  return drawn.current;
}
