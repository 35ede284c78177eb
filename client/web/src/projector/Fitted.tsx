import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const SIZES = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6];

/** Sets its text smaller until it fits, since a translation or a plugin's summary has any length. */
export function Fitted({ children }: { children: ComponentChildren }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const outer = frame.current;
    const inner = outer?.firstElementChild;
    if (!outer || !(inner instanceof HTMLElement)) return;
    const fit = () =>
      SIZES.some((size) => {
        inner.style.fontSize = `${size}em`;
        return inner.offsetHeight <= outer.clientHeight;
      });
    fit();
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(outer);
    observer.observe(inner);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="fitted" ref={frame}>
      <div>{children}</div>
    </div>
  );
}
