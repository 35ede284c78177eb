import type { Progress, Rules } from "@api/game";
import type { PlayerService, PlayerView, Turn } from "@api/player";
import type { Client } from "@connectrpc/connect";
import type { Span } from "../street/report";
import { t } from "../text/messages";

/** What every one of a player's screens is drawn from. */
export interface Seat {
  api: Client<typeof PlayerService>;
  view: PlayerView;
  progress: Progress;
  refresh(): void;
}

/** A seat at a game. A subject has no rules until they are in a group. */
export interface Scene extends Seat {
  rules: Rules;
}

/** A round that the player has been dealt into. */
export interface OpenRound {
  scene: Scene;
  turn: Turn;
  known: Span;
}

/** Only a subject is paid. */
export function practiceText(view: PlayerView): string {
  return t(view.subject ? "practice" : "practice.class");
}

/** The rank among people or, where the view has only that, among everybody. */
export function rankOf({ rank, ranked, rankInKind, rankedInKind }: PlayerView) {
  if (rankInKind > 0) return { rank: rankInKind, ranked: rankedInKind };
  return rank > 0 ? { rank, ranked } : undefined;
}
