import type { SpectatorView } from "@api/spectator";
import { Leaderboard } from "../parts/Leaderboard";
import "../style/ranking.css";
import { say } from "../text/projector";
import { mayBeCut } from "./ties";

interface Props {
  view: SpectatorView;
  /** How many people to list. */
  most?: number;
  /** The best rank to list people from. */
  from?: number;
  named?: boolean;
  /** Whether it has the screen to itself. */
  slide?: boolean;
}

/** The best people and, ranked apart, the best bots. A tie that the list cuts through is pointed out. */
export function Ranking({ view, most = Infinity, from = 1, named = true, slide }: Props) {
  const { people = [], bots = [] } = view.leaderboard ?? {};
  const shown = people.slice(0, most).filter(({ rank }) => rank >= from);
  const [last, next] = [shown[shown.length - 1], people[most]];
  return (
    <div class={slide ? "ranking slide" : "ranking"}>
      {last && (
        <div class="people">
          <Leaderboard standings={shown} nameless={!named} />
          {next
            ? next.rank === last.rank && <small>{say("ranks.more")}</small>
            : mayBeCut(view, "people") && <small>{say("ranks.perhapsMore")}</small>}
        </div>
      )}
      {bots.length > 0 && (
        <div class="bots">
          <h2>{say("ranks.bots")}</h2>
          <Leaderboard standings={bots} nameless={!named} />
          {mayBeCut(view, "bots") && bots[1]?.rank === bots[2]?.rank && (
            <small>{say("ranks.perhapsMore")}</small>
          )}
        </div>
      )}
    </div>
  );
}
