import { Feedback } from "@api/game";
import { useState } from "preact/hooks";
import { useAnswer } from "../net/useAnswer";
import { Fold } from "../parts/Fold";
import { Members } from "../parts/Members";
import { Stepper } from "../parts/Stepper";
import { GroupPicture } from "../street/GroupPicture";
import { StagePicker } from "../street/StagePicker";
import { caption, Stage } from "../street/stages";
import { titled } from "../text/phrases";
import { PuzzleAnswers } from "./PuzzleAnswers";
import type { Session } from "./session";

/** Any scored round, group by group. It follows the latest until the host steps back. */
export function Replay({
  session: { api, code, view },
  matchingGroup = 0,
  scored,
}: {
  session: Session;
  matchingGroup?: number;
  scored: number;
}) {
  const [picked, setPicked] = useState<number>();
  const [wanted, setWanted] = useState(1);
  const [stage, setStage] = useState(Stage.Locations);
  const round = picked ?? scored;
  const {
    rules,
    groups = [],
    seats = [],
  } = useAnswer(`round ${round}`, (options) => api.getRound({ code, matchingGroup, round }, options)).value ??
  {};
  const group = rules?.puzzles ? undefined : groups[Math.min(wanted, groups.length) - 1];

  return (
    <section class="card stack" aria-label="Replay">
      <div class="spread">
        <h2>Replay{matchingGroup > 0 && ` of matching group ${matchingGroup}`}</h2>
        <div class="line">
          <Stepper
            noun="Round"
            value={round}
            count={scored}
            onStep={(to) => setPicked(to === scored ? undefined : to)}
          />
          {group && groups.length > 1 && (
            <Stepper noun="Group" value={group.group} count={groups.length} onStep={setWanted} />
          )}
        </div>
      </div>
      {rules?.puzzles && <PuzzleAnswers seats={seats} view={view} />}
      {group && rules && (
        <>
          <div>
            <GroupPicture group={group} rules={rules} stage={stage} />
            <StagePicker stage={stage} onPick={setStage} />
          </div>
          <p>
            <b>{titled(rules.mechanism)}.</b>{" "}
            {caption(stage, group, { ...rules, feedback: Feedback.EVERYTHING })}
          </p>
          <Fold title="Who reported what">
            <Members
              seats={seats.filter((seat) => seat.group === group.group)}
              nameOf={(seat) => view.seats[seat - 1]?.name ?? ""}
            />
          </Fold>
        </>
      )}
    </section>
  );
}
