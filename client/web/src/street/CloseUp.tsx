import { useRef, useState } from "preact/hooks";
import { clamp } from "../text/numbers";
import { Band, Bar } from "./marks";
import { type Bounds, centredOn, type Span, snap, startingAt, withEnd } from "./report";
import { type Grab, ROAD, Street } from "./Street";

interface Props {
  bounds: Bounds;
  known: Span;
  report?: Span;
  onChange: (report: Span) => void;
}

/** How far inside the report a touch still takes hold of an end. */
const REACH = 12;

/** The few steps around the report, wide enough apart for a finger, with a handle on each end. */
export function CloseUp({ bounds, known, report, onChange }: Props) {
  const [dragging, setDragging] = useState(false);
  const span = Math.min(bounds.length, Math.max(2.6 * bounds.delta, 14 * bounds.step));
  const start = useRef(Number.NaN);
  const subject = report ?? known;
  const inView = subject.low >= start.current + span / 12 && subject.high <= start.current + span - span / 12;
  // The street holds still under a finger.
  if (!dragging && !inView)
    start.current = clamp((subject.low + subject.high - span) / 2, 0, bounds.length - span);

  const grab: Grab = (from, perUnit) => {
    setDragging(true);
    const held = report ?? centredOn(from, undefined, bounds);
    const reach = Math.min(REACH * perUnit, (held.high - held.low) / 3);
    const end = from <= held.low + reach ? "low" : from >= held.high - reach ? "high" : undefined;
    if (!report || !end || bounds.delta === 0) {
      onChange(held);
      return (place) =>
        onChange(startingAt(snap(held.low + place - from, bounds), held.high - held.low, bounds));
    }
    // A touch on the handle drags it from where it is; one further off brings it there.
    const offset = Math.abs(from - held[end]) < 2 * REACH * perUnit ? held[end] - from : 0;
    const follow = (place: number) => onChange(withEnd(end, snap(place + offset, bounds), held, bounds));
    follow(from);
    return follow;
  };

  return (
    <div class="close-up">
      <Street
        stretch={{ low: start.current, high: start.current + span }}
        sky={34}
        plain="no houses"
        onGrab={grab}
        onRelease={() => setDragging(false)}
        behind={(scale) => <Band span={known} scale={scale} top={6} />}
      >
        {(scale) =>
          report && (
            <>
              <Bar span={report} scale={scale} y={scale.ground + ROAD / 2} height={ROAD} kind="mine" />
              {(
                [
                  [report.low, -1],
                  [report.high, 1],
                ] as const
              ).map(([place, side]) => (
                <g
                  key={side}
                  class="handle"
                  transform={`translate(${scale.x(place)} ${scale.ground + ROAD}) scale(${side} 1)`}
                >
                  <path d="M0 0v-38h9q6 0 6 6v18q0 4-3 6z" />
                  <path class="grip" d="M5.5-30v14M9.5-30v14" />
                </g>
              ))}
            </>
          )
        }
      </Street>
    </div>
  );
}
