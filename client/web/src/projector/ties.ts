import type { Standing } from "@api/game";
import type { SpectatorView } from "@api/spectator";

/** How many of each kind the server lists; see Leaderboard in game.proto. */
const LISTED = { people: 10, bots: 3 };

/** One place on the podium. */
export interface Step {
  rank: number;
  points: number;
  names: string[];
  /** Whether people who are not listed may share it. */
  open: boolean;
}

/** Whether the server's list may have ended in the middle of a tie. */
export function mayBeCut({ leaderboard, progress }: SpectatorView, kind: "people" | "bots"): boolean {
  if (!leaderboard || !progress) return false;
  const { people, bots } = leaderboard;
  return leaderboard[kind].length === LISTED[kind] && progress.players > people.length + bots.length;
}

/** The places up to the third. Two firsts are followed by a third, and three by nobody. */
export function stepsOf(people: Standing[], cut: boolean): Step[] {
  return [1, 2, 3].flatMap((rank) => {
    const level = people.filter((standing) => standing.rank === rank);
    const [first] = level;
    const open = cut && people[people.length - 1]?.rank === rank;
    return first ? [{ rank, points: first.points, names: level.map(({ name }) => name), open }] : [];
  });
}
