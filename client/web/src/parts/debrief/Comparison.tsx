import type { BlockSummary, Conduct } from "@api/game";
import { brief, percent } from "../../text/numbers";
import { mechanismName, say, thingOf } from "../../text/projector";

const short = (value: number) => brief(Number(value.toPrecision(2)));

/** The blocks side by side. People and bots are never counted together. */
export function Comparison({ blocks }: { blocks: BlockSummary[] }) {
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
  const of = say(`table.${who}`);
  const honesty = (conduct: Conduct) => percent(conduct.honestReports, conduct.reports);
  return (
    <div class="debrief">
      <table>
        <thead>
          <tr>
            <th scope="col">{say("table.mechanism")}</th>
            <th scope="col">
              {say("table.honest")} <small>{of}</small>
            </th>
            <th scope="col">
              {say("table.regret")} <small>{of}</small>
            </th>
            {objectives.map((objective) => (
              <th key={objective} scope="col">
                {say("table.excess")} <small>{say(`table.${objective}`)}</small>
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
                  {mechanismName(block.rules)}
                  <small>
                    {say("debrief.block", { delta: block.rules?.delta ?? 0, rounds: block.rounds })}
                  </small>
                </th>
                <Measure
                  kind="honest"
                  text={own && honesty(own)}
                  share={own && own.honestReports / own.reports}
                  note={bots && say("table.ofBots", { value: honesty(bots) })}
                />
                <Measure
                  kind="regret"
                  text={own && short(own.meanRegret)}
                  share={own && own.meanRegret / mostRegret}
                  note={bots && say("table.ofBots", { value: short(bots.meanRegret) })}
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
                      note={
                        bound === undefined
                          ? say("table.noBound", { worst })
                          : say("table.bound", { worst, bound })
                      }
                    />
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="soft">{say("table.terms", { thing: thingOf(blocks[0]?.rules) })}</p>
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
