import type { DescribeServerResponse, HostService } from "@api/host";
import type { CallOptions, Client } from "@connectrpc/connect";
import { useRef, useState } from "preact/hooks";
import { persist } from "../net/calls";
import { failureText } from "../text/phrases";

/** What every part of the console works with. */
export interface Console {
  api: Client<typeof HostService>;
  server: DescribeServerResponse;
}

export interface Actor {
  /** Gives the answer, or nothing if the call failed or another was still under way. */
  act<T>(call: (options: CallOptions) => Promise<T>): Promise<T | undefined>;
  busy: boolean;
  fault: string;
}

/**
 * Makes the host's calls, one at a time. It soon gives up, since a click that took effect minutes
 * later would be a nasty surprise.
 */
export function useActor(afterwards?: () => void): Actor {
  const [state, setState] = useState({ busy: false, fault: "" });
  const busy = useRef(false);
  return {
    ...state,
    async act(call) {
      if (busy.current) return undefined;
      busy.current = true;
      setState({ busy: true, fault: "" });
      try {
        const answer = await persist(call, { tries: 5 });
        setState({ busy: false, fault: "" });
        afterwards?.();
        return answer;
      } catch (failure) {
        setState({ busy: false, fault: failureText(failure) });
        return undefined;
      } finally {
        busy.current = false;
      }
    },
  };
}
