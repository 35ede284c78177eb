import { clamp, exact, full, parsePlace } from "../text/numbers";

export interface Span {
  low: number;
  high: number;
}

export function midpoint({ low, high }: Span): number {
  return (low + high) / 2;
}

export function isSame(one: Span | undefined, other: Span | undefined): boolean {
  return one?.low === other?.low && one?.high === other?.high;
}

/** The honest report: what is known or, where reports are points, its middle. */
export function truthOf(known: Span, pointReports: boolean): Span {
  const middle = exact(midpoint(known));
  return pointReports ? { low: middle, high: middle } : known;
}

/** What a report must fit. Dragging and stepping move it by multiples of the step. */
export interface Bounds {
  length: number;
  delta: number;
  step: number;
}

/** The bounds of a report under these rules. */
export function boundsOf({ length, delta, step, pointReports }: Bounds & { pointReports: boolean }): Bounds {
  return { length, delta: pointReports ? 0 : delta, step };
}

/** A report as typed so far. Dragging writes it too, so that there is one state to keep. */
export interface Draft {
  low: string;
  high: string;
}

export type Reading =
  | { report: Span; fault?: undefined }
  | { report?: undefined; fault: "empty" | "number" | "reversed" | "off" | "wide" };

export const NO_DRAFT: Draft = { low: "", high: "" };

export function draftOf({ low, high }: Span): Draft {
  return { low: full(low), high: full(high) };
}

/** One end alone is a point. */
export function read(draft: Draft, { length, delta }: Bounds): Reading {
  const ends = [draft.low, draft.high]
    .filter((end) => end.trim() !== "")
    .map((end) => parsePlace(end, length));
  if (ends.length === 0) return { fault: "empty" };
  const [low, high] = [ends[0], ends[ends.length - 1]];
  if (low === undefined || high === undefined) return { fault: "number" };
  if (Math.min(low, high) < 0 || Math.max(low, high) > length) return { fault: "off" };
  if (low > high) return { fault: "reversed" };
  if (exact(high - low) > delta) return { fault: "wide" };
  return { report: { low, high } };
}

export function snap(place: number, { step }: Bounds): number {
  return exact(Math.round(place / step) * step);
}

/** The span of this width that starts at low, or as near there as the street allows. */
export function startingAt(low: number, width: number, { length }: Bounds): Span {
  const start = exact(clamp(low, 0, length - width));
  return { low: start, high: exact(start + width) };
}

/** The report moved so that it is centred on a place. A first one is as wide as it may be. */
export function centredOn(place: number, report: Span | undefined, bounds: Bounds): Span {
  const width = report ? exact(report.high - report.low) : bounds.delta;
  return startingAt(snap(place - width / 2, bounds), width, bounds);
}

/** One end moved. The other is pushed or pulled along if the report would be unfit otherwise. */
export function withEnd(end: keyof Span, place: number, report: Span, { length, delta }: Bounds): Span {
  const moved = exact(clamp(place, 0, length));
  return end === "low"
    ? { low: moved, high: exact(clamp(report.high, moved, moved + delta)) }
    : { low: exact(clamp(report.low, moved - delta, moved)), high: moved };
}

/** How far a key moves a slider, if it does. */
export function stride(key: string, { length, step }: Bounds): number | undefined {
  const strides: Record<string, number> = {
    ArrowLeft: -step,
    ArrowDown: -step,
    ArrowRight: step,
    ArrowUp: step,
    PageDown: -10 * step,
    PageUp: 10 * step,
    Home: -length,
    End: length,
  };
  return strides[key];
}
