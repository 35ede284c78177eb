import type { Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { litShare } from "../street/lights";
import { Town } from "../street/Town";
import { full } from "../text/numbers";

export function Reporting({ view: { rules }, progress }: { view: SpectatorView; progress: Progress }) {
  if (!rules) return null;
  return (
    <section class="reporting">
      <p class="rule">{rules.mechanismSummary}</p>
      <p class="tally">
        <b>{progress.playing - progress.waitingFor}</b> of {progress.playing} have reported
      </p>
      <Town share={litShare(progress)} />
      <p class="soft">
        The street runs from 0 to {full(rules.length)}.{" "}
        {rules.delta > 0 ? `Report any stretch up to ${full(rules.delta)} wide.` : "Report any place."}
      </p>
    </section>
  );
}
