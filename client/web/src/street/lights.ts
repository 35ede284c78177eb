import { Phase, type Progress } from "@api/game";

/** How much of the town is lit: by arrivals in the lobby, and by reports in a round. */
export function litShare({ phase, players, seats, playing, waitingFor }: Progress): number {
  if (phase === Phase.LOBBY) return players / (seats ?? players + 20);
  return phase === Phase.REPORT ? 1 - waitingFor / playing : 1;
}
