import { useMemo } from "preact/hooks";
import { randomKey } from "../../browser/secrets";
import { type Console, useActor } from "../console";

interface Creation {
  /** Makes the session and goes to its page. */
  create(file: string, attachments?: Record<string, Uint8Array>): Promise<void>;
  busy: boolean;
  fault: string;
}

export function useCreation(api: Console["api"]): Creation {
  const { act, busy, fault } = useActor();
  // A click that is repeated after a lost answer must find the session that the first one made.
  const requestIds = useMemo(() => new Map<string, string>(), []);
  return {
    busy,
    fault,
    async create(file, attachments) {
      const requestId = requestIds.get(file) ?? randomKey();
      requestIds.set(file, requestId);
      const answer = await act((options) => api.createSession({ file, attachments, requestId }, options));
      const code = answer?.view?.progress?.code;
      if (code) location.hash = `session=${code}`;
    },
  };
}
