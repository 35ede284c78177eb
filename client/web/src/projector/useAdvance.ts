import { Phase, type Progress } from "@api/game";
import { HostService } from "@api/host";
import { Code } from "@connectrpc/connect";
import { useEffect, useState } from "preact/hooks";
import { inBrowser } from "../browser/shelf";
import { connect, isRefusal, persist } from "../net/calls";
import { failureText } from "../text/phrases";
import { say } from "../text/projector";

const NOTICE_MILLIS = 6_000;

/** A second press that comes sooner is a bounce or a double click, and confirms nothing. */
const CONFIRM_AFTER_MILLIS = 600;

export interface Advance {
  /** What the next press does, or where to go on instead. */
  label: string;
  notice?: string;
  press(): void;
  dismiss(): void;
}

/**
 * Ends the phase on show. The spectator token grants no control, so this takes the host key that the
 * console keeps in the same browser. An open round is closed only by a second press.
 */
export function useAdvance({ code, round, rounds, phase, players, waitingFor }: Progress): Advance {
  const key = useHostKey();
  const moment = `${round}/${phase}`;
  const [latest, setNotice] = useState<{ moment: string; text?: string; askedAt?: number }>();
  const notice = latest?.moment === moment ? latest : undefined;
  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), NOTICE_MILLIS);
    return () => clearTimeout(timer);
  }, [latest]);
  const tell = (text: string) => setNotice({ moment, text });

  function press() {
    if (!key) return tell(say("clicker.noKey"));
    if (phase === Phase.LOBBY && players === 0) return tell(say("clicker.nobody"));
    if (phase === Phase.REPORT) {
      if (notice?.askedAt === undefined) return setNotice({ moment, askedAt: performance.now() });
      if (performance.now() - notice.askedAt < CONFIRM_AFTER_MILLIS) return;
    }
    setNotice(undefined);
    // The server ignores a call for a phase that is over, so a repeat skips nothing.
    persist((options) => connect(HostService, key).advanceSession({ code, round, phase }, options), {
      tries: 3,
    }).catch((failure) =>
      tell(isRefusal(failure, Code.Unauthenticated) ? say("clicker.noKey") : failureText(failure)),
    );
  }

  function label() {
    if (!key) return say("next.console");
    if (phase === Phase.LOBBY) return say("next.start");
    if (phase === Phase.REPORT) return say("next.close");
    if (phase === Phase.EXPLAIN) return say("next.play");
    return say(round === rounds ? "next.finish" : "next.round");
  }

  return {
    label: label(),
    notice: notice?.askedAt === undefined ? notice?.text : say("clicker.confirm", { count: waitingFor }),
    press,
    dismiss: () => setNotice(undefined),
  };
}

/** It follows the console's signing in and out. */
function useHostKey(): string | undefined {
  const [key, setKey] = useState(inBrowser.get("host-key"));
  useEffect(() => {
    const follow = () => setKey(inBrowser.get("host-key"));
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);
  return key;
}
