/** The game in words, apart from its mechanism. A function gives a paragraph, or a list of them. */
import type { BlockOutline, DealOutline } from "@api/experiment";
import { Feedback, Payoff, type Rules } from "@api/game";
import type { GetBriefingResponse } from "@api/player";
import { sentences } from "../../player/result/words";
import { type MessageKey, t } from "../../text/messages";
import { full } from "../../text/numbers";
import { lossName } from "../../text/phrases";

const CENTRES: Record<string, MessageKey> = {
  uniform: "deal.uniform",
  bell: "deal.bell",
  "two-peaked": "deal.twoPeaked",
};
const LOCATIONS: Record<string, MessageKey> = { uniform: "spot.uniform", ends: "spot.ends" };

export function group({ groupSize, groupBots, matching, truthfulBots }: BlockOutline, pool: number): string {
  const people = groupSize - groupBots;
  const fixed = matching === "partner" || people === pool;
  return sentences(
    t(groupSize === 1 ? "group.alone" : "group.size", { size: groupSize }),
    groupBots > 0 && t("read.bots", { bots: groupBots }),
    groupBots > 0 && t(truthfulBots ? "group.truthfulBots" : "group.otherBots"),
    people > 1 && people < pool && t("group.pool", { count: pool }),
    people > 1 && t(fixed ? "group.partner" : matching === "stranger" ? "group.stranger" : "group.perfect"),
    people > 1 && t("group.nameless"),
  );
}

export function place(rules: Rules, deals: DealOutline | undefined): string[] {
  const values = { length: full(rules.length), delta: full(rules.delta), step: full(rules.step) };
  const uncertain = rules.delta > 0;
  const centres = deals && CENTRES[deals.centres];
  return [
    sentences(
      t("place.street", values),
      t(uncertain ? "place.stretch" : "place.exact"),
      t(rules.showsIntervals ? "place.shown" : "place.hidden"),
    ),
    centres
      ? sentences(
          t(rules.drift === undefined ? "deal.afresh" : "deal.first"),
          uncertain && t(deals.widths === "delta" ? "deal.fullWidth" : "deal.anyWidth", values),
          t("deal.fits", values),
          t(centres),
        )
      : t("deal.prepared", values),
    ...(rules.drift === undefined ? [] : [t("deal.drift", { drift: full(rules.drift) })]),
    uncertain ? t(LOCATIONS[deals?.locations ?? ""] ?? "spot.undisclosed", values) : "",
  ];
}

export function report(rules: Rules, seconds: number | undefined): string[] {
  return [
    sentences(
      t(takesStretches(rules) ? "report.stretch" : "report.point", { delta: full(rules.delta) }),
      t("report.unseen"),
      seconds !== undefined && t("read.time", { seconds }),
      t("report.missing", { middle: full(rules.length / 2) }),
    ),
    rules.guess ? t("how.guess") : "",
    rules.advice ? t("how.advice") : "",
  ];
}

export function takesStretches(rules: Rules): boolean {
  return rules.delta > 0 && !rules.pointReports;
}

export function loss({ payoff, draws }: Rules): string[] {
  return [
    sentences(
      t("measure.cost"),
      payoff !== Payoff.COST && t("measure.regret"),
      payoff !== Payoff.COST && draws > 0 && t("measure.sameDraw"),
    ),
    payoff === Payoff.MAX_REGRET ? t("measure.maxRegret") : "",
  ];
}

export function points(rules: Rules): string[] {
  const values = { penalty: full(rules.penalty), loss: lossName(rules) };
  if (!rules.parPoints) return [t("earn.absolute", values)];
  return [
    sentences(
      t(takesStretches(rules) ? "earn.truth" : "earn.truthPoint"),
      t("earn.par", values),
      rules.draws > 0 && t("measure.sameDraw"),
    ),
    t("earn.fromPar", values),
  ];
}

export function feedback({ feedback, whatIf }: Rules): string {
  return sentences(
    t("after.own"),
    t(
      feedback === Feedback.OWN
        ? "after.nothingElse"
        : feedback === Feedback.REPORTS
          ? "after.reports"
          : "after.everything",
    ),
    whatIf && t("after.whatIf"),
  );
}

export function absence({ dropoutAfter, standIns, onDropout, matchingGroup }: GetBriefingResponse): string {
  return sentences(
    dropoutAfter > 0 && t("read.dropout", { count: dropoutAfter }),
    standIns && t("read.standIns"),
    matchingGroup > 1 && onDropout === "shrink" && t("read.shrink"),
    matchingGroup > 1 && onDropout === "end" && t("read.end"),
  );
}
