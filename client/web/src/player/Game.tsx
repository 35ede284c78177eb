import { Stage } from "@api/experiment";
import { Phase, Venue } from "@api/game";
import { PlayerService, type PlayerView } from "@api/player";
import { Code } from "@connectrpc/connect";
import { useEffect, useMemo } from "preact/hooks";
import { BASE } from "../browser/home";
import { forbidTranslation } from "../browser/translator";
import { connect } from "../net/calls";
import type { Feed } from "../net/Follower";
import { useLive } from "../net/useLive";
import { Countdown } from "../parts/Countdown";
import { Notice } from "../parts/Notice";
import { Offline } from "../parts/Offline";

import { setSchoolWording, t } from "../text/messages";
import { pointsText } from "../text/phrases";
import { useLanguage } from "../text/useLanguage";
import { Explain } from "./Explain";
import { Final } from "./Final";
import { Lobby } from "./Lobby";
import { useHomeworkScreens, useSubjectScreens } from "./lazily";
import { Missed } from "./Missed";
import { Resume } from "./Resume";
import { History } from "./result/History";
import { Reveal } from "./result/Reveal";
import { practiceText, type Scene } from "./scene";
import { Turn } from "./Turn";
import { Whose } from "./Whose";

interface Props {
  token: string;
  /** Called when there will be no more screens, with whether the seat is lost. */
  onEnd: (lost: boolean) => void;
  /** Makes way for somebody else to take a seat of their own. */
  onLeave?: () => void;
}

/** One seat's screens. */
export function Game({ token, onEnd, onLeave }: Props) {
  const api = useMemo(() => connect(PlayerService, token), [token]);
  const feed = useMemo<Feed<PlayerView>>(
    () => ({ stream: (options) => api.watch({}, options), poll: (options) => api.getView({}, options) }),
    [api],
  );
  const { view, at, offline, refusal, refresh } = useLive(feed);
  const inLanguage = useLanguage(view?.progress?.language);
  const seat = view?.progress && { api, view, progress: view.progress, refresh };
  const subjectScreens = useSubjectScreens(view?.subject && seat);
  const homeworkScreens = useHomeworkScreens(view?.progress?.homework && seat);
  const lost = refusal?.code === Code.Unauthenticated;
  const ended = refusal !== undefined || view?.progress?.phase === Phase.FINISHED;
  useEffect(() => {
    if (ended) onEnd(lost);
  }, [ended]);

  if (refusal || (view?.removed && !view.subject)) {
    return (
      <Notice title={t(lost ? "seat.lost" : refusal ? "seat.fault" : "seat.removed")}>
        <p>{lost ? t("seat.lostWhy") : (refusal?.rawMessage ?? t("seat.removedWhy"))}</p>
        {!refusal && !ended && <p>{t("seat.readmit")}</p>}
        <a class="button" href={`${BASE}/`}>
          {t("join.another")}
        </a>
      </Notice>
    );
  }
  if (!view || !seat || !inLanguage || (seat.progress.homework && !homeworkScreens))
    return <Notice title={t(offline ? "offline" : "connecting")} />;

  const { progress } = seat;
  const { rules, subject } = view;
  const scene = rules && (!subject || subject.stage === Stage.PLAYING) ? { ...seat, rules } : undefined;
  const running = progress.phase === Phase.REPORT || progress.phase === Phase.REVEAL;
  if (rules) setSchoolWording(rules.schoolWording);
  if (progress.venue) forbidTranslation();
  const whose = onLeave && progress.venue === Venue.ONLINE && (
    <Whose id={view.ownId || view.name} onOther={onLeave} />
  );
  const screen = scene && <Screen key={`${progress.round}/${progress.phase}`} scene={scene} />;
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
            {running && rules?.practice ? (
              <span>{practiceText(view)}</span>
            ) : (
              !subject && <bdi>{view.name}</bdi>
            )}
            {!subject && view.lastResult && progress.phase !== Phase.REVEAL && (
              <span>{pointsText(view.points)}</span>
            )}
          </small>
        </div>
        <Countdown
          progress={progress}
          at={at}
          warn={
            subject?.priceList !== undefined ||
            (progress.phase === Phase.REPORT && view.turn && !view.turn.report)
          }
        />
      </header>
      <main class="stack">
        {!scene && whose}
        {scene && <Missed scene={scene} />}
        {!scene ? (
          subjectScreens && <subjectScreens.Path seat={seat} />
        ) : homeworkScreens && progress.homework ? (
          <homeworkScreens.Homework scene={scene} times={progress.homework}>
            {screen}
          </homeworkScreens.Homework>
        ) : (
          screen
        )}
        {scene && view.lastResult && <History scene={scene} />}
        {view.resumeCode && <Resume key={String(!view.lastResult)} view={view} onLeave={onLeave} />}
        {scene && whose}
      </main>
    </>
  );
}

function Screen({ scene }: { scene: Scene }) {
  const { turn, lastResult } = scene.view;
  if (scene.progress.phase === Phase.FINISHED) return <Final scene={scene} />;
  if (scene.progress.phase === Phase.EXPLAIN) return <Explain scene={scene} />;
  if (!turn?.known) return <Lobby scene={scene} />;
  if (scene.progress.phase === Phase.REVEAL && lastResult)
    return <Reveal scene={scene} result={lastResult} />;
  return <Turn scene={scene} turn={turn} known={turn.known} />;
}
