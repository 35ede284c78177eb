import { Payoff, type Rules } from "@api/game";
import { Code } from "@connectrpc/connect";
import { isRefusal } from "../net/calls";
import type { Span } from "../street/report";
import { t, translated } from "./messages";
import { brief, full } from "./numbers";

export function spanText({ low, high }: Span): string {
  return low === high ? full(low) : t("span", { low: full(low), high: full(high) });
}

export function pointsText(points: number): string {
  return brief(points) === "1" ? t("points.one") : t("points", { points });
}

/** "midpoint-mean" as "Midpoint mean". */
export function titled(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

export function lossName(rules: Rules): string {
  return t(
    rules.payoff === Payoff.COST
      ? "loss.cost"
      : rules.payoff === Payoff.MAX_REGRET
        ? "loss.maxRegret"
        : "loss.regret",
  );
}

/** Refusals that share a code are told apart by the server's English. */
const KINDS = [
  [Code.InvalidArgument, /resume code/i, "resumeCode"],
  [Code.InvalidArgument, /name is too long/i, "longName"],
  [Code.InvalidArgument, /name\b/i, "name"],
  [Code.AlreadyExists, /taken part/i, "tookPart"],
] as const;

/** Why a call failed, in words for the person who made it. */
export function failureText(failure: unknown): string {
  if (!isRefusal(failure)) return t("unreachable");
  const { code, rawMessage } = failure;
  const kind = KINDS.find(([status, words]) => status === code && words.test(rawMessage))?.[2];
  return translated(`refusal.${kind || Code[code]}`, rawMessage);
}

export function ruleName(rules: Rules): string {
  return translated("rule", titled(rules.mechanism));
}

export function ruleSummary(rules: Rules): string {
  if (rules.menu) return t("how.menu");
  return translated(rules.plugin ? "" : `mechanism.${rules.mechanism}`, rules.mechanismSummary);
}
