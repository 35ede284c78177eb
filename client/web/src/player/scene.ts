import type { Progress, Rules } from "@api/game";
import type { PlayerService, PlayerView } from "@api/player";
import type { Client } from "@connectrpc/connect";

/** What every one of a player's screens is drawn from. */
export interface Scene {
  api: Client<typeof PlayerService>;
  view: PlayerView;
  progress: Progress;
  rules: Rules;
  refresh(): void;
}
