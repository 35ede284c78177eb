import { Phase } from "@api/game";
import type { CallOptions } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { randomKey } from "../browser/secrets";
import { Countdown } from "../parts/Countdown";
import { litShare } from "../street/lights";
import { Town } from "../street/Town";
import { titled } from "../text/phrases";
import { useActor } from "./console";
import { Confirm } from "./Dialog";
import type { Session } from "./session";
import { counted, PHASE_NAMES } from "./words";

const EXTENSION_SECONDS = 30;

/** Where the session stands, and what moves it on. */
export function Controls({
  session: { api, code, view, progress, refresh },
  at,
}: {
  session: Session;
  at: number;
}) {
  const { act, fault } = useActor(refresh);
  const [ending, setEnding] = useState(false);
  const { phase, round, rounds, paused, players, waitingFor, playing } = progress;
  const running = phase === Phase.REPORT || phase === Phase.REVEAL;
  const mechanism = titled(view.rules?.mechanism ?? "");
  const kind = view.rules?.puzzles ? ", puzzles" : view.rules?.practice ? ", practice" : "";
  // The second click of a double click would end the phase that the first one began.
  const once = (call: (options: CallOptions) => Promise<unknown>) => (event: MouseEvent) =>
    event.detail < 2 && act(call);
  const next =
    phase === Phase.LOBBY
      ? "Start the game"
      : phase === Phase.REPORT
        ? "Close the round now"
        : phase === Phase.EXPLAIN
          ? `Start round ${round + 1}`
          : round === rounds
            ? "Finish"
            : "Next round";
  const state = {
    [Phase.LOBBY]: `${counted(players, "player")}${progress.seats ? ` of ${progress.seats}` : ""} here. ${counted(rounds, "round")} to play.`,
    [Phase.REPORT]: `${playing - waitingFor} of ${playing} have reported.`,
    [Phase.REVEAL]: `${waitingFor} still looking.`,
    [Phase.EXPLAIN]: `The projector is explaining what comes next: ${mechanism}${kind}. No clock runs until you go on.`,
    [Phase.FINISHED]: `${counted(players, "player")}, ${counted(view.roundsScored, "round")} scored.`,
    [Phase.UNSPECIFIED]: "",
  }[phase];

  function extend() {
    const requestId = randomKey();
    void act((options) => api.extendPhase({ code, seconds: EXTENSION_SECONDS, requestId }, options));
  }

  return (
    <section class="card stack" aria-label="Play">
      <div class="spread">
        <div>
          <h2>
            {running && `Round ${round} of ${rounds}: `}
            {phase === Phase.EXPLAIN && `Before round ${round + 1} of ${rounds}: `}
            {PHASE_NAMES[phase]}
          </h2>
          <p class="soft">
            {running && `${mechanism}${kind}. `}
            {state}
          </p>
        </div>
        <Countdown progress={progress} at={at} />
      </div>
      <Town share={litShare(progress)} hall={phase === Phase.FINISHED} />
      {phase !== Phase.FINISHED && (
        <div class="line">
          <button
            type="button"
            class={phase === Phase.REPORT ? "" : "primary"}
            onClick={once((options) => api.advanceSession({ code, round, phase }, options))}
          >
            {next}
          </button>
          {(running || paused) && (
            <button
              type="button"
              onClick={once((options) =>
                paused ? api.resumeSession({ code }, options) : api.pauseSession({ code }, options),
              )}
            >
              {paused ? "Resume" : "Pause"}
            </button>
          )}
          {progress.millisLeft !== undefined && (
            <button type="button" onClick={extend}>
              Add {EXTENSION_SECONDS} seconds
            </button>
          )}
          <button type="button" class="quiet danger last" onClick={() => setEnding(true)}>
            End the session
          </button>
        </div>
      )}
      <p class="fault" role="alert">
        {fault}
      </p>
      {ending && (
        <Confirm
          title="End the session?"
          verb="End it"
          onClose={() => setEnding(false)}
          onYes={() => act((options) => api.endSession({ code }, options))}
        >
          Everything played so far is kept, and an open round is scored if anyone has reported. It cannot be
          started again.
        </Confirm>
      )}
    </section>
  );
}
