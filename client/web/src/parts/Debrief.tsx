import type { BlockSummary, Conduct } from "@api/game";
import { brief, percent } from "../text/numbers";
import { titled } from "../text/phrases";

const short = (value: number) => brief(Number(value.toPrecision(2)));

/** The blocks side by side. People and bots are never counted together. */
export function Debrief({ blocks }: { blocks: BlockSummary[] }) {
  const who = blocks.some((block) => block.humans?.reports) ? "humans" : "bots";
  const withBots = who === "humans" && blocks.some((block) => block.bots?.reports);
  const bounded = (["average", "maximum"] as const).filter((objective) =>
    blocks.some((block) => block[objective]?.bound !== undefined),
  );
  const objectives = bounded.length > 0 ? bounded : (["average"] as const);
  const mostRegret = Math.max(...blocks.map((block) => block[who]?.meanRegret ?? 0));
  const mostExcess = Math.max(
    ...blocks.flatMap((block) =>
      objectives.flatMap((objective) => [block[objective]?.worst ?? 0, block[objective]?.bound ?? 0]),
    ),
  );
  const of = who === "humans" ? "people" : "bots only";
  const honesty = (conduct: Conduct) => percent(conduct.honestReports, conduct.reports);
  return (
    <div class="debrief">
      <table>
        <thead>
          <tr>
            <th scope="col">Mechanism</th>
            <th scope="col">
              Honest reports <small>{of}</small>
            </th>
            <th scope="col">
              Mean regret <small>{of}</small>
            </th>
            {objectives.map((objective) => (
              <th key={objective} scope="col">
                Mean excess <small>in {objective} cost</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {blocks.map((block) => {
            const own = block[who]?.reports ? block[who] : undefined;
            const bots = withBots && block.bots?.reports ? block.bots : undefined;
            return (
              <tr key={block.rules?.block}>
                <th scope="row">
                  {titled(block.rules?.mechanism ?? "")}
                  <small>
                    δ = {brief(block.rules?.delta ?? 0)}, {block.rounds}{" "}
                    {block.rounds === 1 ? "round" : "rounds"}
                  </small>
                </th>
                <Measure
                  kind="honest"
                  text={own && honesty(own)}
                  share={own && own.honestReports / own.reports}
                  note={bots && `bots ${honesty(bots)}`}
                />
                <Measure
                  kind="regret"
                  text={own && short(own.meanRegret)}
                  share={own && own.meanRegret / mostRegret}
                  note={bots && `bots ${short(bots.meanRegret)}`}
                />
                {objectives.map((objective) => {
                  const { mean = 0, worst = 0, bound } = block[objective] ?? {};
                  return (
                    <Measure
                      key={objective}
                      kind="excess"
                      text={short(mean)}
                      share={mean / mostExcess}
                      limit={bound === undefined ? undefined : bound / mostExcess}
                      note={`worst ${brief(worst)}, ${bound === undefined ? "no bound" : `bound ${brief(bound)}`}`}
                    />
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="soft">
        Excess is the group’s max regret, less the least that any place could have had. The bound, marked on
        its bar, assumes that everyone reports honestly; lies and missed rounds can break it.
      </p>
    </div>
  );
}

function Measure({
  kind,
  text,
  share,
  limit,
  note,
}: {
  kind: string;
  text?: string;
  share?: number;
  limit?: number;
  note?: string;
}) {
  return (
    <td>
      <div class="measure">
        <b>{text ?? "–"}</b>
        <span class="track">
          <span class={`fill ${kind}`} style={{ width: `${100 * (share || 0)}%` }} />
          {limit !== undefined && <span class="limit" style={{ left: `${100 * (limit || 0)}%` }} />}
        </span>
      </div>
      <small>{note ?? "\u00A0"}</small>
    </td>
  );
}
