import { useAnswer } from "../../net/useAnswer";
import { t } from "../../text/messages";
import { isLie, type Scored } from "../result/words";
import type { Seat } from "../scene";

/** Whether the answer was right. */
export function PuzzleVerdict({ scored, solved }: { scored: Scored; solved: boolean }) {
  const { own, par } = scored;
  if (!own.member?.report) return <>{t("puzzle.silent")}</>;
  if (!isLie(scored)) return <>{t(solved ? "puzzle.none" : "puzzle.overlooked")}</>;
  if (solved) return <>{t("puzzle.found", { par: par.loss, amount: own.maxRegret })}</>;
  return <>{t(par.leastLoss < par.loss ? "puzzle.otherLie" : "puzzle.needless")}</>;
}

/** How far the player could move the facility, and what the best report would have left. */
export function PuzzleWorking({ seat, scored: { round, rules, par } }: { seat: Seat; scored: Scored }) {
  const reach = useAnswer(rules.whatIf ? `reach ${round}` : undefined, (options) =>
    Promise.all(
      [0, rules.length].map((end) => seat.api.whatIf({ round, report: { low: end, high: end } }, options)),
    ),
  ).value?.map(({ facility }) => facility);
  const [low, high] = [Math.min(...(reach ?? [])), Math.max(...(reach ?? []))];
  return (
    <p>
      {reach && (low === high ? t("puzzle.fixed", { place: low }) : t("puzzle.reach", { low, high }))}{" "}
      {par.leastLoss < par.loss
        ? t("puzzle.least", { par: par.loss, least: par.leastLoss })
        : t("puzzle.truthIsLeast")}
    </p>
  );
}
