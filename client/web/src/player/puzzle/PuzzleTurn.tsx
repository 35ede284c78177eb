import { GroupResultSchema, type Rules, Tally } from "@api/game";
import { create } from "@bufbuild/protobuf";
import { Columns } from "../../parts/Columns";
import { Fold } from "../../parts/Fold";
import { Heading } from "../../parts/Heading";
import { GroupPicture } from "../../street/GroupPicture";
import { midpoint, type Span } from "../../street/report";
import { Stage } from "../../street/stages";
import { t } from "../../text/messages";
import { full } from "../../text/numbers";
import { ruleName, ruleSummary, spanText } from "../../text/phrases";
import { ReportForm } from "../ReportForm";
import type { OpenRound } from "../scene";

/** An open puzzle: the others' reports, and a lie or the answer that none pays. */
export function PuzzleTurn({ scene, turn, known }: OpenRound) {
  const { rules } = scene;
  return (
    <>
      <Heading>{t("puzzle.title")}</Heading>
      <p>
        {t("puzzle.task", { low: full(known.low), high: full(known.high) })}{" "}
        <small>{t("how.maxRegret")}</small>
      </p>
      <div class="card stack">
        <p>
          <b>{ruleName(rules)}.</b> {ruleSummary(rules)}{" "}
          {rules.grid &&
            t("puzzle.grid", { spacing: full(rules.grid.spacing), first: full(rules.grid.first) })}
        </p>
        <Others others={turn.others} known={known} rules={rules} />
      </div>
      <ReportForm
        scene={scene}
        turn={turn}
        known={known}
        noLie={{ label: t("puzzle.noLie"), stored: t("puzzle.stored") }}
      />
      <Fold title={t("puzzle.how")}>
        <ol class="how">
          <li>{t("puzzle.how.truth")}</li>
          <li>{t("puzzle.how.reach")}</li>
          <li>{t("puzzle.how.aim")}</li>
        </ol>
      </Fold>
    </>
  );
}

function Others({ others, known, rules }: { others: Span[]; known: Span; rules: Rules }) {
  const sorted = [...others].sort((one, other) => midpoint(one) - midpoint(other));
  const midpointsVote = !rules.grid && rules.draws === 0 && rules.tally !== Tally.UNSPECIFIED;
  const members = sorted.map((report) => ({ report, vote: midpointsVote ? midpoint(report) : undefined }));
  return (
    <>
      <GroupPicture
        group={create(GroupResultSchema, { members })}
        rules={rules}
        stage={Stage.Votes}
        own={{ index: -1, known }}
        room={80}
        label={t("puzzle.picture")}
      />
      <table class="others">
        <Columns names={[t("puzzle.others"), t(midpointsVote ? "puzzle.vote" : "puzzle.middle")]} />
        <tbody>
          {sorted.map((report, index) => (
            <tr key={index}>
              <td>{spanText(report)}</td>
              <td>{full(midpoint(report))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
