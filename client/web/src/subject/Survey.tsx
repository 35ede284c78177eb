import { SurveyKind, type SurveyQuestion } from "@api/experiment";
import { useState } from "preact/hooks";
import { inTab } from "../browser/shelf";
import { Heading } from "../parts/Heading";
import type { Seat } from "../player/scene";
import { t } from "../text/messages";
import { full, parsePlace } from "../text/numbers";
import { Send } from "./Send";
import { useStep } from "./useStep";

export function Survey({ seat, questions }: { seat: Seat; questions: SurveyQuestion[] }) {
  const { take, busy, fault } = useStep(seat);
  const place = `survey/${seat.progress.code}/${seat.view.seat}`;
  const [typed, setTyped] = useState<string[]>(() => JSON.parse(inTab.get(place) ?? "[]"));

  function set(index: number, answer: string) {
    const changed = questions.map((_, at) => (at === index ? answer : (typed[at] ?? "")));
    inTab.set(place, JSON.stringify(changed));
    setTyped(changed);
  }

  function send(event: Event) {
    event.preventDefault();
    const answers = Object.fromEntries(
      questions.map((question, index) => [question.id, asSent(question, typed[index] ?? "") ?? ""]),
    );
    void take((options) =>
      seat.api.answerSurvey({ answers }, options).then(() => inTab.set(place, undefined)),
    );
  }

  return (
    <form class="stack" onSubmit={send}>
      <Heading>{t("survey.title")}</Heading>
      {questions.map((question, index) => (
        <fieldset key={question.id} class="card question">
          <legend id={`q${index}`} dir="auto">
            {question.text} {!question.required && <small>{t("survey.optional")}</small>}
          </legend>
          <Answer
            question={question}
            name={`q${index}`}
            value={typed[index] ?? ""}
            onInput={(answer) => set(index, answer)}
          />
        </fieldset>
      ))}
      <Send label={t("continue")} busy={busy} fault={fault} />
    </form>
  );
}

/** Nothing for a number that is unfit. */
function asSent({ kind, min = -1e9, max = 1e9 }: SurveyQuestion, typed: string): string | undefined {
  if (kind !== SurveyKind.NUMBER || typed.trim() === "") return typed;
  const number = parsePlace(typed, max);
  return number !== undefined && number >= min && number <= max ? full(number).replace(",", ".") : undefined;
}

function Answer({
  question,
  name,
  value,
  onInput,
}: {
  question: SurveyQuestion;
  name: string;
  value: string;
  onInput: (answer: string) => void;
}) {
  const { kind, options, required, min, max } = question;
  const field = {
    value,
    required,
    "aria-labelledby": name,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  if (kind === SurveyKind.TEXT) return <textarea {...field} rows={4} maxLength={2000} dir="auto" />;
  if (kind === SurveyKind.NUMBER) {
    const hint = [
      t("survey.number"),
      min !== undefined && `≥ ${full(min)}`,
      max !== undefined && `≤ ${full(max)}`,
    ]
      .filter(Boolean)
      .join(" · ");
    return (
      <>
        <input
          {...field}
          inputMode={(min ?? -1) < 0 ? "text" : "decimal"}
          autocomplete="off"
          ref={(input) => input?.setCustomValidity(asSent(question, value) === undefined ? hint : "")}
        />
        <small>{hint}</small>
      </>
    );
  }
  const scale = kind === SurveyKind.SCALE;
  const choices = scale
    ? Array.from({ length: (max ?? 0) - (min ?? 0) + 1 }, (_, step) => String((min ?? 0) + step))
    : options;
  return (
    <>
      <div class={scale ? "choices scale" : "choices"}>
        {choices.map((choice) => (
          <label key={choice}>
            <input
              type="radio"
              name={name}
              required={required}
              checked={value === choice}
              onChange={() => onInput(choice)}
            />
            {choice}
          </label>
        ))}
      </div>
      {scale && options.length > 0 && (
        <div class="spread">
          <small>
            {min}: {options[0]}
          </small>
          <small>
            {max}: {options[1]}
          </small>
        </div>
      )}
    </>
  );
}
