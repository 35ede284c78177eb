/** A question in words, and the steps to its answer. The answer itself is the server's. */
import { type QuizQuestion, QuizTopic, type Solution } from "@api/experiment";
import { sentences } from "../../player/result/words";
import { facilityText } from "../../street/stages";
import { t } from "../../text/messages";
import { full } from "../../text/numbers";
import { lossName, spanText } from "../../text/phrases";
import { gridPoints } from "../instructions/rule";

export function asked({ topic, rules, numbers, reports, text, draw }: QuizQuestion): string {
  if (!rules) return text;
  const [first = "", second = "", third = "", fourth = "", fifth = ""] = numbers.map(full);
  const values = { first, second, third, fourth, fifth, loss: lossName(rules) };
  const [own = "", ...others] = reports.map(spanText);
  switch (topic) {
    case QuizTopic.FACILITY:
      return sentences(
        draw && t("quiz.draw", { draw: draw.number }),
        draw?.phantom !== undefined && t("quiz.target", { target: full(draw.phantom) }),
        draw?.grid && t("quiz.grid", { points: gridPoints(draw.grid, rules.length) }),
        t("quiz.yours", { report: own }),
        others.length > 0 && t("quiz.others", { reports: others.join("; ") }),
        t("quiz.facility"),
      );
    case QuizTopic.COST:
      return t("quiz.cost", values);
    case QuizTopic.REGRET:
      return t("quiz.regret", values);
    case QuizTopic.MAX_REGRET:
      return t("quiz.maxRegret", values);
    default:
      return t(rules.parPoints ? "quiz.parPoints" : "quiz.points", values);
  }
}

export function choiceText({ choices, options }: QuizQuestion, index: number): string {
  return options[index] ?? full(choices[index] ?? 0);
}

export function steps({ question, answer = 0, group, menu }: Solution): string {
  const rules = question?.rules;
  if (!rules) return "";
  const [first = 0, second = 0, third = 0, fourth = 0, fifth = 0] = question.numbers;
  switch (question.topic) {
    case QuizTopic.FACILITY: {
      const own = group?.members[0];
      if (!group || !own?.report) return "";
      if (!menu) return facilityText(group, rules, full);
      return t("solved.menu", {
        range: spanText(menu),
        vote: full(own.vote ?? (own.report.low + own.report.high) / 2),
        answer: full(answer),
      });
    }
    case QuizTopic.COST:
      return t("solved.cost", { sum: distance(first, second) });
    case QuizTopic.REGRET:
      return regretAt(first, second, third);
    case QuizTopic.MAX_REGRET:
      return sentences(
        regretAt(first, third, fourth),
        regretAt(second, third, fifth),
        t("solved.maxRegret", { answer: full(answer) }),
      );
    default: {
      const gain = rules.parPoints ? second - first : -first;
      const unlimited = 100 + rules.penalty * gain;
      const working = rules.parPoints
        ? `100 + ${full(rules.penalty)} × (${full(second)} − ${full(first)})`
        : `100 − ${full(rules.penalty)} × ${full(first)}`;
      return sentences(
        `${working} = ${full(unlimited).replace("-", "−")}.`,
        t(unlimited < 0 || unlimited > 200 ? "solved.limited" : "solved.points", { answer: full(answer) }),
      );
    }
  }
}

function distance(one: number, other: number): string {
  return `${full(Math.max(one, other))} − ${full(Math.min(one, other))} = ${full(Math.abs(one - other))}`;
}

function regretAt(spot: number, facility: number, best: number): string {
  const [cost, least] = [Math.abs(spot - facility), Math.abs(spot - best)];
  return t("solved.regret", {
    spot: full(spot),
    cost: distance(spot, facility),
    least: distance(spot, best),
    regret: distance(cost, least),
  });
}
