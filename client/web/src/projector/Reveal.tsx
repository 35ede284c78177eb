import type { Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { useState } from "preact/hooks";
import { GroupPicture } from "../street/GroupPicture";
import { StagePicker } from "../street/StagePicker";
import { caption, Stage, useStages } from "../street/stages";
import { Town } from "../street/Town";
import { say } from "../text/projector";

/** One group at a time, large. */
export function Reveal({ view: { groups, rules }, progress }: { view: SpectatorView; progress: Progress }) {
  const [stage, setStage] = useStages(progress.millisAllowed, progress.millisLeft);
  // Another group each round, so that more of the room sees its own.
  const [shown, setShown] = useState((progress.round - 1) % groups.length);
  const step = (by: number) => () => setShown((shown + by + groups.length) % groups.length);
  const group = groups[shown];
  if (!group || !rules) return null;
  return (
    <section class="revealing">
      <GroupPicture
        group={group}
        rules={rules}
        stage={stage}
        room={110}
        others={groups.filter((other) => other !== group).map(({ facility }) => facility)}
      />
      <p class="caption">
        {caption(stage, group, rules)}{" "}
        {groups.length > 1 && stage >= Stage.Facility && <span class="soft">{say("group.others")}</span>}
      </p>
      <div class="spread">
        <StagePicker stage={stage} onPick={setStage} />
        {groups.length > 1 && (
          <div class="stepper">
            <button type="button" class="small" aria-label={say("group.previous")} onClick={step(-1)}>
              ‹
            </button>
            <span>{say("group", { group: shown + 1, groups: groups.length })}</span>
            <button type="button" class="small" aria-label={say("group.next")} onClick={step(1)}>
              ›
            </button>
          </div>
        )}
      </div>
    </section>
  );
}

/** Everybody had another puzzle, so the room is shown only how many people solved theirs. */
export function PuzzleReveal({ view: { puzzlesSet, puzzlesSolved } }: { view: SpectatorView }) {
  if (puzzlesSet === 0) return <p class="rule centred">{say("puzzle.nobody")}</p>;
  return (
    <section>
      <p class="tally">
        <b>{puzzlesSolved}</b> {say("puzzle.solved", { set: puzzlesSet })}
      </p>
      <Town share={puzzlesSolved / puzzlesSet} />
      <p class="rule">{say("puzzle.own")}</p>
    </section>
  );
}
