import type { CallOptions } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { persist } from "../net/calls";
import type { Seat } from "../player/scene";
import { failureText } from "../text/phrases";

/** Takes a step along the path, trying for as long as it takes. */
export function useStep({ refresh }: Seat) {
  const [state, setState] = useState({ busy: false, fault: "" });
  async function take(call: (options: CallOptions) => Promise<unknown>): Promise<void> {
    if (state.busy) return;
    setState({ busy: true, fault: "" });
    const fault = await persist(call).then(() => "", failureText);
    setState({ busy: false, fault });
    refresh();
  }
  return { ...state, take };
}
