import type { CallOptions, ConnectError } from "@connectrpc/connect";
import { useEffect, useState } from "preact/hooks";
import { isRefusal, pause, persist } from "./calls";

export interface Answer<T> {
  /** The latest answer. It stays while the next is awaited, so that nothing flickers. */
  value?: T;
  refusal?: ConnectError;
  /** Whether the answer is to the question now being asked. */
  fresh: boolean;
}

/** Makes a call, and makes it again whenever the question, which names its arguments, changes. */
export function useAnswer<T>(
  question: string | undefined,
  call: (options: CallOptions) => Promise<T>,
  settleMillis = 0,
): Answer<T> {
  const [answer, setAnswer] = useState<{ to?: string; value?: T; refusal?: ConnectError }>({});
  useEffect(() => {
    if (question === undefined) return;
    const asking = new AbortController();
    const { signal } = asking;
    // A call under way is left to end, since aborting it would cost its connection.
    pause(settleMillis, signal)
      .then(() =>
        persist((options) => (signal.aborted ? Promise.reject() : call({ ...options, signal: undefined })), {
          signal,
        }),
      )
      .then(
        (value) => signal.aborted || setAnswer({ to: question, value }),
        (failure) => !signal.aborted && isRefusal(failure) && setAnswer({ to: question, refusal: failure }),
      );
    return () => asking.abort();
  }, [question]);
  return { value: answer.value, refusal: answer.refusal, fresh: answer.to === question };
}
