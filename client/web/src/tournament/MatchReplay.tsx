import type { GetStandingsResponse, TournamentService } from "@api/tournament";
import type { Client } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { Rounds } from "./Rounds";

/** Any match, round by round. */
export function MatchReplay({
  api,
  view,
}: {
  api: Client<typeof TournamentService>;
  view: GetStandingsResponse;
}) {
  const mechanisms = view.mechanisms.map(({ rules }) => rules?.mechanism ?? "");
  const entrants = view.entrants.map(({ name }) => name);
  const [wanted, setWanted] = useState({
    mechanism: mechanisms[0],
    entrant: entrants[0],
    opponent: "",
    match: 1,
  });

  function picker(label: string, key: "mechanism" | "entrant" | "opponent", choices: string[]) {
    return (
      <label class="field">
        {label}
        <select
          value={wanted[key]}
          onChange={({ currentTarget }) =>
            setWanted({ ...wanted, [key]: currentTarget.value, ...(key === "opponent" && { match: 1 }) })
          }
        >
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {choice || "the field"}
            </option>
          ))}
        </select>
      </label>
    );
  }

  return (
    <section class="card stack" aria-label="Replay">
      <h2>Replay a match</h2>
      <div class="line">
        {picker("Mechanism", "mechanism", mechanisms)}
        {picker("Entrant", "entrant", entrants)}
        {view.duels > 0 && picker("Against", "opponent", ["", ...entrants])}
        <label class="field">
          Match
          <input
            type="number"
            min={1}
            max={wanted.opponent ? view.duels : view.matches}
            value={wanted.match || ""}
            onInput={({ currentTarget }) =>
              setWanted({
                ...wanted,
                match: Math.min(1e9, Math.max(0, Math.trunc(Number(currentTarget.value)))),
              })
            }
          />
        </label>
      </div>
      <Rounds
        name={[wanted.mechanism, wanted.entrant, wanted.match, wanted.opponent]
          .filter((part) => part !== "")
          .join("-")}
        get={(round, options) => api.getMatch({ ...wanted, ...round }, options)}
      />
    </section>
  );
}
