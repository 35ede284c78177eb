import { BallColour, type BeliefDraw, type BonusParts, PriceListKind, type RowDraw } from "@api/task";
import { t } from "../../text/messages";
import { full } from "../../text/numbers";
import { money } from "../money";
import { beliefText } from "./Belief";
import { colourName, optionName } from "./PriceListForm";

/** The receipt's lines for the drawn belief and row, each with how its draw went, and for the cap. */
export function Prizes({
  parts: { belief, row, overCap },
  currency,
}: {
  parts: BonusParts;
  currency: string;
}) {
  return (
    <>
      {belief && (
        <Line
          name={t("paid.belief", { round: belief.round })}
          how={beliefStory(belief)}
          amount={money(belief.amount, currency)}
        />
      )}
      {row && (
        <Line
          name={t("paid.row", { position: row.position, row: row.row })}
          how={rowStory(row)}
          amount={money(row.amount, currency)}
        />
      )}
      {Number(overCap) > 0 && <Line name={t("paid.cap")} amount={`−${money(overCap, currency)}`} />}
    </>
  );
}

function Line({ name, how, amount }: { name: string; how?: string; amount: string }) {
  return (
    <tr>
      <th scope="row">
        {name}
        <br />
        <small>{how}</small>
      </th>
      <td>{amount}</td>
    </tr>
  );
}

function beliefStory({ belief, topic, score, won }: BeliefDraw): string {
  if (belief === undefined) return t("paid.noBelief");
  const said = t("paid.said", { belief: beliefText(belief, topic) });
  if (score?.truth === undefined)
    return `${said} ${t(score ? "paid.alone" : won ? "paid.won" : "paid.lost")}`;
  return [
    said,
    t("paid.truth", { truth: beliefText(score.truth, topic) }),
    t(won ? "paid.below" : "paid.notBelow", { draw: full(score.draw), chance: full(score.chance) }),
  ].join(" ");
}

function rowStory({ kind, choice, gamble, ball, colour, blueBalls, won }: RowDraw): string {
  if (!gamble) return t("paid.noChoice");
  const option = optionName(choice);
  if (kind === PriceListKind.RISK) return t("paid.lottery", { option, ball, chance: gamble.chance ?? 0 });
  const other = colour === BallColour.BLUE ? BallColour.YELLOW : BallColour.BLUE;
  const own =
    blueBalls === undefined ? gamble.chance : colour === BallColour.BLUE ? blueBalls : 100 - blueBalls;
  return t("paid.bag", {
    option,
    colour: colourName(colour),
    count: own ?? 0,
    ball: colourName(won ? colour : other),
  });
}
