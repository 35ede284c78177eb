/** A round's result in sentences, beside what the truth would have given. */
import { type ParResult, Payoff, type Rules, type SeatResult, Tally } from "@api/game";
import type { RoundResult } from "@api/player";
import { isSame, midpoint, type Span } from "../../street/report";
import { t } from "../../text/messages";
import { brief, exact, full } from "../../text/numbers";
import { lossName, pointsText, spanText } from "../../text/phrases";

/** A result that can be compared with the truth. */
export interface Scored {
  round: number;
  rules: Rules;
  own: SeatResult;
  known: Span;
  par: ParResult;
  facility: number;
}

/** Nothing for a round with no par, or in an experiment whose points do not count from it. */
export function scoredOf({ round, rules, own, group, unpaid }: RoundResult, experiment: boolean) {
  if (!rules || !own?.par || !own.known || !group || unpaid || (experiment && !rules.parPoints)) return;
  return { round, rules, own, known: own.known, par: own.par, facility: group.facility } satisfies Scored;
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

export function lossOf(own: SeatResult, { payoff }: Rules): number {
  return payoff === Payoff.COST ? own.cost : payoff === Payoff.MAX_REGRET ? own.maxRegret : own.regret;
}

export function isLie({ own, par }: Scored): boolean {
  return own.member?.report !== undefined && !isSame(own.member.report, par.report);
}

export function gainOf({ own, par }: Scored): number {
  return exact(own.points - par.points);
}

/** The first sentence. Without what-ifs, it keeps to itself whether a better report existed. */
export function verdict(scored: Scored): string {
  const { own, par, rules, facility } = scored;
  const gain = gainOf(scored);
  if (!own.member?.report) return t("verdict.silent", { points: pointsText(par.points) });
  if (isLie(scored)) {
    if (gain === 0) return t(par.facility === facility ? "verdict.same" : "verdict.samePoints");
    return t(gain > 0 ? "verdict.gained" : "verdict.cost", { points: pointsText(Math.abs(gain)) });
  }
  if (!rules.whatIf) return t("verdict.truth");
  const more = exact(par.mostPoints - own.points);
  return more > 0 ? t("verdict.beaten", { points: pointsText(more) }) : t("verdict.best");
}

/** What the report was, and what it did to the facility. */
export function effect(scored: Scored): string {
  const { own, par, rules, known } = scored;
  const report = own.member?.report;
  return sentences(
    own.fromDraft && report && t("why.draft", { span: spanText(report) }),
    rules.pointReports && known.low < known.high && t("why.middle", { place: full(midpoint(known)) }),
    par.facility !== undefined &&
      (!report || isLie(scored) || rules.puzzles) &&
      t("why.truthAt", { place: par.facility }),
    par.facility !== undefined && isLie(scored) && movement(scored, par.facility),
    report && !isLie(scored) && rules.parPoints && !rules.puzzles && t("why.hundred"),
  );
}

function movement({ own, par, rules, known, facility }: Scored, honest: number): string {
  if (facility === honest) return t("why.unmoved");
  const saved = exact(par.loss - lossOf(own, rules));
  const aim = rules.payoff === Payoff.MAX_REGRET ? midpoint(known) : (own.member?.location ?? 0);
  const crossed = (honest - aim) * (facility - aim) < 0;
  const key = saved > 0 ? "why.better" : saved === 0 ? "why.equal" : crossed ? "why.past" : "why.worse";
  return t(key, { place: facility });
}

/** Only the loss that is scored. */
export function loss(scored: Scored): string {
  const { own, par, rules } = scored;
  if (!own.member?.report) return t("reveal.silent");
  return sentences(
    rules.payoff === Payoff.MAX_REGRET
      ? worstSpot(scored)
      : sentences(distance(own), rules.payoff === Payoff.REGRET && regret(own)),
    isLie(scored) && t(rules.payoff === Payoff.COST ? "why.parCost" : "why.par", { amount: par.loss }),
  );
}

export function distance({ member, cost }: SeatResult): string {
  return t("reveal.where", { location: full(member?.location ?? 0), cost });
}

export function regret({ regret, cost, bestFacility }: SeatResult): string {
  return regret > 0
    ? t("reveal.regret", { regret, best: bestFacility, least: cost - regret })
    : t("reveal.noRegret");
}

function worstSpot(scored: Scored): string {
  const { own, par, rules, known } = scored;
  const ends = { low: full(known.low), high: full(known.high) };
  if (own.maxRegret === 0) return t("why.noWorstSpot", ends);
  // Regret can be the same at both ends. The far one is then the one that a reader expects.
  const spot = full(scored.facility <= known.low ? known.high : par.worstSpot);
  return sentences(
    t("why.worstSpot", { ...ends, spot, amount: own.maxRegret }),
    rules.whatIf &&
      !isLie(scored) &&
      par.leastLoss === par.loss &&
      t("why.otherEnd", { spot, other: spot === ends.low ? ends.high : ends.low }),
  );
}

/** The arithmetic of the points, where there is any. */
export function sum(scored: Scored): string {
  const { own, par, rules } = scored;
  const amount = lossOf(own, rules);
  if (!own.member?.report || rules.puzzles) return "";
  if (!rules.parPoints) return t("reveal.sum", { penalty: rules.penalty, loss: lossName(rules), amount });
  if (!isLie(scored)) return "";
  const unlimited = exact(100 + rules.penalty * (par.loss - amount));
  const limited = unlimited < 0 || unlimited > 200;
  const working = `100 + ${brief(rules.penalty)} × (${brief(par.loss)} − ${brief(amount)})`;
  // Each number is rounded for show, so those that are shown need not add up.
  const rounded = [par.loss, amount].some((value) => brief(value) !== full(value));
  const total = `${working} ${rounded ? "≈" : "="} ${brief(limited ? unlimited : own.points)}`;
  return limited ? `${total}. ${t("why.limits")}` : total;
}

/** When a lie pays under these rules, as far as that is known for their settings. */
export function lesson(rules: Rules): string {
  if (rules.tally === Tally.MEAN && !rules.grid) return t("lesson.mean");
  if (rules.tally !== Tally.MEDIAN && rules.tally !== Tally.SPLIT_MEDIAN) return "";
  const standard =
    rules.payoff === Payoff.MAX_REGRET &&
    rules.delta > 0 &&
    !rules.pointReports &&
    Object.keys(rules.parameters).length === 0;
  if (standard && rules.mechanism === "midpoint-median")
    return sentences(t("lesson.seldom"), t("lesson.median"), t("lesson.midpointMedian"));
  if (standard && rules.mechanism === "equispaced-median")
    return sentences(t("lesson.never"), t("lesson.median"), t("lesson.equispaced"));
  if (standard && rules.tally === Tally.SPLIT_MEDIAN && !rules.plugin)
    return sentences(t("lesson.never"), t("lesson.median"), t("lesson.split"));
  return t("lesson.median");
}
