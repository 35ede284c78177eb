import type { Turn as TurnMessage } from "@api/player";
import { useEffect, useState } from "preact/hooks";
import { announce } from "../browser/announce";
import { useAnswer } from "../net/useAnswer";
import { Fold } from "../parts/Fold";
import { Heading } from "../parts/Heading";
import { Overview } from "../street/Overview";
import { ReportEditor } from "../street/ReportEditor";
import { read, type Span } from "../street/report";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { failureText, spanText, titled } from "../text/phrases";
import { HowTo } from "./HowTo";
import type { Scene } from "./scene";
import { useDraft } from "./useDraft";

/** An open round: making a report, and waiting once it is stored. */
export function Turn({ scene, turn, known }: { scene: Scene; turn: TurnMessage; known: Span }) {
  const { api, view, progress, rules } = scene;
  const [draft, setDraft] = useDraft(`${progress.code}/${view.seat}/${progress.round}`);
  const [tries, setTries] = useState(0);
  const [fault, setFault] = useState("");
  const { report } = read(draft, rules);
  const sent = useAnswer(draft.sending && !turn.report ? `try ${tries}` : undefined, (options) =>
    api.submit({ round: progress.round, report }, options),
  );
  const stored = turn.report ?? sent.value?.report;
  const newRule = view.lastResult !== undefined && view.lastResult.rules?.block !== rules.block;
  const confirmation = stored && t("turn.stored", { span: spanText(stored) });

  useEffect(() => {
    if (sent.refusal) {
      setFault(failureText(sent.refusal));
      setDraft({ ...draft, sending: false });
    }
    if (sent.refusal || sent.value) scene.refresh();
  }, [sent.refusal, sent.value]);
  useEffect(
    () => announce(confirmation ?? t("round", { round: progress.round, rounds: progress.rounds })),
    [confirmation],
  );

  function send(event: Event) {
    event.preventDefault();
    if (draft.sending) return;
    setTries(tries + 1);
    setFault("");
    if (report) setDraft({ ...draft, sending: true });
  }

  return (
    <>
      {newRule && (
        <p class="callout">
          <b>{t("how.new", { mechanism: titled(rules.mechanism) })}.</b> {rules.mechanismSummary}
        </p>
      )}
      <Heading>
        {t(known.low === known.high ? "turn.titleExact" : "turn.title", {
          low: full(known.low),
          high: full(known.high),
        })}
      </Heading>
      {stored ? (
        <>
          <div class="card">
            <Overview length={rules.length} known={known} report={stored} />
          </div>
          <p class="stored">{confirmation}</p>
        </>
      ) : (
        <form class="card turn" onSubmit={send}>
          <small class="hint">{t("turn.hint")}</small>
          <ReportEditor
            bounds={rules}
            known={known}
            draft={draft}
            insist={tries > 0}
            onChange={(changed) => draft.sending || setDraft(changed)}
          />
          <p class="fault" role="alert">
            {fault}
          </p>
          <button type="submit" class="primary" aria-disabled={draft.sending}>
            {draft.sending
              ? t("turn.sending")
              : report
                ? t("turn.sendSpan", { span: spanText(report) })
                : t("turn.send")}
          </button>
        </form>
      )}
      <p class="soft centred">
        <b>{progress.waitingFor > 0 ? t("turn.waiting", { count: progress.waitingFor }) : t("turn.allIn")}</b>
        <br />
        {t(turn.groupBots > 0 ? "turn.groupBots" : "turn.group", {
          size: turn.groupSize,
          bots: turn.groupBots,
        })}
      </p>
      <Fold title={t("how.title")} open={newRule || !view.lastResult}>
        <HowTo scene={scene} />
      </Fold>
    </>
  );
}
