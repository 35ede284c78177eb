import type { GetBriefingResponse } from "@api/player";
import { t } from "../../text/messages";
import { full } from "../../text/numbers";
import { money } from "../money";
import { beliefQuestion, scaleOf } from "./Belief";

/** Before consent there are no blocks, and any treatment may be theirs. */
export function mayGiveBeliefs({ terms, blocks }: GetBriefingResponse): boolean {
  return Boolean(terms?.beliefPrize) && (blocks.length === 0 || blocks.some(({ rules }) => rules?.belief));
}

/** What beliefs and price lists can pay and, after consent, how beliefs are scored. */
export function TaskTerms({ briefing }: { briefing: GetBriefingResponse }) {
  const { terms, blocks } = briefing;
  if (!terms) return null;
  const asked = blocks.flatMap(({ rules }) => (rules?.belief ? [rules] : []));
  const questions = new Set(asked.map(beliefQuestion));
  const examples = new Set(
    asked.map(scaleOf).map((most) => t("belief.formula", { most: full(most), error: full(most * 0.3) })),
  );
  return (
    <>
      {mayGiveBeliefs(briefing) && (
        <p>
          {t(
            blocks.length === 0
              ? "belief.may"
              : asked.length < blocks.length
                ? "belief.some"
                : "belief.every",
          )}{" "}
          {t("belief.terms", { prize: money(terms.beliefPrize, terms.currency) })}
        </p>
      )}
      {[...questions].map((question) => (
        <p key={question} class="callout">
          {question}
        </p>
      ))}
      {asked.length > 0 && (
        <>
          <p>{t("belief.best")}</p>
          <p class="soft">
            {[...examples].join(" ")} {t("belief.cases")}
          </p>
        </>
      )}
      {terms.priceListMost && <p>{t("list.terms", { most: money(terms.priceListMost, terms.currency) })}</p>}
    </>
  );
}
