import { Phase } from "@api/game";
import { PlayerService, type PlayerView } from "@api/player";
import { Code } from "@connectrpc/connect";
import { useEffect, useMemo } from "preact/hooks";
import { connect } from "../net/calls";
import type { Feed } from "../net/Follower";
import { useLive } from "../net/useLive";
import { Countdown } from "../parts/Countdown";
import { Notice } from "../parts/Notice";
import { Offline } from "../parts/Offline";
import { t } from "../text/messages";
import { Final } from "./Final";
import { History } from "./History";
import { Lobby } from "./Lobby";
import { Reveal } from "./Reveal";
import type { Scene } from "./scene";
import { Turn } from "./Turn";

export function Game({ code, token, onLost }: { code: string; token: string; onLost: () => void }) {
  const api = useMemo(() => connect(PlayerService, token), [token]);
  const feed = useMemo<Feed<PlayerView>>(
    () => ({ stream: (options) => api.watch({}, options), poll: (options) => api.getView({}, options) }),
    [api],
  );
  const { view, at, offline, refusal, refresh } = useLive(feed);
  const lost = refusal?.code === Code.Unauthenticated;
  useEffect(() => {
    if (lost) onLost();
  }, [lost]);

  if (refusal || view?.removed) {
    return (
      <Notice title={t(lost ? "seat.lost" : refusal ? "seat.fault" : "seat.removed")}>
        <p>{lost ? t("seat.lostWhy") : (refusal?.rawMessage ?? t("seat.removedWhy"))}</p>
        <a class="button" href="/">
          {t("join.another")}
        </a>
      </Notice>
    );
  }
  if (!view?.progress || !view.rules) return <Notice title={t(offline ? "offline" : "connecting")} />;

  const { progress, rules } = view;
  const scene: Scene = { api, view, progress, rules, refresh };
  const running = progress.phase === Phase.REPORT || progress.phase === Phase.REVEAL;
  return (
    <>
      <Offline shown={offline} />
      <header class="top">
        <div>
          <b>{running ? t("round", { round: progress.round, rounds: progress.rounds }) : code}</b>
          <small>
            <bdi>{view.name}</bdi>
            {view.rank > 0 && progress.phase !== Phase.REVEAL && (
              <span>{t("points", { points: view.points })}</span>
            )}
          </small>
        </div>
        <Countdown
          progress={progress}
          at={at}
          warn={progress.phase === Phase.REPORT && view.turn && !view.turn.report}
        />
      </header>
      <main class="stack">
        <Screen key={`${progress.round}/${progress.phase}`} scene={scene} />
        {view.lastResult && <History scene={scene} />}
      </main>
    </>
  );
}

function Screen({ scene }: { scene: Scene }) {
  const { turn, lastResult } = scene.view;
  if (scene.progress.phase === Phase.FINISHED) return <Final scene={scene} />;
  if (!turn?.known) return <Lobby scene={scene} />;
  if (scene.progress.phase === Phase.REVEAL && lastResult)
    return <Reveal scene={scene} result={lastResult} />;
  return <Turn scene={scene} turn={turn} known={turn.known} />;
}
