import { Payoff, type SeatResult } from "@api/game";
import { useState } from "preact/hooks";
import { useAnswer } from "../../net/useAnswer";
import { Hall } from "../../street/marks";
import { ReportEditor } from "../../street/ReportEditor";
import { boundsOf, draftOf, NO_DRAFT, read } from "../../street/report";
import { t } from "../../text/messages";
import { failureText, lossName, pointsText } from "../../text/phrases";
import { type Shown, scoredIn } from "./Result";
import { lossOf } from "./words";

const SETTLE_MILLIS = 60;

/** Tries other reports in a scored round. The server does the reckoning. */
export function WhatIf({ seat, result }: Shown) {
  const { round, rules, own, group } = result;
  const made = own?.member?.report;
  const [tried, setTried] = useState<typeof NO_DRAFT>();
  const report = tried && rules && read(tried, boundsOf(rules)).report;
  const { value, refusal } = useAnswer(
    report && JSON.stringify(report),
    (options) => seat.api.whatIf({ round, report }, options),
    SETTLE_MILLIS,
  );
  if (!rules || !own?.known || !group) return null;
  const moved = value !== undefined && value.facility !== group.facility;
  const compared = scoredIn({ seat, result }) !== undefined;
  const score = (other: SeatResult) =>
    compared
      ? t("whatIf.paid", {
          loss: lossName(rules),
          amount: lossOf(other, rules),
          points: pointsText(other.points),
        })
      : t("whatIf.score", { cost: other.cost, regret: other.regret, points: other.points });
  return (
    <div class="what-if">
      <h2>{t("whatIf.title")}</h2>
      <p class="answer" aria-live="polite">
        {value?.own
          ? `${t(moved ? "whatIf.moved" : "whatIf.same", { facility: value.facility })} ${score(value.own)}`
          : refusal
            ? failureText(refusal)
            : t("whatIf.hint")}
      </p>
      <ReportEditor
        bounds={boundsOf(rules)}
        known={own.known}
        draft={tried ?? (made ? draftOf(made) : NO_DRAFT)}
        onChange={setTried}
      >
        {(scale) => (
          <>
            {moved && <Hall x={scale.x(group.facility)} ground={scale.ground} kind="ghost" />}
            <Hall x={scale.x(value?.facility ?? group.facility)} ground={scale.ground} />
            {!(compared && rules.payoff === Payoff.MAX_REGRET) && (
              <circle class="location" cx={scale.x(own.member?.location ?? 0)} cy={29} r={5.5} />
            )}
          </>
        )}
      </ReportEditor>
    </div>
  );
}
