import { Outcome, Stage } from "@api/experiment";
import { type HomeworkTimes, Phase } from "@api/game";
import type { HostView, SeatStatus } from "@api/host";
import { brief } from "../../text/numbers";
import { timeText } from "../homework/times";

export type SeatColumn = [heading: string, cell: (seat: SeatStatus) => string | number | undefined];

const MISSED: SeatColumn = ["Missed", (seat) => seat.timeouts || ""];
const POINTS: SeatColumn = ["Points", (seat) => brief(seat.points)];
const PUZZLES: SeatColumn = ["Puzzles solved", (seat) => seat.puzzlesSolved];

/** The columns that follow a seat's name and state. */
export function columnsOf({ progress, seats, debrief }: HostView): SeatColumn[] {
  if (progress?.venue) {
    return [
      ["Treatment", ({ subject }) => subject?.treatment],
      ["Group", ({ subject }) => subject?.matchingGroup || ""],
      ["Quiz tries", ({ subject }) => subject?.quizAttempts || ""],
      MISSED,
      ["Pay", ({ subject }) => subject?.receipt?.total],
    ];
  }
  const puzzles = debrief.some(({ rules }) => rules?.puzzles) ? [PUZZLES] : [];
  if (progress?.homework)
    return [["Played", (seat) => `${seat.roundsPlayed} of ${progress.rounds}`], ...puzzles, POINTS];
  const ranks = ranksInKind(seats);
  const rankOf = ({ seat, bot }: SeatStatus) =>
    ranks.has(seat) ? `${ranks.get(seat)}${bot ? " among bots" : ""}` : "";
  return [["Group", (seat) => seat.group || ""], MISSED, ...puzzles, POINTS, ["Rank", rankOf]];
}

/** By seat: a person's rank among people, and a bot's among bots. Ties stay ties. */
export function ranksInKind(seats: SeatStatus[]): Map<number, number> {
  const ranks = new Map<number, number>();
  for (const bot of [false, true]) {
    const order = seats.filter((seat) => seat.rank > 0 && seat.bot === bot).sort(byRank);
    let place = 0;
    order.forEach(({ seat, rank }, index) => {
      if (rank !== order[index - 1]?.rank) place = index + 1;
      ranks.set(seat, place);
    });
  }
  return ranks;
}

/** People before bots, and the best of each first. */
export function byRank(one: SeatStatus, other: SeatStatus): number {
  const place = ({ rank }: SeatStatus) => rank || Number.MAX_SAFE_INTEGER;
  return Number(one.bot) - Number(other.bot) || place(one) - place(other);
}

/** Whether a student has been through all of the homework. */
export function isDone(seat: SeatStatus, view: HostView): boolean {
  return seat.roundsPlayed + seat.timeouts === view.progress?.rounds;
}

/** The later of a student's own closing time and everybody's. */
export function closingTimeOf(seat: SeatStatus, { closesAtMillis }: HomeworkTimes): bigint | undefined {
  const own = seat.extendedUntilMillis;
  return own && closesAtMillis && own > closesAtMillis ? own : closesAtMillis;
}

/** Empty unless the student has longer than everybody. */
export function extensionOf(seat: SeatStatus, { progress }: HostView): string {
  const times = progress?.homework;
  const closes = times && closingTimeOf(seat, times);
  return closes && closes !== times.closesAtMillis ? `extended to ${timeText(closes, times.timeZone)}` : "";
}

const spelt = (constant = "") => constant.toLowerCase().replace("_", " ");

/** What a seat is doing. Somebody who is gone is shown so first, since that is what a host can mend. */
export function stateOf(seat: SeatStatus, view: HostView): string {
  const { subject } = seat;
  if (subject?.stage === Stage.DONE) return spelt(Outcome[subject.receipt?.outcome ?? 0]);
  if (subject && subject.stage !== Stage.PLAYING)
    return `${seat.connected ? "" : "gone from "}${spelt(Stage[subject.stage])}`;
  const phase = (subject ? view.matchingGroups[subject.matchingGroup - 1] : view)?.progress?.phase;
  if (seat.removed) return "removed";
  // Students come and go all week, so being away is no news.
  if (view.progress?.homework)
    return isDone(seat, view) ? "done" : seat.roundsPlayed ? "partway" : "not begun";
  if (phase === Phase.FINISHED) return "finished";
  if (!seat.connected && !seat.seatedByServer) return "gone";
  if (phase === Phase.LOBBY || phase === Phase.EXPLAIN || seat.group === 0) return "connected";
  if (phase === Phase.REPORT) return seat.awaited ? "deciding" : "reported";
  return seat.awaited ? "looking" : "ready";
}
