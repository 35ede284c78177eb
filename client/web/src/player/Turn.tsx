import type { Turn as TurnMessage } from "@api/player";
import { useEffect, useState } from "preact/hooks";
import { announce } from "../browser/announce";
import { useAnswer } from "../net/useAnswer";
import { Fold } from "../parts/Fold";
import { Heading } from "../parts/Heading";
import { Overview } from "../street/Overview";
import { ReportEditor } from "../street/ReportEditor";
import { boundsOf, read, type Span } from "../street/report";
import { Subject } from "../subject/lazily";
import { t } from "../text/messages";
import { full, parsePlace } from "../text/numbers";
import { failureText, ruleName, ruleSummary, spanText } from "../text/phrases";
import { HowTo } from "./HowTo";
import type { Scene } from "./scene";
import { useDraft } from "./useDraft";

/** An open round: making a report, and waiting once it is stored. */
export function Turn({ scene, turn, known }: { scene: Scene; turn: TurnMessage; known: Span }) {
  const { api, view, progress, rules } = scene;
  const [draft, setDraft] = useDraft(`${progress.code}/${view.seat}/${progress.round}`);
  const [tries, setTries] = useState(0);
  const [fault, setFault] = useState("");
  const { report } = read(draft, boundsOf(rules));
  const guess = rules.guess ? parsePlace(draft.guess ?? "", rules.length) : undefined;
  const guessed = !rules.guess || (guess !== undefined && guess >= 0 && guess <= rules.length);
  const sent = useAnswer(draft.sending && !turn.report ? `try ${tries}` : undefined, (options) =>
    api.submit({ round: progress.round, report, guess }, options),
  );
  const stored = turn.report ?? sent.value?.report;
  const before = view.lastResult?.rules;
  const newRule =
    before !== undefined &&
    before.block !== rules.block &&
    (!view.subject || before.mechanism !== rules.mechanism);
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
    setFault(report && !guessed ? t("fault.guess", { length: full(rules.length) }) : "");
    if (report && guessed) setDraft({ ...draft, sending: true });
  }

  return (
    <>
      {view.subject && before && before.block !== rules.block && (
        <p class="callout">{t(before.practice && !rules.practice ? "turn.forPay" : "turn.newPart")}</p>
      )}
      {newRule && (
        <p class="callout">
          <b>{t("how.new", { mechanism: ruleName(rules) })}.</b> {ruleSummary(rules)}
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
            bounds={boundsOf(rules)}
            known={known}
            draft={draft}
            insist={tries > 0}
            onChange={(changed) => draft.sending || setDraft({ ...draft, ...changed })}
          />
          {rules.guess && (
            <label class="guess">
              {t("turn.guess")}
              <input
                inputMode="decimal"
                autocomplete="off"
                maxLength={20}
                value={draft.guess ?? ""}
                readOnly={draft.sending}
                onInput={(event) => setDraft({ ...draft, guess: event.currentTarget.value })}
              />
            </label>
          )}
          {rules.advice && <small>{t("how.advice")}</small>}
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
      {view.subject ? (
        <Fold title={t("read.title")}>
          <Subject screen="OwnInstructions" seat={scene} />
        </Fold>
      ) : (
        <Fold title={t("how.title")} open={newRule || !view.lastResult}>
          <HowTo api={api} rules={rules} />
        </Fold>
      )}
    </>
  );
}
