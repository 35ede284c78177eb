import type { RoundResult } from "@api/player";
import { useEffect, useState } from "preact/hooks";
import { announce } from "../../browser/announce";
import { useAnswer } from "../../net/useAnswer";
import { Heading } from "../../parts/Heading";
import { Stage, useStages } from "../../street/stages";
import { t } from "../../text/messages";
import { rankOf, type Scene } from "../scene";
import { useSeen } from "../seen";
import { Better } from "./Better";
import { earned, Outcome, ResultPicture, spoken, Verdict } from "./Result";
import { WhatIf } from "./WhatIf";

export function Reveal({ scene, result }: { scene: Scene; result: RoundResult }) {
  const { api, view, progress } = scene;
  const [stage, setStage] = useStages(progress.millisAllowed, progress.millisLeft);
  // The button comes last, so that a second tap on Send cannot land on it.
  const [told, setTold] = useState(false);
  const [pressed, setPressed] = useState(false);
  const readied = useAnswer(pressed ? "ready" : undefined, (options) =>
    api.ready({ round: result.round }, options),
  );
  useSeen("result", scene, result.round);
  const ready = pressed || view.turn?.ready;
  useEffect(() => {
    if (stage !== Stage.Locations) return;
    const timer = setTimeout(() => setTold(true), 500);
    return () => clearTimeout(timer);
  }, [stage]);
  useEffect(() => announce(spoken({ seat: scene, result })), []);
  useEffect(() => {
    if (readied.value) scene.refresh();
  }, [readied.value]);

  const rank = rankOf(view);
  const waiting = progress.homework
    ? t("turn.sending")
    : progress.paused
      ? t("reveal.held")
      : t("reveal.waiting", { count: progress.waitingFor });
  return (
    <>
      <Heading>{t("reveal.title", { round: result.round })}</Heading>
      <Verdict seat={scene} result={result} />
      <div class="card">
        <ResultPicture seat={scene} result={result} stage={stage} onPick={setStage} />
      </div>
      {told && (
        <>
          <div class="card stack arriving">
            <Outcome seat={scene} result={result} />
            <Better seat={scene} result={result} />
            {rank && !result.rules?.practice && (
              <small>{t("reveal.standing", { points: view.points, ...rank })}</small>
            )}
          </div>
          {result.rules?.whatIf && (
            <section class="card arriving">
              <WhatIf seat={scene} result={result} />
            </section>
          )}
          <div class="dock arriving">
            <p aria-hidden="true">
              <b>{earned(result)}</b>
              <small>{t("reveal.why")}</small>
            </p>
            <button type="button" class="primary" aria-disabled={ready} onClick={() => setPressed(true)}>
              {ready
                ? waiting
                : t(
                    progress.round === progress.rounds
                      ? view.subject || progress.homework
                        ? "continue"
                        : "reveal.last"
                      : "reveal.next",
                  )}
            </button>
          </div>
        </>
      )}
    </>
  );
}
