import type { Progress, Rules } from "@api/game";
import type { PlayerService, PlayerView } from "@api/player";
import type { Client } from "@connectrpc/connect";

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
