import { Phase, type Progress } from "@api/game";
import type { SeatStatus } from "@api/host";

export type Action = "Extend" | "Rejoin link" | "Rename" | "Remove" | "Readmit" | "Erase";

/** What the host can do about a seat, in the order of its buttons. */
export function actionsFor(
  seat: SeatStatus,
  { phase, homework, asksId }: Progress,
  owned: boolean,
): Action[] {
  const over = phase === Phase.FINISHED;
  const { subject, removed, erased, seatedByServer } = seat;
  const offered: Record<Action, boolean> = {
    Extend: homework?.closesAtMillis !== undefined && !over && !removed,
    "Rejoin link": (!removed || Boolean(subject)) && !seatedByServer,
    Rename: !subject && !erased && !seatedByServer,
    Remove: !removed && !over && !subject?.receipt,
    Readmit: removed && !over && !erased && !subject,
    // During play, erasing is how an ID that somebody else took is freed.
    Erase: owned && !erased && !seatedByServer && (Boolean(subject) || over || asksId),
  };
  return (Object.keys(offered) as Action[]).filter((action) => offered[action]);
}

/** A button's name for a screen reader, which tells it from those of other rows. */
export function labelOf(action: Action, name: string): string {
  return `${action}${action === "Extend" || action === "Rejoin link" ? " for" : ""} ${name}`;
}
