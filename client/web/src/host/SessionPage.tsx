import { Phase, Venue } from "@api/game";
import type { HostView } from "@api/host";
import { Code } from "@connectrpc/connect";
import { useMemo, useState } from "preact/hooks";
import { BASE } from "../browser/home";
import { inBrowser } from "../browser/shelf";
import type { Feed } from "../net/Follower";
import { useAnswer } from "../net/useAnswer";
import { useLive } from "../net/useLive";
import { Debrief } from "../parts/Debrief";
import { Notice } from "../parts/Notice";
import { Offline } from "../parts/Offline";

import { Controls } from "./Controls";
import type { Console } from "./console";
import { Data } from "./Data";
import { Monitor } from "./experiment/Monitor";
import { Recruiting } from "./experiment/Recruiting";
import { Handout } from "./homework/Handout";
import { Overview } from "./homework/Overview";
import { useHosting } from "./hosts/hosting";
import { SharingCard } from "./hosts/SharingCard";
import { Invitation, projectorLink } from "./Invitation";
import { Players } from "./players/Players";
import { chosenAddress, Reachability } from "./Reachability";
import { Replay } from "./Replay";
import type { Session } from "./session";

export function SessionPage({ api, server, code }: Console & { code: string }) {
  const feed = useMemo<Feed<HostView>>(
    () => ({
      stream: (options) => api.watchSession({ code }, options),
      poll: (options) => api.getSession({ code }, options),
    }),
    [api, code],
  );
  const { view, at, offline, refusal, refresh } = useLive(feed);
  const [picked, setPicked] = useState(() => inBrowser.get("address"));
  const { hosting } = useHosting();
  const [shares, setShares] = useState(0);
  const sharing = useAnswer(`${code}/${shares}`, (options) => hosting.getSharing({ code }, options)).value
    ?.sharing;
  const owned = sharing?.owned ?? true;

  if (refusal) {
    return (
      <Notice title={`Session ${code} cannot be opened`}>
        <p>{refusal.rawMessage}</p>
        {refusal.code === Code.DataLoss && <Data api={api} code={code} deletable={owned} setAside />}
      </Notice>
    );
  }
  if (!view?.progress)
    return <Notice title={offline ? "The server cannot be reached. Trying again…" : "Connecting…"} />;

  const address = chosenAddress(server, picked);
  const experiment = view.progress.venue !== Venue.UNSPECIFIED;
  const session: Session = { api, server, code, view, progress: view.progress, address, owned, refresh };
  const over = view.progress.phase === Phase.FINISHED;
  const { homework } = view.progress;
  function pick(url: string) {
    inBrowser.set("address", url);
    setPicked(url);
  }

  return (
    <main class="stack wide">
      <Offline shown={offline} />
      <div class="spread">
        <h1>
          <bdi>{view.progress.title || "Session"}</bdi> <span class="code soft">{code}</span>
        </h1>
        {!experiment && (
          <a class="button" href={projectorLink(session, BASE)} target="_blank" rel="noreferrer">
            Open the projector
          </a>
        )}
      </div>
      {!over && <Reachability server={server} />}
      {view.warnings.map((warning) => (
        <p key={warning} class="callout">
          {warning}
        </p>
      ))}
      <div class="columns">
        <div class="stack">
          {experiment ? (
            <Monitor session={session} at={at} />
          ) : homework ? (
            <Overview session={session} times={homework} />
          ) : (
            <Controls session={session} at={at} />
          )}
          {(!over || homework) && <Players session={session} />}
          {view.roundsScored > 0 && <Replay session={session} scored={view.roundsScored} />}
          {view.debrief.length > 0 && (
            <section class="card stack" aria-label="Debrief">
              <h2>Debrief</h2>
              <Debrief blocks={view.debrief} />
            </section>
          )}
          {over && !homework && <Players session={session} />}
        </div>
        <div class="stack">
          {!over &&
            (experiment ? (
              <Recruiting session={session} onPick={pick} />
            ) : homework ? (
              <Handout session={session} onPick={pick} />
            ) : (
              <Invitation session={session} onPick={pick} />
            ))}
          <Data api={api} code={code} deletable={over && owned} />
          {sharing && !sharing.alone && (
            <SharingCard code={code} sharing={sharing} onChange={() => setShares((count) => count + 1)} />
          )}
        </div>
      </div>
    </main>
  );
}
