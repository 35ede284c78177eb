import { type QuizQuestion, QuizTopic, type SubjectView } from "@api/experiment";
import { useState } from "preact/hooks";
import { Heading } from "../parts/Heading";
import type { Seat } from "../player/scene";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { lossName, ruleName, ruleSummary, spanText } from "../text/phrases";
import { Send } from "./Send";
import { useStep } from "./useStep";

/** One attempt. What was right in the last one stays chosen, and what was wrong is explained. */
export function Quiz({
  seat,
  subject: { quiz, lastAttempt, attempts, attemptsAllowed },
}: {
  seat: Seat;
  subject: SubjectView;
}) {
  const { take, busy, fault } = useStep(seat);
  const [choices, setChoices] = useState(
    quiz.map((_, index) => (lastAttempt?.correct[index] ? (lastAttempt.choices[index] ?? -1) : -1)),
  );

  function send(event: Event) {
    event.preventDefault();
    void take((options) => seat.api.answerQuiz({ attempt: attempts + 1, choices }, options));
  }

  return (
    <form class="stack" onSubmit={send}>
      <Heading>{t(lastAttempt ? "quiz.again" : "quiz.title")}</Heading>
      <p class="soft">
        {t("quiz.lead")}{" "}
        {attemptsAllowed > 0 && <b>{t("quiz.left", { count: attemptsAllowed - attempts })}</b>}
      </p>
      {quiz.map((question, index) => {
        const [asked, why] = words(question);
        return (
          <fieldset key={index} class="card stack question">
            <legend>{asked}</legend>
            <div class="choices across">
              {question.choices.map((choice, own) => (
                <label key={own}>
                  <input
                    type="radio"
                    name={`q${index}`}
                    required
                    checked={choices[index] === own}
                    onChange={() => setChoices(choices.map((old, at) => (at === index ? own : old)))}
                  />
                  {full(choice)}
                </label>
              ))}
            </div>
            {lastAttempt &&
              (lastAttempt.correct[index] ? (
                <small>{t("quiz.right")}</small>
              ) : (
                <p class="callout">
                  <b>
                    {t("quiz.wrong", {
                      answer: full(question.choices[lastAttempt.choices[index] ?? 0] ?? 0),
                    })}
                  </b>{" "}
                  {why}
                </p>
              ))}
          </fieldset>
        );
      })}
      <Send label={t("quiz.check")} busy={busy} fault={fault} />
    </form>
  );
}

/** The question, and how to work out its answer. */
function words({ topic, rules, numbers, reports }: QuizQuestion): [string, string] {
  if (!rules) return ["", ""];
  const [first = "", second = "", third = ""] = numbers.map(full);
  const values = { first, second, third, loss: lossName(rules), penalty: full(rules.penalty) };
  switch (topic) {
    case QuizTopic.FACILITY:
      return [
        `${ruleName(rules)}: ${ruleSummary(rules)} ${t("quiz.facility", { reports: reports.map(spanText).join("; ") })}`,
        t("quiz.facility.why", {
          midpoints: reports.map(({ low, high }) => full((low + high) / 2)).join("; "),
        }),
      ];
    case QuizTopic.COST:
      return [t("quiz.cost", values), t("quiz.cost.why", values)];
    case QuizTopic.REGRET:
      return [t("quiz.regret", values), t("quiz.regret.why", values)];
    default:
      return rules.parPoints
        ? [t("quiz.parPoints", values), t("quiz.parPoints.why", values)]
        : [t("quiz.points", values), t("quiz.points.why", values)];
  }
}
