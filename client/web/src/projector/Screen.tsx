import { Phase, type Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { useEffect, useState } from "preact/hooks";
import { typeable } from "../browser/addresses";
import { inBrowser } from "../browser/shelf";
import { forbidTranslation } from "../browser/translator";
import { Countdown } from "../parts/Countdown";
import { Debrief } from "../parts/Debrief";
import { Leaderboard } from "../parts/Leaderboard";
import { Stepper } from "../parts/Stepper";
import { Town } from "../street/Town";
import { titled } from "../text/phrases";
import { Lobby } from "./Lobby";
import { Reporting } from "./Reporting";
import { Reveal } from "./Reveal";
import { useJoinAddress } from "./useJoinAddress";

/** As many blocks as can be read from the back of a hall. */
const BLOCKS_PER_PAGE = 4;

export function Screen({ view, progress, at }: { view: SpectatorView; progress: Progress; at: number }) {
  const address = useJoinAddress();
  const [ranks, setRanks] = useState(inBrowser.get("leaderboard") !== "hidden");
  const [debrief, setDebrief] = useState<boolean>();
  const { phase, round, rounds, code } = progress;
  if (progress.venue) forbidTranslation();
  const over = phase === Phase.FINISHED;
  // A new round must be seen, whatever was on show.
  useEffect(() => setDebrief(undefined), [round, over]);
  const debriefing = view.debrief.length > 0 && (debrief ?? (over && !ranks));
  const ranking = ranks && view.standings.length > 0 && !debriefing && phase !== Phase.REVEAL;
  const standings = view.standings.slice(0, over ? 10 : 8);

  function toggleRanks() {
    inBrowser.set("leaderboard", ranks ? "hidden" : undefined);
    setRanks(!ranks);
  }

  return (
    <div class="hall-screen">
      <header>
        <h1 dir="auto">
          {debriefing ? (
            "Debrief"
          ) : over ? (
            "Final standings"
          ) : phase === Phase.LOBBY ? (
            progress.title || "Whereabouts"
          ) : (
            <>
              Round {round} of {rounds} <span class="soft">{titled(view.rules?.mechanism ?? "")}</span>
            </>
          )}
        </h1>
        <Countdown progress={progress} at={at} />
      </header>
      <main class={over ? "over" : ""}>
        {debriefing ? (
          <Paged view={view} />
        ) : phase === Phase.LOBBY ? (
          <Lobby view={view} progress={progress} address={address} />
        ) : phase === Phase.REPORT ? (
          <Reporting view={view} progress={progress} />
        ) : (
          phase === Phase.REVEAL && <Reveal key={round} view={view} progress={progress} />
        )}
        {ranking && (
          <aside>
            <Leaderboard standings={standings} />
          </aside>
        )}
      </main>
      {over && !debriefing && <Town share={1} hall />}
      <footer>
        <p>
          {!over && phase !== Phase.LOBBY && !progress.locked && (
            <>
              Join at <b class="address">{typeable(address)}</b> with <b class="code">{code}</b>
            </>
          )}
        </p>
        {view.debrief.length > 0 && (
          <button
            type="button"
            class="small"
            aria-pressed={debriefing}
            onClick={() => setDebrief(!debriefing)}
          >
            Debrief
          </button>
        )}
        <button type="button" class="small" onClick={toggleRanks}>
          {ranks ? "Hide leaderboard" : "Show leaderboard"}
        </button>
        {document.fullscreenEnabled && (
          <button type="button" class="small" onClick={toggleFullScreen}>
            Full screen
          </button>
        )}
      </footer>
    </div>
  );
}

function Paged({ view: { debrief } }: { view: SpectatorView }) {
  const [page, setPage] = useState(1);
  const pages = Math.ceil(debrief.length / BLOCKS_PER_PAGE);
  return (
    <section>
      <Debrief blocks={debrief.slice((page - 1) * BLOCKS_PER_PAGE, page * BLOCKS_PER_PAGE)} />
      {pages > 1 && <Stepper noun="Page" value={page} count={pages} onStep={setPage} />}
    </section>
  );
}

function toggleFullScreen() {
  void (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen());
}
