import type { PlayerView } from "@api/player";
import { Fold } from "../parts/Fold";
import { t } from "../text/messages";

/** A student's ID and resume code. Signing out is beside the code, since coming back will need it. */
export function Resume({ view, onLeave }: { view: PlayerView; onLeave?: () => void }) {
  return (
    <Fold title={t("resume.title")} open={view.progress?.homework && !view.lastResult}>
      <div class="stack">
        <b class="completion">{view.resumeCode}</b>
        <p>{t("resume.how")}</p>
        <p class="whose">
          <span>
            {t("seat.whose")} <bdi>{view.ownId}</bdi>
          </span>
        </p>
        {onLeave && (
          <button type="button" onClick={onLeave}>
            {t("resume.leave")}
          </button>
        )}
      </div>
    </Fold>
  );
}
