import type { SpectatorView } from "@api/spectator";
import { pointsText } from "../text/phrases";
import { say } from "../text/projector";
import { Ranking } from "./Ranking";
import { mayBeCut, stepsOf } from "./ties";

/** Only people stand on it, and those with equal points share a step. */
export function Podium({ view, named }: { view: SpectatorView; named: boolean }) {
  const steps = stepsOf(view.leaderboard?.people ?? [], mayBeCut(view, "people"));
  return (
    <div class="finale">
      {steps.length === 0 ? (
        <p class="rule centred">{say("ranks.noPeople")}</p>
      ) : (
        <ol class="podium">
          {steps.map(({ rank, points, names, open }) => (
            <li key={rank} class={`place-${rank}`}>
              {named && (
                <p class={names.length > 3 ? "winners many" : "winners"}>
                  {names.map((name) => (
                    <bdi key={name}>{name}</bdi>
                  ))}
                </p>
              )}
              <div class="step">
                <b>{rank}</b>
                <p>{pointsText(points)}</p>
                {names.length > 1 && (
                  <p class="shared">
                    {say(open ? "ranks.sharedAtLeast" : "ranks.shared", { count: names.length })}
                  </p>
                )}
              </div>
            </li>
          ))}
        </ol>
      )}
      <Ranking view={view} from={4} named={named} />
    </div>
  );
}
