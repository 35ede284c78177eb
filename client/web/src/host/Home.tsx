import { Phase } from "@api/game";
import type { SessionSummary } from "@api/host";
import { useState } from "preact/hooks";
import { useAnswer } from "../net/useAnswer";
import { Columns } from "../parts/Columns";
import { Scrolls } from "../parts/Scrolls";
import { Town } from "../street/Town";
import type { Console } from "./console";
import { NewSession } from "./create/NewSession";
import { Reachability } from "./Reachability";
import { PHASE_NAMES } from "./words";

const PAGE = 20;

export function Home({ api, server }: Console) {
  const sessions = useAnswer("sessions", (options) => api.listSessions({}, options)).value?.sessions ?? [];
  const isOpen = ({ phase }: SessionSummary) => phase !== Phase.FINISHED && phase !== Phase.UNSPECIFIED;
  return (
    <main class="stack wide">
      <Town share={0.4} hall />
      <h1>Host console</h1>
      <Reachability server={server} />
      <Sessions title="Open sessions" sessions={sessions.filter(isOpen)} />
      <NewSession api={api} server={server} />
      <Sessions title="Past sessions" sessions={sessions.filter((session) => !isOpen(session))} />
    </main>
  );
}

function Sessions({ title, sessions }: { title: string; sessions: SessionSummary[] }) {
  const [shown, setShown] = useState(PAGE);
  if (sessions.length === 0) return null;
  return (
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      <Scrolls label="Table of sessions">
        <table>
          <Columns names={["Session", "State", "Players", "Rounds scored", "Created"]} />
          <tbody>
            {sessions.slice(0, shown).map((session) => (
              <tr key={session.code}>
                <th scope="row">
                  <a href={`#session=${session.code}`}>
                    <bdi>{session.code}</bdi> <bdi>{session.title}</bdi>
                  </a>
                </th>
                <td>{PHASE_NAMES[session.phase]}</td>
                <td>{session.players}</td>
                <td>{session.roundsScored}</td>
                <td>
                  {new Date(Number(session.createdAtMillis)).toLocaleString(undefined, {
                    dateStyle: "medium",
                    timeStyle: "short",
                  })}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
      {sessions.length > shown && (
        <button type="button" onClick={() => setShown(shown + 5 * PAGE)}>
          Show older sessions
        </button>
      )}
    </section>
  );
}
