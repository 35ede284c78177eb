import type { Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { useEffect, useState } from "preact/hooks";
import { Stepper } from "../parts/Stepper";
import { GroupPicture } from "../street/GroupPicture";
import { StagePicker } from "../street/StagePicker";
import { caption, Stage, useStages } from "../street/stages";

/** One group at a time, large. A presenter's clicker steps through them. */
export function Reveal({ view: { groups, rules }, progress }: { view: SpectatorView; progress: Progress }) {
  const [stage, setStage] = useStages(progress.millisAllowed, progress.millisLeft);
  // Another group each round, so that more of the room sees its own.
  const [shown, setShown] = useState(((progress.round - 1) % groups.length) + 1);
  useEffect(() => {
    function step({ key }: KeyboardEvent) {
      const by = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 }[key];
      if (by) setShown((now) => ((now - 1 + by + groups.length) % groups.length) + 1);
    }
    addEventListener("keydown", step);
    return () => removeEventListener("keydown", step);
  }, [groups.length]);
  const group = groups[shown - 1];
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
        {groups.length > 1 && stage >= Stage.Facility && (
          <span class="soft">Marks on the road are other groups’ facilities.</span>
        )}
      </p>
      <div class="spread">
        <StagePicker stage={stage} onPick={setStage} />
        {groups.length > 1 && <Stepper noun="Group" value={shown} count={groups.length} onStep={setShown} />}
      </div>
    </section>
  );
}
