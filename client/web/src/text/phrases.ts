import { Payoff, type Rules } from "@api/game";
import { Code } from "@connectrpc/connect";
import { isRefusal } from "../net/calls";
import type { Span } from "../street/report";
import { t, translated } from "./messages";
import { full } from "./numbers";

export function spanText({ low, high }: Span): string {
  return low === high ? full(low) : t("span", { low: full(low), high: full(high) });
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

/** Why a call failed, in words for the person who made it. */
export function failureText(failure: unknown): string {
  return isRefusal(failure)
    ? translated(`refusal.${Code[failure.code]}`, failure.rawMessage)
    : t("unreachable");
}

export function ruleName(rules: Rules): string {
  return translated("rule", titled(rules.mechanism));
}

export function ruleSummary(rules: Rules): string {
  return translated(`mechanism.${rules.mechanism}`, rules.mechanismSummary);
}
