import type { Turn } from "@api/player";
import { Fold } from "../parts/Fold";
import { t } from "../text/messages";
import { spanText } from "../text/phrases";

const MOST_IN_LINE = 8;

/** The others' known intervals in numbers, and what their bars on the street mean. */
export function OthersList({ turn }: { turn: Turn }) {
  const count = turn.othersKnown.length;
  const all = turn.groupSize - 1;
  if (count === 0) return null;
  const meaning = t(count < all ? "others.some" : "others.all", { count, all });
  const spans = turn.othersKnown.map((span) => spanText(span).replaceAll(" ", "\u00a0")).join("; ");
  return count > MOST_IN_LINE ? (
    <>
      <p>{meaning}</p>
      <Fold title={t("others.numbers")}>{spans}</Fold>
    </>
  ) : (
    <p>
      {meaning} <b>{spans}</b>
    </p>
  );
}
