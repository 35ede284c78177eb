import type { BlockOutline } from "@api/experiment";
import { Feedback } from "@api/game";
import type { GetBriefingResponse } from "@api/player";
import { HowTo } from "../player/HowTo";
import type { Seat } from "../player/scene";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { Pay } from "./Pay";

/** The experimenter's own text, or one made from the rules that the subject will really play under. */
export function Instructions({ api, briefing }: { api: Seat["api"]; briefing: GetBriefingResponse }) {
  const { blocks, instructionsHtml, dropoutAfter, standIns } = briefing;
  // What the server does to a subject is said even beside an experimenter's text.
  const bots = Math.max(...blocks.map((block) => block.groupBots));
  const absence = [
    dropoutAfter > 0 && t("read.dropout", { count: dropoutAfter }),
    standIns && t("read.standIns"),
  ]
    .filter(Boolean)
    .join(" ");
  if (instructionsHtml) {
    return (
      <div class="stack">
        <Prose html={instructionsHtml} />
        <Pay briefing={briefing} />
        <p class="soft">
          {bots > 0 && t("read.bots", { bots })} {absence}
        </p>
      </div>
    );
  }
  return (
    <div class="stack">
      <p>{t(blocks[0]?.rules?.schoolWording ? "read.school" : "read.neutral")}</p>
      {blocks.map((block, index) => (
        <section key={index} class="stack">
          <h2>
            {t(block.rules?.practice ? "read.practice" : "read.part", {
              part: index + 1,
              rounds: block.rounds,
            })}
          </h2>
          {playsLike(block, blocks[index - 1]) ? (
            <p>{t("read.same")}</p>
          ) : (
            <>
              <p>{outline(block)}</p>
              {block.rules && <HowTo api={api} rules={block.rules} />}
            </>
          )}
        </section>
      ))}
      <Pay briefing={briefing} />
      <p>
        {t("read.silent")} {absence}
      </p>
    </div>
  );
}

export function Prose({ html }: { html: string }) {
  // The server makes it from Markdown, with all raw markup escaped.
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}

function outline({ rules, groupSize, groupBots, matching, secondsPerRound }: BlockOutline): string {
  const feedback =
    rules?.feedback === Feedback.OWN
      ? "read.own"
      : rules?.feedback === Feedback.REPORTS
        ? "read.reports"
        : "read.everything";
  return [
    t("read.street", { length: full(rules?.length ?? 0), size: groupSize }),
    groupBots > 0 && t("read.bots", { bots: groupBots }),
    t(matching === "partner" ? "read.partner" : matching === "stranger" ? "read.stranger" : "read.perfect"),
    secondsPerRound !== undefined && t("read.time", { seconds: secondsPerRound }),
    t(feedback),
  ]
    .filter(Boolean)
    .join(" ");
}

function playsLike(block: BlockOutline, before: BlockOutline | undefined): boolean {
  const played = (own?: BlockOutline) =>
    JSON.stringify({ ...own, rounds: 0, rules: { ...own?.rules, block: 0, practice: false } });
  return played(block) === played(before);
}
