import { Phase } from "@api/game";
import { t } from "../text/messages";
import { pointsText } from "../text/phrases";
import type { Scene } from "./scene";
import { wasSeen } from "./seen";

/** Tells a player who is back what happened while they were away and, at the end, of every round missed. */
export function Missed({ scene }: { scene: Scene }) {
  const { view, progress } = scene;
  const last = view.lastResult;
  if (!last || view.subject) return null;
  const rounds = view.missedRounds.filter(
    (round, index, all) => progress.phase === Phase.FINISHED || last.round - round === all.length - 1 - index,
  );
  const [round] = rounds;
  // A result tells of its own round.
  const told =
    progress.phase === Phase.REVEAL
      ? progress.round === last.round
      : (round ?? last.round) === last.round && wasSeen("result", scene, last.round);
  const text =
    rounds.length > 1
      ? t("missed.many", { rounds: rounds.join(", ") })
      : !told &&
        (round
          ? t("missed.one", { round })
          : last.own?.fromDraft &&
            t("missed.draft", { round: last.round, points: pointsText(last.own.points) }));
  return text ? <p class="callout">{text}</p> : null;
}
