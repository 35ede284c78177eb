import type { Rules } from "@api/game";
import { Fold } from "../parts/Fold";
import { Heading } from "../parts/Heading";
import { t } from "../text/messages";
import { full } from "../text/numbers";
import { ruleName, ruleSummary } from "../text/phrases";
import { HowTo } from "./HowTo";
import { usePuzzleScreens, useSubjectScreens } from "./lazily";
import { OthersList } from "./OthersList";
import { ReportForm } from "./ReportForm";
import type { OpenRound } from "./scene";
import { wasSeen } from "./seen";

/** An open round: making a report, and waiting once it is stored. */
export function Turn({ scene, turn, known }: OpenRound) {
  const { api, view, progress, rules } = scene;
  const subject = useSubjectScreens(view.subject && scene);
  const puzzle = usePuzzleScreens(rules.puzzles ? scene : undefined);
  const before = view.lastResult?.rules;
  const practiceIsOver = before?.practice && !rules.practice;
  const newRule =
    before !== undefined &&
    !wasSeen("rule", scene, rules.block) &&
    (view.subject
      ? before.mechanism !== rules.mechanism || before.menu !== rules.menu
      : asPlayed(before) !== asPlayed(rules));
  const waiting = !progress.homework && (
    <b>{progress.waitingFor > 0 ? t("turn.waiting", { count: progress.waitingFor }) : t("turn.allIn")}</b>
  );

  if (rules.puzzles) {
    return puzzle ? (
      <>
        <puzzle.PuzzleTurn scene={scene} turn={turn} known={known} />
        {waiting && <p class="soft centred">{waiting}</p>}
      </>
    ) : (
      <p class="soft">{t("connecting")}</p>
    );
  }
  return (
    <>
      {view.subject
        ? before &&
          before.block !== rules.block && (
            <p class="callout">{t(practiceIsOver ? "turn.forPay" : "turn.newPart")}</p>
          )
        : practiceIsOver && <p class="callout">{t("turn.counts")}</p>}
      {newRule && (
        <p class="callout">
          <b>{view.subject ? t("how.changed") : `${t("how.new", { mechanism: ruleName(rules) })}.`}</b>{" "}
          {ruleSummary(rules)} {view.subject && t("how.inFull")}
        </p>
      )}
      <Heading>
        {t(known.low === known.high ? "turn.titleExact" : "turn.title", {
          low: full(known.low),
          high: full(known.high),
        })}
      </Heading>
      <OthersList turn={turn} />
      <ReportForm scene={scene} turn={turn} known={known} />
      <p class="soft centred">
        {waiting}
        {waiting && <br />}
        {t(turn.groupBots > 0 ? "turn.groupBots" : "turn.group", {
          size: turn.groupSize,
          bots: turn.groupBots,
        })}
      </p>
      {view.subject ? (
        <Fold title={t("read.title")}>{subject && <subject.OwnInstructions seat={scene} />}</Fold>
      ) : (
        <Fold title={t("how.title")} open={newRule || !(view.lastResult || progress.homework)}>
          <HowTo api={api} rules={rules} />
        </Fold>
      )}
    </>
  );
}

/** The same for two blocks that differ only in whether they count. */
function asPlayed(rules: Rules): string {
  return JSON.stringify({ ...rules, block: 0, practice: false });
}
