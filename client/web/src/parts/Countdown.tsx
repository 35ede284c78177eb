import type { Progress } from "@api/game";
import { useEffect, useState } from "preact/hooks";
import { announce } from "../browser/announce";
import { t } from "../text/messages";

const HURRY_SECONDS = 10;

/** The time left by the server's clock, counted on from when its view came. */
export function Countdown({ progress, at, warn }: { progress: Progress; at: number; warn?: boolean }) {
  const [, redraw] = useState(0);
  const { millisLeft, millisAllowed, paused } = progress;

  const left =
    millisLeft === undefined ? undefined : Math.max(0, millisLeft - (paused ? 0 : performance.now() - at));
  const seconds = Math.ceil((left ?? Infinity) / 1000);
  useEffect(() => {
    if (!left || paused) return;
    const timer = setTimeout(() => redraw(performance.now()), (left % 1000) + 10);
    return () => clearTimeout(timer);
  });
  const hurry = Boolean(warn) && !paused && seconds <= HURRY_SECONDS;
  useEffect(() => {
    if (hurry) announce(t("hurry"));
  }, [hurry]);

  if (left === undefined) return paused ? <span class="countdown">{t("paused")}</span> : null;
  return (
    <span class={hurry ? "countdown hurry" : "countdown"}>
      {paused && <span>{t("paused")}</span>}
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx={10} cy={10} r={8} />
        <circle
          class="left"
          cx={10}
          cy={10}
          r={8}
          pathLength={1}
          stroke-dasharray={`${left / (millisAllowed || 1)} 1`}
        />
      </svg>
      <span role="timer" translate={false} aria-label={t("timeLeft")}>
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")}
      </span>
    </span>
  );
}
