import { type QuizQuestion, QuizTopic, type SubjectView } from "@api/experiment";
import type { GetBriefingResponse } from "@api/player";
import { useState } from "preact/hooks";
import { Heading } from "../../parts/Heading";
import { sentences } from "../../player/result/words";
import type { Seat } from "../../player/scene";
import { t } from "../../text/messages";
import { loss, points } from "../instructions/game";
import { ruleParagraphs } from "../instructions/rule";
import { Send } from "../Send";
import { useStep } from "../useStep";
import { Solved } from "./Solved";
import { asked, choiceText } from "./words";

interface Props {
  seat: Seat;
  subject: SubjectView;
  briefing: GetBriefingResponse;
}

/**
 * One attempt. What was wrong in the last one is worked out above it. A question that is asked again is
 * not: it is only marked, and keeps its answer if that was right.
 */
export function Quiz({ seat, subject, briefing }: Props) {
  const { quiz, lastQuiz, lastAttempt, attempts, attemptsAllowed } = subject;
  const { take, busy, fault } = useStep(seat);
  const last = lastQuiz.map((solution, index) => {
    const chosen = lastAttempt?.choices[index] ?? 0;
    const answer = solution.question ? choiceText(solution.question, chosen) : "";
    return {
      solution,
      chosen,
      right: lastAttempt?.correct[index],
      again: solution.answer === undefined,
      verdict: t("quiz.wrong", { answer }),
    };
  });
  const [choices, setChoices] = useState(
    quiz.map((_, index) => (last[index]?.again && last[index].right ? last[index].chosen : -1)),
  );

  function send(event: Event) {
    event.preventDefault();
    void take((options) => seat.api.answerQuiz({ attempt: attempts + 1, choices }, options));
  }

  return (
    <form class="stack" onSubmit={send}>
      <Heading>{t(lastAttempt ? "quiz.again" : "quiz.title")}</Heading>
      {last.map(
        ({ solution, right, again, verdict }, index) =>
          !right &&
          !again && (
            <div key={index} class="card stack">
              <p class="callout">
                <b>{verdict}</b>
              </p>
              <Solved lead={t("quiz.before", { number: index + 1 })} solution={solution} />
            </div>
          ),
      )}
      {last.some(({ again }) => !again) && <h2>{t("quiz.newNumbers")}</h2>}
      <p class="soft">
        {t("quiz.lead")}{" "}
        {attemptsAllowed > 0 && <b>{t("quiz.left", { count: attemptsAllowed - attempts })}</b>}
      </p>
      {quiz.map((question, index) => (
        <fieldset key={index} class="card question">
          <legend dir="auto">
            <b>{index + 1}.</b> {sentences(setting(question, briefing), asked(question))}
          </legend>
          <div class={question.topic === QuizTopic.OWN ? "choices" : "choices across"}>
            {question.choices.map((_, own) => (
              <label key={own}>
                <input
                  type="radio"
                  name={`q${index}`}
                  required
                  checked={choices[index] === own}
                  onChange={() => setChoices(choices.map((old, at) => (at === index ? own : old)))}
                />
                {choiceText(question, own)}
              </label>
            ))}
          </div>
          {last[index]?.again &&
            (last[index].right ? (
              <small>{t("quiz.right")}</small>
            ) : (
              <p class="callout">
                <b>{last[index].verdict}</b> {last[index].solution.hint}
              </p>
            ))}
        </fieldset>
      ))}
      <Send label={t("quiz.check")} busy={busy} fault={fault} />
    </form>
  );
}

/** Which rules a question is about. The experimenter's own text may not state them, so they are then given. */
function setting({ topic, rules }: QuizQuestion, { blocks, instructionsHtml }: GetBriefingResponse): string {
  if (!rules) return "";
  const index = blocks.findIndex((block) => block.rules?.block === rules.block);
  if (!instructionsHtml) return blocks.length > 1 ? t("quiz.part", { part: index + 1 }) : "";
  if (topic === QuizTopic.FACILITY) return sentences(...ruleParagraphs(rules, blocks[index]?.draws ?? []));
  return sentences(...(topic === QuizTopic.POINTS ? points(rules) : loss(rules)));
}
