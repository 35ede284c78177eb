import { Payoff } from "@api/game";
import type { RoundResult } from "@api/player";
import { GroupPicture } from "../../street/GroupPicture";
import { StagePicker } from "../../street/StagePicker";
import { caption, facilityText, type Stage } from "../../street/stages";
import { t } from "../../text/messages";
import { full } from "../../text/numbers";
import { lossName, pointsText, spanText } from "../../text/phrases";
import { usePuzzleScreens } from "../lazily";
import { practiceText, type Seat } from "../scene";
import { distance, effect, gainOf, loss, lossOf, regret, scoredOf, sentences, sum, verdict } from "./words";

export interface Shown {
  seat: Seat;
  result: RoundResult;
}

export function scoredIn({ seat, result }: Shown) {
  return scoredOf(result, seat.view.subject !== undefined);
}

/** How the report compares with the truth, in one sentence. */
export function Verdict({ seat, result }: Shown) {
  const scored = scoredIn({ seat, result });
  const puzzle = usePuzzleScreens(scored?.rules.puzzles ? seat : undefined);
  if (!scored) return null;
  const gain = scored.rules.puzzles ? (result.solved ? 1 : -1) : gainOf(scored);
  return (
    <p class={`verdict ${gain > 0 ? "gained" : gain < 0 ? "lost" : ""}`} aria-live="polite">
      {scored.rules.puzzles
        ? puzzle && <puzzle.PuzzleVerdict scored={scored} solved={result.solved} />
        : verdict(scored)}
    </p>
  );
}

export function ResultPicture({
  seat,
  result,
  stage,
  onPick,
}: Shown & { stage: Stage; onPick: (stage: Stage) => void }) {
  const { group, rules, own, ownIndex } = result;
  if (!group || !rules || !own?.known) return null;
  return (
    <>
      <GroupPicture
        group={group}
        rules={rules}
        stage={stage}
        own={{ index: ownIndex, known: own.known, member: own.member }}
        honest={scoredIn({ seat, result })?.par.facility}
        unlabelled={rules.puzzles}
      />
      <StagePicker stage={stage} onPick={onPick} />
      <p class="caption">{caption(stage, group, rules)}</p>
    </>
  );
}

/** What the round paid, and why. */
export function Outcome({ seat, result }: Shown) {
  const { own, rules } = result;
  const scored = scoredIn({ seat, result });
  const puzzle = usePuzzleScreens(scored?.rules.puzzles ? seat : undefined);
  if (!own || !rules) return null;
  return (
    <>
      {scored ? (
        <>
          <h2>{t("why.title", { points: pointsText(own.points) })}</h2>
          {[effect(scored), loss(scored)].map((text) => text && <p key={text}>{text}</p>)}
          {sum(scored) && <p class="sum">{sum(scored)}</p>}
          {puzzle && <puzzle.PuzzleWorking seat={seat} scored={scored} />}
        </>
      ) : (
        <>
          <p class="earned">
            <b>{earned(result)}</b>{" "}
            {own.member?.report && !result.unpaid && !rules.parPoints && !rules.puzzles && (
              <small>
                {t("reveal.sum", {
                  penalty: rules.penalty,
                  loss: lossName(rules),
                  amount: lossOf(own, rules),
                })}
              </small>
            )}
          </p>
          <p>{withoutPar({ seat, result })}</p>
        </>
      )}
      {rules.practice && <small>{practiceText(seat.view)}</small>}
    </>
  );
}

/** The whole result in words, for a screen reader. A puzzle's verdict is read out as it appears. */
export function spoken(shown: Shown): string {
  const { group, rules } = shown.result;
  const scored = scoredIn(shown);
  if (!group || !rules) return "";
  return sentences(
    scored && !rules.puzzles && verdict(scored),
    facilityText(group, rules),
    scored ? sentences(effect(scored), loss(scored)) : withoutPar(shown),
    `${earned(shown.result)}.`,
  );
}

export function earned({ own, unpaid }: RoundResult): string {
  return unpaid ? t("reveal.unpaid") : t("reveal.earned", { points: own?.points ?? 0 });
}

/** An experiment tells of regret whatever is scored, so that its screens are the same in every treatment. */
function withoutPar({ seat, result: { own, rules, unpaid } }: Shown): string {
  if (!own?.member || !own.known) return "";
  const { maxRegret, known, member, fromDraft } = own;
  return sentences(
    unpaid ? t("reveal.cutShort") : !member.report && t("reveal.silent"),
    fromDraft && member.report && t("why.draft", { span: spanText(member.report) }),
    distance(own),
    (seat.view.subject || rules?.payoff === Payoff.REGRET) && regret(own),
    rules?.payoff === Payoff.MAX_REGRET &&
      t("reveal.maxRegret", { low: full(known.low), high: full(known.high), maxRegret }),
  );
}
