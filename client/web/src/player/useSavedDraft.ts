import { useEffect, useRef, useState } from "preact/hooks";
import { inBrowser } from "../browser/shelf";
import { useAnswer } from "../net/useAnswer";
import { isSame, type Span } from "../street/report";
import type { OpenRound } from "./scene";

/** Long enough that a drag is saved once, and short enough for a change in the last second. */
const SETTLE_MILLIS = 300;

/** It rises through reloads too, and when the device's clock is put back. */
function nextSequence(): bigint {
  const sequence = Math.max(Date.now(), Number(inBrowser.get("draft-sequence") ?? 0) + 1);
  inBrowser.set("draft-sequence", String(sequence));
  return BigInt(sequence);
}

/**
 * Has the server keep a report that is set, so that it counts if the round closes first. Returns the one
 * that the server is known to have, and whether it has refused a later one.
 */
export function useSavedDraft({ scene, turn }: OpenRound, report: Span | undefined) {
  const { api, progress } = scene;
  const wanted = progress.venue || progress.matchStart ? undefined : report;
  const [saved, setSaved] = useState<Span | undefined>(turn.draft);
  const question = wanted && JSON.stringify(wanted);
  const { value, refusal, fresh } = useAnswer(
    question,
    (options) =>
      api
        .saveDraft({ round: progress.round, report: wanted, sequence: nextSequence() }, options)
        .then(() => wanted),
    SETTLE_MILLIS,
  );
  useEffect(() => {
    if (value) setSaved(value);
  }, [value]);

  // A hidden page's timers may never run, so it does not wait for the change to settle.
  const unsaved = useRef<Span>(undefined);
  unsaved.current = fresh && isSame(wanted, value) ? undefined : wanted;
  useEffect(() => {
    const leaving = new AbortController();
    const saveNow = () => {
      if (unsaved.current)
        api
          .saveDraft({ round: progress.round, report: unsaved.current, sequence: nextSequence() })
          .catch(() => {});
    };
    document.addEventListener("visibilitychange", () => document.hidden && saveNow(), {
      signal: leaving.signal,
    });
    addEventListener("pagehide", saveNow, { signal: leaving.signal });
    return () => leaving.abort();
  }, []);
  return { saved, refused: fresh && refusal !== undefined };
}
