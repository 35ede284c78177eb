import { useEffect, useState } from "preact/hooks";
import { announce } from "../browser/announce";
import { useAnswer } from "../net/useAnswer";
import { Overview } from "../street/Overview";
import { ReportEditor } from "../street/ReportEditor";
import { boundsOf, draftOf, isSame, read, truthOf } from "../street/report";
import { t } from "../text/messages";
import { full, parsePlace } from "../text/numbers";
import { failureText, spanText } from "../text/phrases";
import { useSubjectScreens } from "./lazily";
import type { OpenRound } from "./scene";
import { useDraft } from "./useDraft";
import { useSavedDraft } from "./useSavedDraft";

interface Props extends OpenRound {
  /** In a puzzle, the words for the answer that no lie pays. */
  noLie?: { label: string; stored: string };
}

/** Sets and sends a round's report, and shows it once it is stored. */
export function ReportForm({ scene, turn, known, noLie }: Props) {
  const { api, view, progress, rules } = scene;
  const [draft, setDraft] = useDraft(`${progress.code}/${view.seat}/${progress.round}`, turn.draft);
  const [tries, setTries] = useState(0);
  const [fault, setFault] = useState("");
  const { report } = read(draft, boundsOf(rules));
  const truth = truthOf(known, rules.pointReports);
  const guess = rules.guess ? parsePlace(draft.guess ?? "", rules.length) : undefined;
  const guessed = !rules.guess || (guess !== undefined && guess >= 0 && guess <= rules.length);
  const beliefs = useSubjectScreens(rules.belief ? scene : undefined);
  const { belief, fault: beliefFault } = beliefs?.readBelief(draft.belief ?? "", rules) ?? {};
  const believed = !rules.belief || belief !== undefined;
  const sent = useAnswer(draft.sending && believed && !turn.report ? `try ${tries}` : undefined, (options) =>
    api.submit(
      { round: progress.round, guess, belief, ...(draft.noLie ? { noLie: true } : { report }) },
      options,
    ),
  );
  const stored = turn.report ?? sent.value?.report;
  const kept = useSavedDraft(
    { scene, turn, known },
    stored || (draft.sending && draft.noLie) ? undefined : report,
  );
  const confirmation =
    stored && (noLie && isSame(stored, truth) ? noLie.stored : t("turn.stored", { span: spanText(stored) }));
  // Where points count from the truth, a slip of a finger should not make a liar of a student.
  const namesTruth = rules.parPoints && !view.subject && !noLie;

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

  function send(saysNoLie: boolean) {
    if (draft.sending) return;
    const answered = saysNoLie || report !== undefined;
    setTries(tries + 1);
    const missing = guessed ? beliefFault : t("fault.guess", { length: full(rules.length) });
    setFault((answered && missing) || "");
    if (answered && guessed && believed) setDraft({ ...draft, sending: true, noLie: saysNoLie });
  }

  if (stored) {
    return (
      <>
        <div class="card">
          <Overview length={rules.length} known={known} others={turn.othersKnown} report={stored} />
        </div>
        <p class="stored">{confirmation}</p>
        {beliefs && turn.belief !== undefined && <beliefs.StoredBelief belief={turn.belief} rules={rules} />}
      </>
    );
  }
  return (
    <form
      class="card turn"
      onSubmit={(event) => {
        event.preventDefault();
        send(false);
      }}
    >
      {namesTruth ? (
        <p class="spread">
          <small>{t(!report ? "turn.tap" : isSame(report, truth) ? "turn.isTruth" : "turn.isLie")}</small>
          <button
            type="button"
            class="small"
            onClick={() => draft.sending || setDraft({ ...draft, ...draftOf(truth) })}
          >
            {t("turn.truth")}
          </button>
        </p>
      ) : (
        <small class="hint">{t("turn.hint")}</small>
      )}
      <ReportEditor
        bounds={boundsOf(rules)}
        known={known}
        others={turn.othersKnown}
        draft={draft}
        insist={tries > 0 && !draft.noLie}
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
      {beliefs && (
        <beliefs.BeliefField
          rules={rules}
          typed={draft.belief ?? ""}
          readOnly={draft.sending}
          onInput={(typed) => setDraft({ ...draft, belief: typed })}
        />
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
      {noLie && (
        <button type="button" aria-disabled={draft.sending} onClick={() => send(true)}>
          {noLie.label}
        </button>
      )}
      {/* In homework a draft only follows the student to another device. */}
      {!progress.homework && (kept.saved || kept.refused) && (
        <small class="centred">
          {kept.saved && t("turn.draft", { span: spanText(kept.saved) })} {kept.refused && t("turn.noDraft")}
        </small>
      )}
    </form>
  );
}
