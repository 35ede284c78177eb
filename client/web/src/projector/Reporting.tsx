import type { Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { litShare } from "../street/lights";
import { Town } from "../street/Town";
import { full } from "../text/numbers";
import { ruleSummary } from "../text/phrases";
import { say } from "../text/projector";

export function Reporting({ view: { rules }, progress }: { view: SpectatorView; progress: Progress }) {
  if (!rules) return null;
  const { playing, waitingFor } = progress;
  return (
    <section>
      <p class="rule">{ruleSummary(rules)}</p>
      <p class="tally">
        <b>{playing - waitingFor}</b> {say(rules.puzzles ? "puzzle.answered" : "report.tally", { playing })}
      </p>
      <Town share={litShare(progress)} />
      <p class="soft">
        {rules.puzzles
          ? say("puzzle.find")
          : say(rules.delta > 0 && !rules.pointReports ? "report.stretch" : "report.place", {
              length: full(rules.length),
              delta: full(rules.delta),
            })}
      </p>
    </section>
  );
}
