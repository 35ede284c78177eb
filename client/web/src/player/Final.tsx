import { useEffect } from "preact/hooks";
import { announce } from "../browser/announce";
import { BASE } from "../browser/home";
import { Heading } from "../parts/Heading";
import { Leaderboard } from "../parts/Leaderboard";
import { Town } from "../street/Town";
import { t } from "../text/messages";
import { rankOf, type Scene } from "./scene";

export function Final({ scene: { view } }: { scene: Scene }) {
  const { people = [], bots = [] } = view.leaderboard ?? {};
  const rank = rankOf(view);
  const standing = rank ? t("final.standing", { ...rank, points: view.points }) : "";
  const best = view.leaderboard ? people : view.standings;
  useEffect(() => announce(`${t("final.title")}. ${standing}`), [standing]);
  return (
    <>
      <Town share={1} hall />
      <Heading>{t("final.title")}</Heading>
      {standing && <p class="lead">{standing}</p>}
      {best.length > 0 && (
        <div class="card">
          <Leaderboard standings={best} own={view.name} />
        </div>
      )}
      {bots.length > 0 && (
        <section class="card stack">
          <h2>{t("bots")}</h2>
          <Leaderboard standings={bots} />
        </section>
      )}
      <a class="button" href={`${BASE}/`}>
        {t("join.another")}
      </a>
    </>
  );
}
