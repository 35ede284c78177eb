import { type GroupResult, Payoff, type Rules } from "@api/game";
import { GroupPicture } from "../street/GroupPicture";
import { facilityText, Stage } from "../street/stages";
import { brief, full } from "../text/numbers";
import { ruleSummary, spanText } from "../text/phrases";
import { listText, mechanismName, say, thingOf } from "../text/projector";

interface Worked {
  rules: Rules;
  /** Three made-up players under those rules. */
  example?: GroupResult;
}

/** The whole game in brief, since a teacher may start it without turning a slide. */
export function HowToPlay({ rules, example }: Worked) {
  return (
    <ol class="steps" aria-label={say("how.title")}>
      <li>{say(rules.delta > 0 ? "how.known" : "how.exact", { thing: thingOf(rules) })}</li>
      <li>{say("how.report")}</li>
      <li>
        {ruleSummary(rules)}
        {example && (
          <figure>
            <GroupPicture group={example} rules={rules} stage={Stage.Facility} room={42} unlabelled />
            <figcaption>{say("example.short")}</figcaption>
          </figure>
        )}
      </li>
      <li>
        <b>{say(rules.puzzles ? "how.puzzle" : rules.parPoints ? "how.par" : "how.absolute")}</b>
      </li>
    </ol>
  );
}

export function PointsExplained({ rules }: { rules: Rules }) {
  const { payoff, parPoints, penalty } = rules;
  const loss = payoff === Payoff.COST ? "cost" : payoff === Payoff.MAX_REGRET ? "maxRegret" : "regret";
  return (
    <section>
      <h2>{say("score.title")}</h2>
      <p>{say(`score.${loss}`, { thing: thingOf(rules) })}</p>
      {parPoints && <p>{say("score.par")}</p>}
      <p class="callout centred">
        <b>{say(parPoints ? "score.parSum" : "score.sum", { penalty: full(penalty) })}</b>
      </p>
      <p>{say(parPoints ? "score.parLimits" : "score.limits")}</p>
    </section>
  );
}

export function MechanismExplained({ rules, example }: Worked) {
  const members = example?.members ?? [];
  const reports = members.flatMap(({ report }) => (report ? [spanText(report)] : []));
  const votes = members.flatMap(({ vote, secondVote }) =>
    vote === undefined
      ? []
      : [secondVote === undefined ? brief(vote) : say("example.halves", { left: vote, right: secondVote })],
  );
  return (
    <section>
      <p class="rule">{ruleSummary(rules)}</p>
      {example && (
        <>
          <GroupPicture group={example} rules={rules} stage={Stage.Facility} room={60} unlabelled />
          <p>
            {say("example.reports", { list: listText(reports) })}{" "}
            {votes.length > 0 && say("example.votes", { list: listText(votes) })}{" "}
            {facilityText(example, rules)}
          </p>
          <p>
            <b>{say("example.ask")}</b>
          </p>
        </>
      )}
    </section>
  );
}

export function PuzzleExplained({ rules }: { rules: Rules }) {
  return (
    <section>
      <ol class="steps rule">
        <li>{say("puzzle.see")}</li>
        <li>
          <b>{say("puzzle.find")}</b>
        </li>
        <li>{say("how.puzzle")}</li>
      </ol>
      <p class="soft">{say("puzzle.maxRegret", { thing: thingOf(rules) })}</p>
      <p class="soft">
        {mechanismName(rules)}: {ruleSummary(rules)}
      </p>
    </section>
  );
}
