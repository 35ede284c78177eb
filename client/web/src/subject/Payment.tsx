import { Outcome, type Receipt, type SubjectView } from "@api/experiment";
import { Venue } from "@api/game";
import { Heading } from "../parts/Heading";
import type { Seat } from "../player/scene";
import { Town } from "../street/Town";
import { t } from "../text/messages";
import { money } from "./money";
import { Prizes } from "./tasks/Prizes";

const ENDINGS = {
  [Outcome.UNSPECIFIED]: "stopped",
  [Outcome.COMPLETED]: "completed",
  [Outcome.DECLINED]: "declined",
  [Outcome.FAILED_QUIZ]: "failedQuiz",
  [Outcome.LOBBY_TIMEOUT]: "lobbyTimeout",
  [Outcome.SESSION_FULL]: "full",
  [Outcome.DROPPED_OUT]: "droppedOut",
  [Outcome.REMOVED]: "removed",
  [Outcome.STOPPED]: "stopped",
} as const;

/** The last page: how the subject's part ended, and what they are paid. */
export function Payment({ seat, subject, receipt }: { seat: Seat; subject: SubjectView; receipt: Receipt }) {
  const { outcome, currency, fee, bonus, total, paidRounds, paidPoints, completionCode, parts } = receipt;
  const ending = ENDINGS[outcome];
  return (
    <>
      <Town share={outcome === Outcome.COMPLETED ? 1 : 0} hall={outcome === Outcome.COMPLETED} />
      <Heading>{t(`end.${ending}`)}</Heading>
      <p class="soft">
        {subject.endedEarly && t("end.early")} {t(`end.${ending}.why`)}
      </p>
      {subject.rehearsedReceipt && <p class="callout">{t("end.rehearsal")}</p>}
      <div class="card stack">
        <table class="receipt">
          <tbody>
            {(paidRounds.length > 0 || parts) && (
              <tr>
                <th scope="row">{t("end.fee")}</th>
                <td>{money(fee, currency)}</td>
              </tr>
            )}
            {paidRounds.length > 0 && (
              <tr>
                <th scope="row">
                  {t(parts ? "paid.points" : "end.bonus")}
                  <br />
                  <small>
                    {t("end.rounds", { points: Number(paidPoints), rounds: paidRounds.join(", ") })}
                  </small>
                </th>
                <td>{money(parts?.forPoints ?? bonus, currency)}</td>
              </tr>
            )}
            {parts && <Prizes parts={parts} currency={currency} />}
            <tr class="total">
              <th scope="row">{t("end.total")}</th>
              <td>{money(total, currency)}</td>
            </tr>
          </tbody>
        </table>
      </div>
      {completionCode && (
        <p class="card centred">
          {t("end.code")}
          <b class="completion">{completionCode}</b>
        </p>
      )}
      {subject.fromProlific && (
        <a
          class="button primary"
          href={`https://app.prolific.com/submissions/complete?cc=${encodeURIComponent(completionCode)}`}
        >
          {t("end.prolific")}
        </a>
      )}
      {seat.progress.venue === Venue.LAB && <p class="callout">{t("end.lab", { name: seat.view.name })}</p>}
    </>
  );
}
