import type { GetStandingsResponse, TournamentService } from "@api/tournament";
import type { Client } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { save } from "../browser/save";
import { useAnswer } from "../net/useAnswer";
import { Members } from "../parts/Members";
import { Stepper } from "../parts/Stepper";
import { GroupPicture } from "../street/GroupPicture";
import { StagePicker } from "../street/StagePicker";
import { caption, Stage } from "../street/stages";
import { failureText } from "../text/phrases";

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
    round: 1,
  });
  const [stage, setStage] = useState(Stage.Locations);
  const [fault, setFault] = useState("");
  const { value, refusal } = useAnswer(JSON.stringify(wanted), (options) => api.getMatch(wanted, options));

  function download() {
    api.getMatch({ ...wanted, withCsv: true }).then(
      ({ csv }) => {
        setFault("");
        save(
          `${[wanted.mechanism, wanted.entrant, wanted.match, wanted.opponent].filter(Boolean).join("-")}.csv`,
          new Blob([csv]),
        );
      },
      (failure) => setFault(failureText(failure)),
    );
  }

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
        {picker("Against", "opponent", ["", ...entrants])}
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
      <p role="alert" class="fault">
        {refusal ? failureText(refusal) : fault}
      </p>
      {value?.group && value.rules && (
        <>
          <div class="spread">
            <Stepper
              noun="Round"
              value={wanted.round}
              count={value.rounds}
              onStep={(round) => setWanted({ ...wanted, round })}
            />
            <button type="button" class="small" onClick={download}>
              Download this match
            </button>
          </div>
          <div>
            <GroupPicture group={value.group} rules={value.rules} stage={stage} unlabelled />
            <StagePicker stage={stage} onPick={setStage} />
          </div>
          <p>{caption(stage, value.group, value.rules)}</p>
          <Members
            seats={value.seats}
            nameOf={(seat) => `${value.names[seat - 1]}${seat === value.seat ? " (entrant)" : ""}`}
            silenceOf={(seat) => value.faults[seat - 1]}
            last="maxRegret"
          />
        </>
      )}
    </section>
  );
}
