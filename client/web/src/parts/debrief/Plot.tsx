import type { BlockSummary } from "@api/game";
import { full } from "../../text/numbers";
import { say } from "../../text/projector";
import { hasPar } from "./findings";

const SIDE = 200;
const LEFT = 48;
const TOP = 10;
const SHAPES = {
  same: "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  lost: "M-3.5-3.5l7 7M-3.5 3.5l7-7",
  gained: "M0-5l4.5 8h-9z",
};

/** The middle of each report against the middle of what its player knew. */
export function Plot({ block }: { block: BlockSummary }) {
  const { samples, rules, humans, bots } = block;
  const reports = humans?.reports || bots?.reports;
  if (!rules || !reports) return null;
  if (samples.length === 0) return <p class="soft">{say("plot.hidden")}</p>;
  const x = (place: number) => LEFT + (SIDE * place) / rules.length;
  const y = (place: number) => TOP + SIDE - (SIDE * place) / rules.length;
  const whose = say(humans?.reports ? "plot.people" : "plot.bots");
  return (
    <svg class="plot" viewBox="0 0 260 244" role="img" aria-label={`${say("plot.label")}: ${whose}`}>
      <rect class="frame" x={LEFT} y={TOP} width={SIDE} height={SIDE} />
      <path class="diagonal" d={`M${LEFT} ${TOP + SIDE}l${SIDE} ${-SIDE}`} />
      {[0, rules.length].map((place) => (
        <g key={place}>
          <text x={x(place)} y={TOP + SIDE + 18} text-anchor={place ? "end" : "start"}>
            {full(place)}
          </text>
          <text x={LEFT - 7} y={y(place) + (place ? 6 : 0)} text-anchor="end">
            {full(place)}
          </text>
        </g>
      ))}
      <text class="axis" x={LEFT + SIDE / 2} y={TOP + SIDE + 26}>
        {say("plot.truth")}
      </text>
      <text class="axis" transform={`translate(13 ${TOP + SIDE / 2 + 8}) rotate(-90)`}>
        {whose}
      </text>
      {samples.map(({ truth, report, gain }, index) => {
        const kind = gain > 0 ? "gained" : gain < 0 ? "lost" : "same";
        return (
          <path
            key={index}
            class={`sample ${kind}`}
            d={SHAPES[kind]}
            transform={`translate(${x(truth)} ${y(report)})`}
          />
        );
      })}
    </svg>
  );
}

/** What the marks of these blocks' plots mean. */
export function PlotKey({ blocks }: { blocks: BlockSummary[] }) {
  const shown = blocks.reduce((sum, { samples }) => sum + samples.length, 0);
  const reports = blocks.reduce((sum, { humans, bots }) => sum + (humans?.reports || bots?.reports || 0), 0);
  if (shown === 0) return null;
  return (
    <p class="plot-key soft">
      {blocks.every(hasPar) &&
        (["gained", "lost", "same"] as const).map((kind) => (
          <span key={kind}>
            <svg viewBox="-6 -6 12 12" aria-hidden="true">
              <path class={`sample ${kind}`} d={SHAPES[kind]} />
            </svg>
            {say(`plot.${kind}`)}
          </span>
        ))}
      <span>{say("plot.diagonal")}</span>
      {shown < reports && <span>{say("plot.sample", { shown, reports })}</span>}
    </p>
  );
}
