import { Payoff, type Rules } from "@api/game";
import { useAnswer } from "../net/useAnswer";
import { GroupPicture } from "../street/GroupPicture";
import { facilityText, Stage } from "../street/stages";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { lossName, ruleName, ruleSummary } from "../text/phrases";
import type { Seat } from "./scene";

export function HowTo({ api, rules }: { api: Seat["api"]; rules: Rules }) {
  const example = useAnswer(`block ${rules.block}`, (options) =>
    api.getExample({ block: rules.block }, options),
  ).value;
  return (
    <ol class="how">
      <li>{t(rules.delta > 0 ? "how.known" : "how.exact")}</li>
      <li>
        {t(rules.delta > 0 && !rules.pointReports ? "how.report" : "how.reportPoint", {
          delta: full(rules.delta),
        })}{" "}
        {rules.guess && t("how.guess")}
      </li>
      <li>
        <b>{ruleName(rules)}.</b> {ruleSummary(rules)}
        {example?.group && example.rules && (
          <figure>
            <GroupPicture
              group={example.group}
              rules={example.rules}
              stage={Stage.Facility}
              room={54}
              unlabelled
            />
            <figcaption>
              {t("how.example")} {facilityText(example.group, example.rules)}
            </figcaption>
          </figure>
        )}
      </li>
      <li>
        {t("how.points", { penalty: full(rules.penalty), loss: lossName(rules) })}{" "}
        {rules.payoff !== Payoff.COST &&
          t(rules.payoff === Payoff.REGRET ? "loss.regret.means" : "loss.maxRegret.means")}
      </li>
      {rules.advice && (
        <li>
          <b>{t("how.advice")}</b>
        </li>
      )}
    </ol>
  );
}
