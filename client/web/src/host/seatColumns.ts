import { Outcome, Stage } from "@api/experiment";
import { Phase } from "@api/game";
import type { HostView, SeatStatus } from "@api/host";
import { brief } from "../text/numbers";

export type SeatColumn = [heading: string, cell: (seat: SeatStatus) => string | number | undefined];

export const PLAYER_COLUMNS: SeatColumn[] = [
  ["Group", (seat) => seat.group || ""],
  ["Missed", (seat) => seat.timeouts || ""],
  ["Points", (seat) => brief(seat.points)],
  ["Rank", (seat) => seat.rank || ""],
];

export const SUBJECT_COLUMNS: SeatColumn[] = [
  ["Treatment", ({ subject }) => subject?.treatment],
  ["Group", ({ subject }) => subject?.matchingGroup || ""],
  ["Quiz tries", ({ subject }) => subject?.quizAttempts || ""],
  ["Missed", (seat) => seat.timeouts || ""],
  ["Pay", ({ subject }) => subject?.receipt?.total],
];

const spelt = (constant = "") => constant.toLowerCase().replace("_", " ");

/** What a seat is doing. Somebody who is gone is shown so first, since that is what a host can mend. */
export function stateOf(seat: SeatStatus, view: HostView): string {
  const { subject } = seat;
  if (subject?.stage === Stage.DONE) return spelt(Outcome[subject.receipt?.outcome ?? 0]);
  if (subject && subject.stage !== Stage.PLAYING)
    return `${seat.connected ? "" : "gone from "}${spelt(Stage[subject.stage])}`;
  const phase = (subject ? view.matchingGroups[subject.matchingGroup - 1] : view)?.progress?.phase;
  if (seat.removed) return "removed";
  if (phase === Phase.FINISHED) return "finished";
  if (!seat.connected && !seat.seatedByServer) return "gone";
  if (phase === Phase.LOBBY || seat.group === 0) return "connected";
  if (phase === Phase.REPORT) return seat.awaited ? "deciding" : "reported";
  return seat.awaited ? "looking" : "ready";
}
