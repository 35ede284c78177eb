import { BeliefTopic, type Rules } from "@api/game";
import { t } from "../../text/messages";
import { full, parsePlace } from "../../text/numbers";

/** The top of the belief's scale, which starts at 0. */
export function scaleOf(rules: Rules): number {
  return rules.belief === BeliefTopic.HONESTY ? 100 : rules.length;
}

export function beliefQuestion({ belief, pointReports, delta }: Rules): string {
  if (belief === BeliefTopic.POSITION) return t(pointReports ? "belief.positionPoint" : "belief.position");
  return t(delta === 0 ? "belief.honestyExact" : pointReports ? "belief.honestyPoint" : "belief.honesty");
}

/** The belief that was typed, or why it cannot be sent. */
export function readBelief(typed: string, rules: Rules): { belief?: number; fault?: string } {
  const most = scaleOf(rules);
  const belief = parsePlace(rules.belief === BeliefTopic.HONESTY ? typed.replace("%", "") : typed, most);
  return belief !== undefined && belief >= 0 && belief <= most
    ? { belief }
    : { fault: t("belief.fault", { most: full(most) }) };
}

export function beliefText(belief: number, topic: BeliefTopic): string {
  return topic === BeliefTopic.HONESTY ? t("belief.percent", { number: full(belief) }) : full(belief);
}

interface Props {
  rules: Rules;
  typed: string;
  readOnly?: boolean;
  onInput?: (typed: string) => void;
}

/** The question that comes with a report. It starts empty, so that it suggests no answer. */
export function BeliefField({ rules, typed, readOnly, onInput }: Props) {
  return (
    <div class="belief">
      <p id="belief-question">{beliefQuestion(rules)}</p>
      <label class="guess">
        <b>{t("belief.label", { most: beliefText(scaleOf(rules), rules.belief) })}</b>
        <input
          inputMode="decimal"
          autocomplete="off"
          maxLength={20}
          aria-describedby="belief-question"
          value={typed}
          readOnly={readOnly}
          onInput={(event) => onInput?.(event.currentTarget.value)}
        />
      </label>
      {!rules.practice && <small>{t("belief.closer")}</small>}
    </div>
  );
}

export function StoredBelief({ belief, rules }: { belief: number; rules: Rules }) {
  return <p class="soft centred">{t("belief.stored", { belief: beliefText(belief, rules.belief) })}</p>;
}
