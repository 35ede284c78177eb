import { t } from "../text/messages";
import { DIAMOND } from "./marks";
import { Stage } from "./stages";

/** The legend of a reveal, which also goes back to any of its stages. */
export function StagePicker({ stage, onPick }: { stage: Stage; onPick: (stage: Stage) => void }) {
  const keys = [
    [Stage.Reports, t("key.reports"), <rect class="bar theirs" x={-8} y={-4} width={16} height={8} rx={2} />],
    [Stage.Votes, t("key.votes"), <path class="vote" d={DIAMOND} />],
    [Stage.Facility, t("key.facility"), <path class="key-hall" d="M-6 7V-1h-2L0-8l8 7h-2v8z" />],
    [Stage.Locations, t("key.locations"), <circle class="location" r={5.5} />],
  ] as const;
  return (
    <div class="stages">
      {keys.map(([own, name, icon]) => (
        <button
          key={own}
          type="button"
          class={own <= stage ? "reached" : ""}
          aria-pressed={own === stage}
          onClick={() => onPick(own)}
        >
          <svg viewBox="-9 -9 18 18" aria-hidden="true">
            {icon}
          </svg>
          {name}
        </button>
      ))}
    </div>
  );
}
