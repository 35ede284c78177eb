import { Outcome } from "@api/experiment";
import type { GetBriefingResponse } from "@api/player";
import { type MessageKey, t } from "../text/messages";
import { money } from "./money";
import { mayGiveBeliefs, TaskTerms } from "./tasks/TaskTerms";

const OTHER_ENDINGS: Partial<Record<Outcome, MessageKey>> = {
  [Outcome.FAILED_QUIZ]: "fee.failedQuiz",
  [Outcome.LOBBY_TIMEOUT]: "fee.lobbyTimeout",
  [Outcome.SESSION_FULL]: "fee.full",
  [Outcome.DROPPED_OUT]: "fee.droppedOut",
  [Outcome.REMOVED]: "fee.removed",
  [Outcome.STOPPED]: "fee.stopped",
};

/** Every amount that the subject can be paid. It is shown whatever the experimenter's own texts say. */
export function Pay({ briefing }: { briefing: GetBriefingResponse }) {
  const { terms, fees } = briefing;
  if (!terms) return null;
  const { currency, perPoint, paidRounds, cap } = terms;
  const amounts = [perPoint, terms.beliefPrize, terms.priceListMost, ...fees.map(({ amount }) => amount)];
  if (amounts.every((amount) => Number(amount) === 0)) return null;
  const feeFor = (outcome: Outcome) => fees.find((fee) => fee.outcome === outcome)?.amount ?? "0";
  const declined = feeFor(Outcome.DECLINED);
  return (
    <section class="stack">
      <h2>{t("read.pay")}</h2>
      <p>
        {t("pay.terms", { fee: money(feeFor(Outcome.COMPLETED), currency), rate: money(perPoint, currency) })}{" "}
        {paidRounds > 0
          ? t("pay.drawn", { count: paidRounds })
          : t(mayGiveBeliefs(briefing) ? "belief.allBut" : "pay.all")}{" "}
        {t("pay.cutShort")} {cap && t("pay.cap", { cap: money(cap, currency) })}
      </p>
      <TaskTerms briefing={briefing} />
      <p>{t("pay.otherwise")}</p>
      <table class="receipt fees">
        <tbody>
          {fees.map(({ outcome, amount, withPoints }) => {
            const ending = OTHER_ENDINGS[outcome];
            return (
              ending && (
                <tr key={outcome}>
                  <th scope="row">{t(ending)}</th>
                  <td>
                    {money(amount, currency)} {withPoints && <small>{t("pay.withPoints")}</small>}
                  </td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
      <p class="soft">
        {t("pay.noPoints")} {Number(declined) > 0 && t("pay.declinedFee", { fee: money(declined, currency) })}
      </p>
    </section>
  );
}
