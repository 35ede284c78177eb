import type { GetMatchResponse } from "@api/tournament";
import type { CallOptions } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { save } from "../browser/save";
import { useAnswer } from "../net/useAnswer";
import { Members } from "../parts/Members";
import { Stepper } from "../parts/Stepper";
import { GroupPicture } from "../street/GroupPicture";
import { StagePicker } from "../street/StagePicker";
import { caption, Stage } from "../street/stages";
import { failureText } from "../text/phrases";

interface Props {
  /** Tells this match from every other, and names its download. */
  name: string;
  get: (
    wanted: { round: number; withCsv?: boolean },
    options?: CallOptions,
  ) => Promise<GetMatchResponse | undefined>;
}

/** One match, round by round. */
export function Rounds({ name, get }: Props) {
  const [round, setRound] = useState(1);
  const [stage, setStage] = useState(Stage.Locations);
  const [fault, setFault] = useState("");
  const { value, refusal } = useAnswer(`${name} ${round}`, (options) => get({ round }, options));

  function download() {
    get({ round, withCsv: true }).then(
      (match) => {
        setFault("");
        save(`${name}.csv`, new Blob([match?.csv ?? ""]));
      },
      (failure) => setFault(failureText(failure)),
    );
  }

  return (
    <>
      <p role="alert" class="fault">
        {refusal ? failureText(refusal) : fault}
      </p>
      {value?.group && value.rules && (
        <>
          <div class="spread">
            <Stepper noun="Round" value={round} count={value.rounds} onStep={setRound} />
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
    </>
  );
}
