import { Payoff } from "@api/game";
import type { RoundResult } from "@api/player";
import { GroupPicture } from "../street/GroupPicture";
import { StagePicker } from "../street/StagePicker";
import { caption, facilityText, type Stage } from "../street/stages";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { lossName } from "../text/phrases";

export function ResultPicture({
  result,
  stage,
  onPick,
}: {
  result: RoundResult;
  stage: Stage;
  onPick: (stage: Stage) => void;
}) {
  const { group, rules, own, ownIndex } = result;
  if (!group || !rules || !own?.known) return null;
  return (
    <>
      <GroupPicture
        group={group}
        rules={rules}
        stage={stage}
        own={{ index: ownIndex, known: own.known, member: own.member }}
      />
      <StagePicker stage={stage} onPick={onPick} />
      <p class="caption">{caption(stage, group, rules)}</p>
    </>
  );
}

/** What the round paid, and why. */
export function Outcome({ result }: { result: RoundResult }) {
  const { own, rules } = result;
  if (!own || !rules) return null;
  const amount =
    rules.payoff === Payoff.COST ? own.cost : rules.payoff === Payoff.MAX_REGRET ? own.maxRegret : own.regret;
  return (
    <>
      <p class="earned">
        <b>{earned(result)}</b>{" "}
        {own.member?.report && !result.unpaid && (
          <small>{t("reveal.sum", { penalty: rules.penalty, loss: lossName(rules), amount })}</small>
        )}
      </p>
      <p>{because(result)}</p>
      {rules.practice && <small>{t("practice")}</small>}
    </>
  );
}

/** The whole result in words, for a screen reader. */
export function spoken(result: RoundResult): string {
  const { group, rules, own } = result;
  return group && rules && own ? `${facilityText(group, rules)} ${because(result)} ${earned(result)}.` : "";
}

export function earned({ own, unpaid }: RoundResult): string {
  return unpaid ? t("reveal.unpaid") : t("reveal.earned", { points: own?.points ?? 0 });
}

function because({ own, rules, unpaid }: RoundResult): string {
  if (!own?.member || !own.known) return "";
  const { cost, regret, maxRegret, bestFacility, known, member } = own;
  return [
    unpaid ? t("reveal.cutShort") : !member.report && t("reveal.silent"),
    t("reveal.where", { location: full(member.location ?? 0), cost }),
    regret > 0
      ? t("reveal.regret", { regret, best: bestFacility, least: cost - regret })
      : t("reveal.noRegret"),
    rules?.payoff === Payoff.MAX_REGRET &&
      t("reveal.maxRegret", { low: full(known.low), high: full(known.high), maxRegret }),
  ]
    .filter(Boolean)
    .join(" ");
}
