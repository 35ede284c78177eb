import type { Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { litShare } from "../street/lights";
import { Street } from "../street/Street";
import { full } from "../text/numbers";

export function Reporting({ view: { rules }, progress }: { view: SpectatorView; progress: Progress }) {
  if (!rules) return null;
  return (
    <section class="reporting">
      <p class="rule">{rules.mechanismSummary}</p>
      <p class="tally">
        <b>{progress.playing - progress.waitingFor}</b> of {progress.playing} have reported
      </p>
      <Street stretch={{ low: 0, high: rules.length }} sky={44} lit={(_, lot) => lot < litShare(progress)} />
      <p class="soft">
        {rules.delta > 0 ? `Report any stretch up to ${full(rules.delta)} wide.` : "Report any place."} Lights
        show how many are in, not where.
      </p>
    </section>
  );
}
