import { randomKey } from "../browser/secrets";

/**
 * Over HTTP/1.1 a browser opens six connections to a host, for all its tabs, and a stream holds one
 * for as long as it lasts. So only a tab that holds one of a few leases streams; the others poll.
 */
const SLOTS = [0, 1, 2].map((slot) => `whereabouts/stream/${slot}`);
const LASTS_MILLIS = 10_000;
const me = randomKey();

const isMine = (slot: string) => localStorage.getItem(slot)?.startsWith(me) === true;

function isFree(slot: string): boolean {
  const renewed = Number(localStorage.getItem(slot)?.slice(me.length));
  return !(Math.abs(Date.now() - renewed) < LASTS_MILLIS);
}

function isMultiplexed(): boolean {
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return /^h[23]/.test(page?.nextHopProtocol ?? "");
}

/** Takes or renews a lease. Two tabs can take the same one; the loser learns it when it next asks. */
export function holdLease(): boolean {
  if (isMultiplexed()) return true;
  try {
    // A hidden tab may be frozen at any time, and would keep its connection.
    const slot = document.hidden ? undefined : (SLOTS.find(isMine) ?? SLOTS.find(isFree));
    if (slot) localStorage.setItem(slot, me + Date.now());
    else dropLease();
    return slot !== undefined;
  } catch {
    return false;
  }
}

export function dropLease(): void {
  try {
    for (const slot of SLOTS.filter(isMine)) localStorage.removeItem(slot);
  } catch {
    // Without storage no lease was held.
  }
}
