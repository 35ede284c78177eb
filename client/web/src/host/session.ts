import type { Progress } from "@api/game";
import type { HostView } from "@api/host";
import type { Console } from "./console";

/** What every part of a session's page is drawn from. */
export interface Session extends Console {
  code: string;
  view: HostView;
  progress: Progress;
  /** The server's address in links for players. */
  address: string;
  /** False for a colleague whom it is shared with. */
  owned: boolean;
  refresh(): void;
}
