import { Phase } from "@api/game";
import type { SessionSummary } from "@api/host";
import { useState } from "preact/hooks";
import { useAnswer } from "../net/useAnswer";
import { Columns } from "../parts/Columns";
import { Scrolls } from "../parts/Scrolls";
import { Town } from "../street/Town";
import type { Console } from "./console";
import { NewSession } from "./create/NewSession";
import { useHosting } from "./hosts/hosting";
import { RetentionNotice } from "./hosts/Retention";
import { Reachability } from "./Reachability";
import { homeworkState, PHASE_NAMES } from "./words";

const PAGE = 20;

const isOpen = ({ phase }: SessionSummary) => phase !== Phase.FINISHED && phase !== Phase.UNSPECIFIED;

export function Home({ api, server }: Console) {
  const { me } = useHosting();
  const sessions = useAnswer("sessions", (options) => api.listSessions({}, options)).value?.sessions ?? [];

  return (
    <main class="stack wide">
      <Town share={0.4} hall />
      <h1>Host console</h1>
      {me && (
        <p class="soft">
          Signed in as <bdi>{me.name}</bdi>.
        </p>
      )}
      <Reachability server={server} />
      <RetentionNotice />
      <Sessions api={api} title="Open sessions" sessions={sessions.filter(isOpen)} />
      <NewSession api={api} server={server} />
      <Sessions api={api} title="Past sessions" sessions={sessions.filter((session) => !isOpen(session))} />
    </main>
  );
}

/** A summary does not tell homework from a class, so an open session is asked itself. */
function State({ api, session }: { api: Console["api"]; session: SessionSummary }) {
  const { code, phase } = session;
  const { value, refusal } = useAnswer(isOpen(session) ? code : undefined, (options) =>
    api.getSession({ code }, options),
  );
  if (isOpen(session) && !value && !refusal) return <>…</>;
  const homework = value?.view?.progress?.homework;
  return <>{homework ? homeworkState(homework) : PHASE_NAMES[phase]}</>;
}

function Sessions({
  api,
  title,
  sessions,
}: {
  api: Console["api"];
  title: string;
  sessions: SessionSummary[];
}) {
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
                  </a>{" "}
                  {session.host && (
                    <span class="tag">
                      host: <bdi>{session.host}</bdi>
                    </span>
                  )}
                </th>
                <td>
                  <State api={api} session={session} />
                </td>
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
