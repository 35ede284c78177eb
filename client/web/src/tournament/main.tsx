import { Phase } from "@api/game";
import { type GetStandingsResponse, TournamentService } from "@api/tournament";
import { useEffect, useState } from "preact/hooks";
import { connect, pause } from "../net/calls";
import { mount } from "../parts/mount";
import { Notice } from "../parts/Notice";
import "../style/select.css";
import "../style/tournament.css";
import { percent } from "../text/numbers";
import { MatchReplay } from "./MatchReplay";
import { Practice } from "./Practice";
import { Standings } from "./Standings";

const api = connect(TournamentService);
const POLL_MILLIS = 1_000;

function useStandings() {
  const [known, setKnown] = useState<{ view?: GetStandingsResponse; offline: boolean }>({ offline: false });
  useEffect(() => {
    (async () => {
      for (;;) {
        const view = await api.getStandings({}, { timeoutMs: 20_000 }).catch(() => undefined);
        setKnown((before) => ({ view: view ?? before.view, offline: !view }));
        if (view?.phase === Phase.FINISHED) return;
        await pause(POLL_MILLIS);
      }
    })();
  }, []);
  return known;
}

function App() {
  const { view, offline } = useStandings();
  if (!view)
    return <Notice title={offline ? "The server cannot be reached. Trying again…" : "Connecting…"} />;
  const outage = offline && " The server has stopped answering, so this page may be out of date.";
  if (view.practice)
    return (
      <main class="tournament stack">
        <span class="brand">Whereabouts</span>
        <h1>{view.title}</h1>
        <p role="status">
          Open for practice. {view.field}
          {view.amongEntrants && " On the day, the entrants play one another."}
          {outage}
        </p>
        <Practice />
        <p class="soft seed">
          The seed’s SHA-256 is <code>{view.seedHash}</code>. Practice does not use the seed.
        </p>
      </main>
    );
  const over = view.phase === Phase.FINISHED;
  const programs = view.entrants.filter(({ connected }) => connected !== undefined);
  return (
    <main class="tournament stack">
      <span class="brand">Whereabouts</span>
      <h1>{view.title}</h1>
      <p role="status">
        {over
          ? "Final standings."
          : view.phase === Phase.LOBBY
            ? "Waiting for the entrants to connect."
            : "Playing. These standings are not final."}
        {outage}
      </p>
      {!over && <progress value={view.sharePlayed} aria-label={`${percent(view.sharePlayed, 1)} played`} />}
      {!over && programs.length > 0 && (
        <ul class="line programs" aria-label="Programs">
          {programs.map(({ name, connected }) => (
            <li key={name} class={connected ? "card here" : "card"}>
              <b>{name}</b> {connected ? "connected" : "not connected"}
            </li>
          ))}
        </ul>
      )}
      {view.overall && <Standings game={view.overall} planned={view.matches} />}
      {view.mechanisms.map((game) => (
        <Standings key={game.rules?.mechanism} game={game} planned={view.matches} />
      ))}
      <p class="soft">
        Less loss is better. {view.field}{" "}
        {view.amongEntrants
          ? "Do not judge by whether two intervals overlap"
          : "Every entrant meets the same deals, so two whose intervals overlap may still be told apart"}
        : “could be” gives the ranks that the matches leave open.
      </p>
      {over && <MatchReplay api={api} view={view} />}
      <p class="soft seed">
        The seed’s SHA-256 is <code>{view.seedHash}</code>.{" "}
        {over ? (
          <>
            The seed was <code>{view.seed}</code>.
          </>
        ) : (
          "The seed and the replays are shown at the end."
        )}
      </p>
    </main>
  );
}

mount(<App />);
