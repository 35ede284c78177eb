import type { Standing } from "@api/game";
import { t } from "../text/messages";
import { aligned } from "../text/numbers";

interface Props {
  standings: Standing[];
  own?: string;
  /** Whether only ranks and points are shown. */
  nameless?: boolean;
}

export function Leaderboard({ standings, own, nameless }: Props) {
  return (
    <ol class="leaderboard" aria-label={t("leaderboard")}>
      {standings.map(({ rank, name, bot, points }) => (
        <li key={name} class={name === own ? "own" : ""}>
          <span class="rank">{rank}</span>
          {!nameless && <bdi>{name}</bdi>}
          {bot && <span class="tag">{t("row.bot")}</span>}
          <b>
            {aligned(
              points,
              standings.map((line) => line.points),
            )}
          </b>
        </li>
      ))}
    </ol>
  );
}
