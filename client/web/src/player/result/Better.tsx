import { useAnswer } from "../../net/useAnswer";
import { Hall } from "../../street/marks";
import { Overview } from "../../street/Overview";
import { t } from "../../text/messages";
import { exact } from "../../text/numbers";
import { pointsText, spanText } from "../../text/phrases";
import { type Shown, scoredIn } from "./Result";
import { isLie, lesson } from "./words";

/** A report that would have paid more, if there was one, and when lying pays under the round's rule. */
export function Better({ seat, result }: Shown) {
  const scored = scoredIn({ seat, result });
  const exists =
    scored?.rules.whatIf && exact(scored.par.mostPoints - Math.max(scored.own.points, scored.par.points)) > 0;
  const best = useAnswer(exists ? `best ${result.round}` : undefined, (options) =>
    seat.api.whatIf({ round: result.round, best: true }, options),
  ).value;
  if (!scored?.rules.whatIf) return null;
  const { own, par, rules, known, facility } = scored;
  const report = best?.own?.member?.report;
  const unbeaten = !exists && isLie(scored) && !rules.puzzles;
  // In an experiment a lesson would be advice, which is for the design to give.
  const taught = seat.view.subject ? "" : lesson(rules);
  return (
    <>
      {unbeaten && <p>{t(own.points > par.points ? "better.none" : "better.truth")}</p>}
      {best && report && (
        <>
          <h2>{t("better.title")}</h2>
          <p>
            {t("better.report", {
              span: spanText(report),
              place: best.facility,
              points: pointsText(best.own?.points ?? 0),
            })}
          </p>
          <Overview length={rules.length} known={known} report={report}>
            {(scale) => (
              <>
                <Hall x={scale.x(facility)} ground={scale.ground} kind="ghost" />
                <Hall x={scale.x(best.facility)} ground={scale.ground} />
              </>
            )}
          </Overview>
        </>
      )}
      {taught && (
        <p class="callout">
          <b>{t("lesson.title")}</b> {taught}
        </p>
      )}
    </>
  );
}
