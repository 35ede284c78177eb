import { Phase } from "@api/game";
import { Heading } from "../parts/Heading";
import { litShare } from "../street/lights";
import { Town } from "../street/Town";
import { t } from "../text/messages";
import { HowTo } from "./HowTo";
import type { Scene } from "./scene";

/** Before the first round, and for a latecomer until the next. */
export function Lobby({ scene }: { scene: Scene }) {
  const { phase, players, seats } = scene.progress;
  return (
    <>
      <Town share={litShare(scene.progress)} />
      <Heading>
        {t("lobby.title")}, <bdi>{scene.view.name}</bdi>
      </Heading>
      <p class="soft">
        {phase === Phase.LOBBY
          ? t(seats ? "lobby.seats" : "lobby.host", { players, seats: seats ?? 0 })
          : t("lobby.late")}
      </p>
      <section class="card stack">
        <h2>{t("how.title")}</h2>
        <HowTo api={scene.api} rules={scene.rules} />
      </section>
    </>
  );
}
