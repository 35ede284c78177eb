import { useEffect } from "preact/hooks";
import { announce } from "../browser/announce";
import { Heading } from "../parts/Heading";
import { Leaderboard } from "../parts/Leaderboard";
import { Town } from "../street/Town";
import { t } from "../text/messages";
import type { Scene } from "./scene";

export function Final({ scene: { view } }: { scene: Scene }) {
  const standing =
    view.rank > 0 ? t("final.standing", { rank: view.rank, ranked: view.ranked, points: view.points }) : "";
  useEffect(() => announce(`${t("final.title")}. ${standing}`), [standing]);
  return (
    <>
      <Town share={1} hall />
      <Heading>{t("final.title")}</Heading>
      {standing && <p class="lead">{standing}</p>}
      {view.standings.length > 0 && (
        <div class="card">
          <Leaderboard standings={view.standings} own={view.name} />
        </div>
      )}
      <a class="button" href="/">
        {t("join.another")}
      </a>
    </>
  );
}
