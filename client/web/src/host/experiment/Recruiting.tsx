import { Venue } from "@api/game";
import { useState } from "preact/hooks";
import { BASE } from "../../browser/home";
import { randomKey } from "../../browser/secrets";
import { Columns } from "../../parts/Columns";
import { Joining } from "../Joining";
import { LinkBox } from "../LinkBox";
import type { Session } from "../session";

const PROLIFIC = "?PROLIFIC_PID={{%PROLIFIC_PID%}}&STUDY_ID={{%STUDY_ID%}}&SESSION_ID={{%SESSION_ID%}}";

/** How subjects get in. */
export function Recruiting({ session, onPick }: { session: Session; onPick: (address: string) => void }) {
  const { code, view, progress, address } = session;
  const [rehearsals, setRehearsals] = useState(1);
  const online = progress.venue === Venue.ONLINE;

  function rehearse() {
    open(
      `${BASE}/join/${code}?PROLIFIC_PID=rehearsal-${view.seats.length + rehearsals}#seat=${randomKey()}`,
      "_blank",
      "noopener",
    );
    setRehearsals(rehearsals + 1);
  }

  return (
    <Joining session={session} onPick={onPick}>
      {view.room ? (
        <>
          <p>
            Each computer of the room <b>{view.room}</b> has a link of its own, the same in every session.
          </p>
          {session.owned ? (
            <a class="button" href={`#cards=${code}`}>
              Links and cards to print
            </a>
          ) : (
            <p class="soft">Only the session’s own host can print them.</p>
          )}
        </>
      ) : (
        <>
          <LinkBox
            label={online ? "Study URL for Prolific" : "Link for subjects"}
            link={`${address}/join/${code}${online ? PROLIFIC : ""}`}
          />
          <button type="button" onClick={rehearse}>
            Rehearse: open a subject’s tab
          </button>
          <small>
            A rehearsal is neither paid nor analysed, but it joins any real subjects who are waiting.
          </small>
        </>
      )}
      {online && (
        <table>
          <Columns names={["Outcome", "Completion code"]} />
          <tbody>
            {Object.entries(view.completionCodes)
              .sort()
              .map(([outcome, completion]) => (
                <tr key={outcome}>
                  <td>{outcome.replace("_", " ")}</td>
                  <th scope="row" translate={false}>
                    {completion}
                  </th>
                </tr>
              ))}
          </tbody>
        </table>
      )}
    </Joining>
  );
}
