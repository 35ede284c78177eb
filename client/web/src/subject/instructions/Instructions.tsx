import { type BlockOutline, QuizTopic, type Solution } from "@api/experiment";
import type { GetBriefingResponse } from "@api/player";
import { sentences } from "../../player/result/words";
import { type MessageKey, t } from "../../text/messages";
import { Pay } from "../Pay";
import { Prose } from "../Prose";
import { Solved } from "../quiz/Solved";
import * as game from "./game";
import { ruleParagraphs } from "./rule";

/** What a part's instructions say under one heading. */
interface Topic {
  title: MessageKey;
  paragraphs: string[];
  example?: Solution;
}

/** The experimenter's own text, or one made from the rules that the subject will really play under. */
export function Instructions({ briefing }: { briefing: GetBriefingResponse }) {
  const { blocks, instructionsHtml } = briefing;
  if (instructionsHtml) {
    // What the server does to a subject is said even beside an experimenter's text.
    const bots = Math.max(...blocks.map((block) => block.groupBots));
    return (
      <div class="stack">
        <Prose html={instructionsHtml} />
        <Pay briefing={briefing} />
        <p class="soft">{sentences(bots > 0 && t("read.bots", { bots }), game.absence(briefing))}</p>
      </div>
    );
  }
  const parts = blocks.map((block) => topicsOf(block, briefing));
  return (
    <div class="stack instructions">
      <p>{t(blocks[0]?.rules?.schoolWording ? "read.school" : "read.neutral")}</p>
      {blocks.map((block, index) => (
        <section key={index} class="stack">
          <h2>
            {t(block.rules?.practice ? "read.practice" : "read.part", {
              part: index + 1,
              rounds: block.rounds,
            })}
          </h2>
          <Part topics={parts[index] ?? []} earlier={parts.slice(0, index)} />
        </section>
      ))}
      <Pay briefing={briefing} />
      <p>{sentences(t("read.silent"), game.absence(briefing))}</p>
    </div>
  );
}

/** Only what differs from the part before is told again, and nothing if any earlier part was the same. */
function Part({ topics, earlier }: { topics: Topic[]; earlier: Topic[][] }) {
  const unlike = (other: Topic[] | undefined) =>
    topics.filter(({ paragraphs }, index) => paragraphs.join() !== other?.[index]?.paragraphs.join());
  const same = earlier.findIndex((other) => unlike(other).length === 0);
  if (same >= 0) return <p>{t("read.same", { part: same + 1 })}</p>;
  const changed = unlike(earlier[earlier.length - 1]);
  return (
    <>
      {changed.length < topics.length && <p>{t("read.changed")}</p>}
      {changed.map(({ title, paragraphs, example }) => (
        <section key={title} class="stack">
          <h3>{t(title)}</h3>
          {paragraphs.map((text) => text && <p key={text}>{text}</p>)}
          {example && <Solved lead={t("read.example")} solution={example} />}
        </section>
      ))}
    </>
  );
}

function topicsOf(block: BlockOutline, briefing: GetBriefingResponse): Topic[] {
  const { rules, examples } = block;
  if (!rules) return [];
  const example = (...topics: QuizTopic[]) =>
    examples.find(({ question }) => question && topics.includes(question.topic));
  return [
    { title: "read.title.group", paragraphs: [game.group(block, briefing.matchingGroup)] },
    { title: "read.title.place", paragraphs: game.place(rules, block.deals) },
    { title: "read.title.report", paragraphs: game.report(rules, block.secondsPerRound) },
    {
      title: "read.title.rule",
      paragraphs: ruleParagraphs(rules, block.draws),
      example: example(QuizTopic.FACILITY),
    },
    {
      title: "read.title.loss",
      paragraphs: game.loss(rules),
      example: example(QuizTopic.COST, QuizTopic.REGRET, QuizTopic.MAX_REGRET),
    },
    { title: "read.title.points", paragraphs: game.points(rules), example: example(QuizTopic.POINTS) },
    { title: "read.title.feedback", paragraphs: [game.feedback(rules)] },
  ];
}
