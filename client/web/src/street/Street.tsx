import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { exact, full } from "../text/numbers";
import { Houses } from "./Houses";
import type { Span } from "./report";

/** Lengths are in sixteenths of the font size, so one drawing suits a phone and a projector. */
export interface Scale {
  x(place: number): number;
  width: number;
  /** The top of the road. */
  ground: number;
}

/** Called where a drag begins, with how much street one unit covers. Returns what follows the drag. */
export type Grab = (place: number, perUnit: number, y: number) => ((place: number) => void) | undefined;

interface Props {
  /** The stretch that is shown. */
  stretch: Span;
  /** The height above the road. */
  sky: number;
  /** Without one the drawing is only decoration. */
  label?: string;
  /** Which houses have their lights on, by place and by a fixed lot from 0 to 1. */
  lit?: (place: number, lot: number) => boolean;
  plain?: "no houses" | "no numbers";
  onGrab?: Grab;
  onRelease?: () => void;
  behind?: (scale: Scale) => ComponentChildren;
  children?: (scale: Scale) => ComponentChildren;
}

export const ROAD = 14;
const MARGIN = 16;

export function Street({ stretch, sky, label, lit, plain, onGrab, onRelease, behind, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const drag = useRef<ReturnType<Grab>>(undefined);
  const perUnit = (stretch.high - stretch.low) / (width - 2 * MARGIN);
  const scale: Scale = { x: (place) => MARGIN + (place - stretch.low) / perUnit, width, ground: sky };
  const placeAt = (x: number) => stretch.low + (x - MARGIN) * perUnit;

  function pointed(event: PointerEvent): [place: number, y: number] {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const zoom = width / box.width;
    return [placeAt((event.clientX - box.left) * zoom), (event.clientY - box.top) * zoom];
  }

  const dragging = onGrab && {
    onPointerDown(event: PointerEvent) {
      if (!event.isPrimary || event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      const [place, y] = pointed(event);
      drag.current = onGrab(place, perUnit, y);
    },
    onPointerMove: (event: PointerEvent) => event.isPrimary && drag.current?.(pointed(event)[0]),
    onLostPointerCapture() {
      drag.current = undefined;
      onRelease?.();
    },
  };

  return (
    <div class={onGrab ? "street grabbable" : "street"} ref={frame} {...dragging}>
      <svg
        viewBox={`0 0 ${width} ${sky + ROAD + (plain === "no numbers" ? 0 : 24)}`}
        role="img"
        aria-label={label}
        aria-hidden={!label}
      >
        {behind?.(scale)}
        {plain !== "no houses" && (
          <Houses width={width} ground={sky} lit={(x, lot) => lit?.(placeAt(x), lot) ?? false} />
        )}
        <rect class="road" x={0} y={sky} width={width} height={ROAD} rx={3} />
        <line class="lane" x1={6} x2={width - 6} y1={sky + ROAD / 2} y2={sky + ROAD / 2} />
        {plain !== "no numbers" &&
          ticks(stretch, perUnit).map((place) => (
            <g key={place} class="tick" transform={`translate(${scale.x(place)} ${sky + ROAD})`}>
              <line y2={5} />
              <text x={inward(scale.x(place), full(place), width) - scale.x(place)} y={19}>
                {full(place)}
              </text>
            </g>
          ))}
        {children?.(scale)}
      </svg>
    </div>
  );
}

/** Where to centre a label so that none of it falls off either edge. */
export function inward(x: number, text: string, width: number): number {
  const half = text.length * 3.9;
  return Math.min(Math.max(x, half), width - half);
}

/** Round numbers, as many as there is room to write. */
function ticks({ low, high }: Span, perUnit: number): number[] {
  const least = Math.max(1e-6, perUnit * (24 + 8 * full(Number(high.toPrecision(3))).length));
  const power = 10 ** Math.floor(Math.log10(least));
  const gap = power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
  const first = Math.ceil(low / gap - 1e-9);
  return Array.from({ length: Math.floor(high / gap + 1e-9) - first + 1 }, (_, index) =>
    exact((first + index) * gap),
  );
}

function useWidth(frame: { current: HTMLElement | null }): number {
  const [width, setWidth] = useState(320);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = () => {
      const units = (16 * element.clientWidth) / Number.parseFloat(getComputedStyle(element).fontSize);
      if (units > 4 * MARGIN) setWidth(units);
    };
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    return () => observer.disconnect();
  }, [frame]);
  return width;
}
