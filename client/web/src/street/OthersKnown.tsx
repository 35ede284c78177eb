import { Bar } from "./marks";
import type { Span } from "./report";
import type { Scale } from "./Street";

const PITCH = 10;
const MOST_HEIGHT = 70;

/** Stacks spans in rows, so that none touches another. */
export function stacked(spans: Span[], length: number) {
  const ends: number[] = [];
  const bars = [...spans]
    .sort((one, other) => one.low - other.low)
    .map((span) => {
      const free = ends.findIndex((end) => end + length / 50 < span.low);
      const row = free < 0 ? ends.length : free;
      ends[row] = span.high;
      return { span, row };
    });
  const pitch = Math.min(PITCH, MOST_HEIGHT / ends.length);
  return { bars, pitch, height: pitch * ends.length };
}

interface Props {
  stack: ReturnType<typeof stacked>;
  scale: Scale;
  top: number;
}

/** The others' known intervals. They are hollow, so that they are not taken for reports. */
export function OthersKnown({ stack: { bars, pitch }, scale, top }: Props) {
  return (
    <>
      {bars.map(({ span, row }, index) => (
        <Bar
          key={index}
          span={span}
          scale={scale}
          y={top + (row + 0.5) * pitch}
          height={0.65 * pitch}
          kind="their-known"
        />
      ))}
    </>
  );
}
