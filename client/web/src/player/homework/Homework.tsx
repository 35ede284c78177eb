import { type HomeworkTimes, Phase } from "@api/game";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { inBrowser } from "../../browser/shelf";
import { Heading } from "../../parts/Heading";
import { Town } from "../../street/Town";
import { t } from "../../text/messages";
import { pointsText } from "../../text/phrases";
import { pageLanguage } from "../../text/useLanguage";
import { HowTo } from "../HowTo";
import type { Scene } from "../scene";
import { closingInBothZones, inBothZones } from "./times";

interface Props {
  scene: Scene;
  times: HomeworkTimes;
  /** The round's own screen, which is shown while there is one to play. */
  children: ComponentChildren;
}

/** What comes before, around and after a student's rounds. */
export function Homework({ scene, times, children }: Props) {
  const { api, view, progress, rules } = scene;
  const place = `homework/${progress.code}/${view.seat}`;
  const [begun, setBegun] = useState(inBrowser.get(`${place}/begun`) !== undefined);
  const extension = useExtension(place, times, progress.round);
  const done = view.lastResult?.round ?? 0;
  const status = <Status times={times} done={done} rounds={progress.rounds} />;

  if (progress.phase === Phase.FINISHED || (times.closed && progress.phase !== Phase.REVEAL)) {
    const complete = done === progress.rounds;
    const ended = progress.phase === Phase.FINISHED;
    return (
      <>
        <Town share={done / progress.rounds} hall={complete} />
        <Heading key="over">{t(complete ? "homework.finished" : "homework.closed")}</Heading>
        <p class="soft">
          {t(complete ? "homework.finished.why" : ended ? "homework.ended.why" : "homework.closed.why")}
        </p>
        {done > 0 && <p class="lead">{pointsText(view.points)}</p>}
        <Status times={ended ? undefined : times} done={done} rounds={progress.rounds} />
      </>
    );
  }
  if (!view.turn || (!begun && done === 0)) {
    return (
      <>
        <Heading key="before">{times.early ? t("homework.early") : progress.title || t("how.title")}</Heading>
        {extension}
        <p class="soft">
          {times.early && t("homework.early.why")} {t("homework.lead", { rounds: progress.rounds })}
        </p>
        {status}
        <section class="card stack">
          <h2>{t("how.title")}</h2>
          <HowTo api={api} rules={rules} />
        </section>
        {view.turn && (
          <button
            type="button"
            class="primary"
            onClick={() => {
              inBrowser.set(`${place}/begun`, "yes");
              setBegun(true);
            }}
          >
            {t("join.begin")}
          </button>
        )}
      </>
    );
  }
  return (
    <>
      {extension}
      {children}
      {status}
    </>
  );
}

function Status({ times, done, rounds }: { times?: HomeworkTimes; done: number; rounds: number }) {
  const opens = times?.early && inBothZones(Number(times.opensAtMillis), times.timeZone, pageLanguage());
  const closes = times && closing(times);
  return (
    <div class="card stack">
      <label class="field">
        {t("homework.done", { done, rounds })}
        <progress value={done} max={rounds} />
      </label>
      {opens && <Moment text={t("homework.opens", { time: opens.time })} own={opens.own} />}
      {closes && (
        <Moment
          text={t(times.closed ? "homework.closedAt" : "homework.closes", { time: closes.time })}
          own={closes.own}
        />
      )}
    </div>
  );
}

function Moment({ text, own }: { text: string; own?: string }) {
  return (
    <p class="moment">
      {text} {own && <small>{t("homework.ownTime", { time: own })}</small>}
    </p>
  );
}

function closing({ closesAtMillis, timeZone }: HomeworkTimes) {
  return closesAtMillis === undefined
    ? undefined
    : closingInBothZones(Number(closesAtMillis), timeZone, pageLanguage());
}

/** Tells of a closing time that is later than this browser last saw, until the next round. */
function useExtension(place: string, times: HomeworkTimes, round: number) {
  const [toldIn, setToldIn] = useState<number>();
  const closes = Number(times.closesAtMillis);
  useEffect(() => {
    // A student who had not begun is in round 1 a moment later.
    if (closes > Number(inBrowser.get(`${place}/closes`))) setToldIn(Math.max(round, 1));
    inBrowser.set(`${place}/closes`, String(closes));
  }, [String(closes)]);
  return (
    toldIn === Math.max(round, 1) && (
      <p class="callout" role="alert">
        {t("homework.extended", { time: closing(times)?.time ?? "" })}
      </p>
    )
  );
}
