import { Payoff, type Rules } from "@api/game";
import { useAnswer } from "../net/useAnswer";
import { GroupPicture } from "../street/GroupPicture";
import { facilityText, Stage } from "../street/stages";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { lossName, pointsText, ruleName, ruleSummary } from "../text/phrases";
import type { Seat } from "./scene";

interface Props {
  api: Seat["api"];
  rules: Rules;
}

export function HowTo({ api, rules }: Props) {
  const stretches = rules.delta > 0 && !rules.pointReports;
  const loss = rules.payoff === Payoff.REGRET ? "regret" : "maxRegret";
  const lossMeans =
    rules.payoff !== Payoff.COST &&
    t(rules.parPoints || rules.puzzles ? `how.${loss}` : `loss.${loss}.means`);
  return (
    <ol class="how">
      <li>
        {t(rules.delta > 0 ? "how.known" : "how.exact")} {rules.showsIntervals && t("how.others")}{" "}
        {rules.drift !== undefined && t("how.drift", { drift: full(rules.drift) })}
      </li>
      <li>
        {t(stretches ? "how.report" : "how.reportPoint", { delta: full(rules.delta) })}{" "}
        {rules.parPoints && t(stretches ? "how.truth" : "how.truthPoint")} {rules.guess && t("how.guess")}
      </li>
      <li>
        <b>{ruleName(rules)}.</b> {ruleSummary(rules)}
        <Example api={api} rules={rules} />
      </li>
      {rules.puzzles ? (
        <li>
          {t("how.puzzle")} {lossMeans}
        </li>
      ) : rules.parPoints ? (
        <>
          <li>{t("how.par")}</li>
          <li>
            {t("how.measure", { loss: lossName(rules) })} {lossMeans}{" "}
            {t("how.parRate", { points: pointsText(rules.penalty) })}
          </li>
        </>
      ) : (
        <li>
          {t("how.points", { penalty: full(rules.penalty), loss: lossName(rules) })} {lossMeans}
        </li>
      )}
      {rules.advice && (
        <li>
          <b>{t("how.advice")}</b>
        </li>
      )}
    </ol>
  );
}

/** The rule at work on three made-up reports. */
export function Example({ api, rules }: Props) {
  const example = useAnswer(`block ${rules.block}`, (options) =>
    api.getExample({ block: rules.block }, options),
  ).value;
  if (example?.group?.members.length !== 3 || !example.rules) return null;
  return (
    <figure>
      <GroupPicture group={example.group} rules={example.rules} stage={Stage.Facility} room={54} unlabelled />
      <figcaption>
        {t("how.example")} {facilityText(example.group, example.rules)}
      </figcaption>
    </figure>
  );
}
