import type { HostingService, HostSummary } from "@api/hosting";
import type { Client } from "@connectrpc/connect";
import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** The calls about hosts, sharing and retention, and who is making them. */
export interface Hosting {
  hosting: Client<typeof HostingService>;
  /** Absent for the administrator. */
  me: HostSummary | undefined;
}

export const HostingContext = createContext<Hosting | undefined>(undefined);

export function useHosting(): Hosting {
  const hosting = useContext(HostingContext);
  if (!hosting) throw new Error("Nobody is signed in.");
  return hosting;
}

export function timeText(millis: bigint): string {
  return new Date(Number(millis)).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
