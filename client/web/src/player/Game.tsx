import { Stage } from "@api/experiment";
import { Phase, Venue } from "@api/game";
import { PlayerService, type PlayerView } from "@api/player";
import { Code } from "@connectrpc/connect";
import { useEffect, useMemo } from "preact/hooks";
import { forbidTranslation } from "../browser/translator";
import { connect } from "../net/calls";
import type { Feed } from "../net/Follower";
import { useLive } from "../net/useLive";
import { Countdown } from "../parts/Countdown";
import { Notice } from "../parts/Notice";
import { Offline } from "../parts/Offline";
import { Subject } from "../subject/lazily";
import { setSchoolWording, t } from "../text/messages";
import { useLanguage } from "../text/useLanguage";
import { Final } from "./Final";
import { History } from "./History";
import { Lobby } from "./Lobby";
import { Reveal } from "./Reveal";
import type { Scene } from "./scene";
import { Turn } from "./Turn";
import { Whose } from "./Whose";

interface Props {
  token: string;
  /** Called when there will be no more screens, with whether the seat is lost. */
  onEnd: (lost: boolean) => void;
  /** Who took the seat, and how somebody else gets to one of their own. */
  owner?: { id: string; leave: () => void };
}

/** One seat's screens. */
export function Game({ token, onEnd, owner }: Props) {
  const api = useMemo(() => connect(PlayerService, token), [token]);
  const feed = useMemo<Feed<PlayerView>>(
    () => ({ stream: (options) => api.watch({}, options), poll: (options) => api.getView({}, options) }),
    [api],
  );
  const { view, at, offline, refusal, refresh } = useLive(feed);
  const inLanguage = useLanguage(view?.progress?.language);
  const lost = refusal?.code === Code.Unauthenticated;
  const ended = refusal !== undefined || view?.progress?.phase === Phase.FINISHED;
  useEffect(() => {
    if (ended) onEnd(lost);
  }, [ended]);

  if (refusal || (view?.removed && !view.subject)) {
    return (
      <Notice title={t(lost ? "seat.lost" : refusal ? "seat.fault" : "seat.removed")}>
        <p>{lost ? t("seat.lostWhy") : (refusal?.rawMessage ?? t("seat.removedWhy"))}</p>
        <a class="button" href="/">
          {t("join.another")}
        </a>
      </Notice>
    );
  }
  if (!view?.progress || !inLanguage) return <Notice title={t(offline ? "offline" : "connecting")} />;

  const { progress, rules, subject } = view;
  const scene =
    rules && (!subject || subject.stage === Stage.PLAYING)
      ? { api, view, progress, rules, refresh }
      : undefined;
  const running = progress.phase === Phase.REPORT || progress.phase === Phase.REVEAL;
  if (rules) setSchoolWording(rules.schoolWording);
  if (progress.venue) forbidTranslation();
  const whose = owner && progress.venue === Venue.ONLINE && (
    <Whose id={owner.id || view.name} onOther={owner.leave} />
  );
  return (
    <>
      <Offline shown={offline} />
      <header class="top">
        <div>
          <b>
            {running
              ? t("round", { round: progress.round, rounds: progress.rounds })
              : subject
                ? progress.title
                : progress.code}
          </b>
          <small>
            {subject ? running && rules?.practice && <span>{t("practice")}</span> : <bdi>{view.name}</bdi>}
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
        {!scene && whose}
        {scene ? (
          <Screen key={`${progress.round}/${progress.phase}`} scene={scene} />
        ) : (
          <Subject screen="Path" seat={{ api, view, progress, refresh }} />
        )}
        {scene && view.lastResult && <History scene={scene} />}
        {scene && whose}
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
