import { Payoff } from "@api/game";
import { useAnswer } from "../net/useAnswer";
import { GroupPicture } from "../street/GroupPicture";
import { facilityText, Stage } from "../street/stages";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { lossName, titled } from "../text/phrases";
import type { Scene } from "./scene";

export function HowTo({ scene: { api, rules } }: { scene: Scene }) {
  const example = useAnswer(`block ${rules.block}`, (options) => api.getExample({}, options)).value;
  return (
    <ol class="how">
      <li>{t(rules.delta > 0 ? "how.known" : "how.exact")}</li>
      <li>{t(rules.delta > 0 ? "how.report" : "how.reportPoint", { delta: full(rules.delta) })}</li>
      <li>
        <b>{titled(rules.mechanism)}.</b> {rules.mechanismSummary}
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
        {t("how.points", { penalty: rules.penalty, loss: lossName(rules) })}{" "}
        {rules.payoff !== Payoff.COST &&
          t(rules.payoff === Payoff.REGRET ? "loss.regret.means" : "loss.maxRegret.means")}
      </li>
    </ol>
  );
}
