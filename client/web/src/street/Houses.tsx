interface Props {
  width: number;
  ground: number;
  lit: (x: number, lot: number) => boolean;
}

/** Wall height, and the height of the roof above it. */
const SHAPES = [
  [17, 9],
  [25, 0],
  [14, 8],
  [22, 9],
  [19, 0],
  [27, 7],
  [15, 9],
  [21, 0],
  [18, 8],
  [24, 8],
  [16, 0],
] as const;
const GOLDEN = 0.618034;

/** The row of houses along the road. */
export function Houses({ width, ground, lit }: Props) {
  const count = Math.round((width - 8) / 23);
  const plot = (width - 8) / count;
  const half = plot / 2 - 1.5;
  const houses = Array.from({ length: count }, (_, index) => index);
  return (
    <g>
      {houses.map((index) => {
        const [wall, roof] = SHAPES[index % SHAPES.length] ?? SHAPES[0];
        const x = 4 + (index + 0.5) * plot;
        const windows = `M-5.5 ${4 - wall}h4v5h-4zM1.5 ${4 - wall}h4v5h-4z`;
        return (
          <g
            key={index}
            class={lit(x, (0.5 + index * GOLDEN) % 1) ? "house lit" : "house"}
            transform={`translate(${x} ${ground})`}
          >
            <path class="wall" d={`M${-half} 0V${-wall}L0 ${-wall - roof}L${half} ${-wall}V0z`} />
            <path
              class="window"
              d={wall > 21 ? `${windows}M-5.5 ${13 - wall}h4v5h-4zM1.5 ${13 - wall}h4v5h-4z` : windows}
            />
          </g>
        );
      })}
    </g>
  );
}
