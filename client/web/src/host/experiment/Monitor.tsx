import { Stage } from "@api/experiment";
import { Phase, type Progress, Venue } from "@api/game";
import { useState } from "preact/hooks";
import { randomKey } from "../../browser/secrets";
import { Columns } from "../../parts/Columns";
import { Countdown } from "../../parts/Countdown";
import { Scrolls } from "../../parts/Scrolls";
import { Town } from "../../street/Town";
import { useActor } from "../console";
import { Confirm } from "../Dialog";
import { Replay } from "../Replay";
import type { Session } from "../session";
import { counted, PHASE_NAMES } from "../words";

/** An experiment as a whole, and each of its matching groups at its own pace. */
export function Monitor({ session, at }: { session: Session; at: number }) {
  const { api, code, view, progress } = session;
  const { act, fault } = useActor(session.refresh);
  const [asking, setAsking] = useState<"start" | "end">();
  const [cutting, setCutting] = useState<Progress>();
  const [replayed, setReplayed] = useState(0);
  const stages = view.seats.flatMap(({ subject }) => (subject ? [subject.stage] : []));
  const ready = stages.filter((stage) => stage === Stage.LOBBY).length;
  const over = progress.phase === Phase.FINISHED;
  const starting = progress.venue === Venue.LAB && progress.phase === Phase.LOBBY;
  const replay = view.matchingGroups[replayed - 1];
  const close = () => setAsking(undefined);

  function moveOn({ matchingGroup, round, phase }: Progress) {
    return act((options) => api.advanceSession({ code, matchingGroup, round, phase }, options));
  }

  function extend() {
    const requestId = randomKey();
    void act((options) => api.extendPhase({ code, seconds: 30, requestId }, options));
  }

  return (
    <>
      <section class="card stack" aria-label="Play">
        <div>
          <h2>
            {over ? "Finished" : progress.paused ? "Paused" : starting ? "Before the start" : "Running"}
          </h2>
          <p class="soft">
            {counted(stages.length, "subject")} came. {!over && `${ready} waiting for a group.`}{" "}
            {starting && progress.seats && `It starts by itself at ${progress.seats}.`}
          </p>
        </div>
        <Town
          share={
            stages.filter((stage) => stage >= Stage.LOBBY).length / (progress.seats ?? stages.length + 10)
          }
          hall={over}
        />
        {!over && (
          <div class="line">
            {starting && (
              <button type="button" class="primary" onClick={() => setAsking("start")}>
                Start the rounds
              </button>
            )}
            <button
              type="button"
              onClick={() =>
                act<unknown>((options) =>
                  progress.paused
                    ? api.resumeSession({ code }, options)
                    : api.pauseSession({ code }, options),
                )
              }
            >
              {progress.paused ? "Resume" : "Pause"}
            </button>
            {view.matchingGroups.length > 0 && (
              <button type="button" onClick={extend}>
                Add 30 seconds
              </button>
            )}
            <button type="button" class="quiet danger last" onClick={() => setAsking("end")}>
              End the session
            </button>
          </div>
        )}
        <p class="fault" role="alert">
          {fault}
        </p>
        {view.matchingGroups.length > 0 && (
          <Scrolls label="Table of matching groups">
            <table>
              <Columns names={["Matching group", "Treatment", "Round", "State", "Time", "Actions"]} />
              <tbody>
                {view.matchingGroups.map(
                  ({ progress: own, treatment, roundsScored }) =>
                    own && (
                      <tr key={own.matchingGroup}>
                        <th scope="row">{own.matchingGroup}</th>
                        <td>{treatment}</td>
                        <td>
                          {own.round} of {own.rounds}
                        </td>
                        <td>{PHASE_NAMES[own.phase]}</td>
                        <td>
                          <small>
                            <Countdown progress={own} at={at} />
                          </small>
                        </td>
                        <td>
                          {own.phase !== Phase.FINISHED && (
                            <button
                              type="button"
                              class="small quiet"
                              aria-label={`Move on group ${own.matchingGroup}`}
                              onClick={(event) =>
                                event.detail < 2 &&
                                (own.phase === Phase.REPORT ? setCutting(own) : moveOn(own))
                              }
                            >
                              Move on
                            </button>
                          )}
                          {roundsScored > 0 && (
                            <button
                              type="button"
                              class="small quiet"
                              aria-label={`Replay group ${own.matchingGroup}`}
                              onClick={() => setReplayed(own.matchingGroup)}
                            >
                              Replay
                            </button>
                          )}
                        </td>
                      </tr>
                    ),
                )}
              </tbody>
            </table>
          </Scrolls>
        )}
        {cutting && (
          <Confirm
            title={`Cut round ${cutting.round} short?`}
            verb="Close the round"
            onClose={() => setCutting(undefined)}
            onYes={() => moveOn(cutting)}
          >
            {cutting.millisAllowed === undefined
              ? "Whoever has not reported misses it, and it does not count towards their payment."
              : "It will not count towards the payment of anybody in this matching group. If you let its time run out, it will."}
          </Confirm>
        )}
        {asking === "start" && (
          <Confirm
            title={`Start with the ${ready} who are ready?`}
            verb="Start"
            onClose={close}
            onYes={() => act((options) => api.startSession({ code }, options))}
          >
            Anyone still reading, or left over when the matching groups are formed, is sent away with the fee
            for a full session.
          </Confirm>
        )}
        {asking === "end" && (
          <Confirm
            title="End the session?"
            verb="End it"
            onClose={close}
            onYes={() => act((options) => api.endSession({ code }, options))}
          >
            Anyone who is not through stops now, skips the survey, and is paid for the rounds so far. An open
            round is not paid. It cannot be started again.
            {stages.includes(Stage.PRICE_LISTS) &&
              " Somebody is still at the price lists, and what they have not sent is lost."}
          </Confirm>
        )}
      </section>
      {replay && (
        <Replay key={replayed} session={session} matchingGroup={replayed} scored={replay.roundsScored} />
      )}
    </>
  );
}
