import type { ComponentChildren } from "preact";
import { Bar, Hall } from "../street/marks";
import { type Bounds, type Span, snap, startingAt, stride, withEnd } from "../street/report";
import { type Grab, type Scale, Street } from "../street/Street";
import { clamp } from "../text/numbers";
import { spanText } from "../text/phrases";

interface Props {
  bounds: Bounds;
  intervals: Span[];
  onChange: (intervals: Span[]) => void;
  facility?: number;
  /** What a row is called, if not by its player's number. */
  name?: string;
  behind?: (scale: Scale) => ComponentChildren;
  children?: (scale: Scale) => ComponentChildren;
}

const PITCH = 32;

/** A row for each player above the street. A row is dragged anywhere along it, and resized just outside its ends. */
export function Intervals({ bounds, intervals, onChange, facility, name, behind, children }: Props) {
  const set = (row: number, span: Span) =>
    onChange(intervals.map((old, index) => (index === row ? span : old)));

  const grab: Grab = (from, perUnit, y) => {
    const row = clamp(Math.floor(y / PITCH), 0, intervals.length - 1);
    const held = intervals[row];
    if (!held) return undefined;
    const outside = Math.max(held.low - from, from - held.high) / perUnit;
    const end = from < held.low ? "low" : "high";
    return (place) =>
      set(
        row,
        outside > 0 && outside < 14 && bounds.delta > 0
          ? withEnd(end, snap(held[end] + place - from, bounds), held, bounds)
          : startingAt(snap(held.low + place - from, bounds), held.high - held.low, bounds),
      );
  };

  function slide(row: number, span: Span, event: KeyboardEvent) {
    const by = stride(event.key, bounds);
    if (by === undefined) return;
    event.preventDefault();
    const width = span.high - span.low;
    set(
      row,
      event.shiftKey
        ? startingAt(span.low, clamp(width + by, 0, bounds.delta), bounds)
        : startingAt(span.low + by, width, bounds),
    );
  }

  return (
    <div class="intervals">
      <Street
        stretch={{ low: 0, high: bounds.length }}
        sky={intervals.length * PITCH + 44}
        onGrab={grab}
        behind={behind}
      >
        {(scale) => (
          <>
            {children?.(scale)}
            {facility !== undefined && <Hall x={scale.x(facility)} ground={scale.ground} />}
            {intervals.map((span, row) => {
              const y = (row + 0.5) * PITCH;
              const after = span.high < 0.65 * bounds.length;
              return (
                <g key={row}>
                  <path class="grid" d={`M0 ${y}H${scale.width}`} />
                  <Bar span={span} scale={scale} y={y} height={16} kind="mine" />
                  <path
                    class="grips"
                    d={`M${scale.x(span.low) - 6} ${y - 7}v14M${scale.x(span.high) + 6} ${y - 7}v14`}
                  />
                  <text
                    class="note"
                    x={after ? scale.x(span.high) + 14 : scale.x(span.low) - 14}
                    y={y + 4.5}
                    text-anchor={after ? "start" : "end"}
                  >
                    {spanText(span)}
                  </text>
                </g>
              );
            })}
          </>
        )}
      </Street>
      <div class="sliders">
        {intervals.map((span, row) => (
          <div
            key={row}
            role="slider"
            tabIndex={0}
            aria-label={name ?? `Player ${row + 1}`}
            aria-valuemin={0}
            aria-valuemax={bounds.length}
            aria-valuenow={span.low}
            aria-valuetext={spanText(span)}
            onKeyDown={(event) => slide(row, span, event)}
          />
        ))}
      </div>
    </div>
  );
}
