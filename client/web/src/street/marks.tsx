/** Each thing on a street has a shape of its own as well as a colour. */
import { t } from "../text/messages";
import type { Span } from "./report";
import { inward, type Scale } from "./Street";

export function Bar({
  span,
  scale,
  y,
  height,
  kind,
}: {
  span: Span;
  scale: Scale;
  y: number;
  height: number;
  kind: string;
}) {
  const width = Math.max(height / 2, 3, scale.x(span.high) - scale.x(span.low));
  const middle = scale.x((span.low + span.high) / 2);
  return (
    <rect
      class={`bar ${kind}`}
      x={middle - width / 2}
      y={y - height / 2}
      width={width}
      height={height}
      rx={Math.min(3, height / 2)}
    />
  );
}

/** The interval that a player knows they are in, from the road up. */
export function Band({ span, scale, top }: { span: Span; scale: Scale; top: number }) {
  const [left, right] = [scale.x(span.low), scale.x(span.high)];
  return (
    <g class="band">
      <rect x={left} y={top} width={right - left} height={scale.ground - top} />
      <path d={`M${left} ${scale.ground}V${top}H${right}V${scale.ground}`} />
    </g>
  );
}

export function Label({
  text,
  x,
  y,
  scale,
  kind,
}: {
  text: string;
  x: number;
  y: number;
  scale: Scale;
  kind: string;
}) {
  return (
    <text class={`label ${kind}`} x={inward(x, text, scale.width)} y={y}>
      {text}
    </text>
  );
}

export const DIAMOND = "M0-6.5l6.5 6.5L0 6.5L-6.5 0z";
const HALL = "M-15 0v-4h2v-15h-3L0-30l16 11h-3v15h2v4zM0-30v-11l9 3.5l-9 3.5";

/** The facility, standing on the road. */
export function Hall({ x, ground, kind = "" }: { x: number; ground: number; kind?: string }) {
  return (
    <g class={`hall ${kind}`} style={{ transform: `translate(${x}px, ${ground}px)` }}>
      <path d={HALL} />
      <path class="columns" d="M-7-16v11M0-16v11M7-16v11" />
    </g>
  );
}

/** Where the truth would have put the facility. Its label takes the top line of the drawing. */
export function HonestFacility({ place, scale, top }: { place: number; scale: Scale; top: number }) {
  const x = scale.x(place);
  return (
    <>
      <line class="plumb honest" x1={x} x2={x} y1={top - 2} y2={scale.ground} />
      <Label kind="known" text={t("facility.honest", { place })} x={x} y={13} scale={scale} />
      <Hall x={x} ground={scale.ground} kind="honest" />
    </>
  );
}
