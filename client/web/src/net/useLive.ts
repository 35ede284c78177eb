import type { ConnectError } from "@connectrpc/connect";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Feed, Follower, type View } from "./Follower";

export interface Live<V> {
  view?: V;
  /** When the view came, by the steady clock. The device's own time of day is never used. */
  at: number;
  offline: boolean | "waiting";
  refusal?: ConnectError;
  refresh(): void;
}

/** The newest view of a feed, which must stay the same from one render to the next. */
export function useLive<V extends View>(feed: Feed<V>): Live<V> {
  const [state, setState] = useState<Omit<Live<V>, "refresh">>({ at: 0, offline: false });
  const follower = useRef<Follower<V>>(null);
  useEffect(() => {
    const own = new Follower(feed, {
      onView: (view) => setState({ view, at: performance.now(), offline: false }),
      onOffline: (waiting) => setState((known) => ({ ...known, offline: !waiting || "waiting" })),
      onRefusal: (refusal) => setState({ at: 0, offline: false, refusal }),
    });
    follower.current = own;
    return () => own.stop();
  }, [feed]);
  return { ...state, refresh: () => follower.current?.refresh() };
}
