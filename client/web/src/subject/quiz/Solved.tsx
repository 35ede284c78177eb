import type { Solution } from "@api/experiment";
import type { GroupResult, Interval, Rules } from "@api/game";
import { Columns } from "../../parts/Columns";
import { GroupPicture } from "../../street/GroupPicture";
import { Stage, workingOf } from "../../street/stages";
import { t } from "../../text/messages";
import { full } from "../../text/numbers";
import { spanText } from "../../text/phrases";
import { takesStretches } from "../instructions/game";
import { asked, steps } from "./words";

/** A question with its working: an example in the instructions, or one that was answered wrongly. */
export function Solved({ lead, solution }: { lead: string; solution: Solution }) {
  const { question, group, menu } = solution;
  if (!question?.rules) return null;
  return (
    <div class="solved stack">
      <p>
        <b>{lead}</b> {asked(question)}
      </p>
      {group && <Working group={group} rules={question.rules} menu={menu} />}
      <p>{steps(solution)}</p>
    </div>
  );
}

function Working({ group, rules, menu }: { group: GroupResult; rules: Rules; menu?: Interval }) {
  const votes = group.members.some(({ vote }) => vote !== undefined);
  const middles = takesStretches(rules) && workingOf(group, rules).grid !== undefined;
  return (
    <>
      <figure>
        <GroupPicture
          group={group}
          rules={rules}
          stage={Stage.Facility}
          own={{ index: 0 }}
          open={menu}
          room={18 * group.members.length}
          unlabelled
        />
        <figcaption>
          {t("solved.bars")} {votes && t("solved.diamonds")}{" "}
          {workingOf(group, rules).phantom !== undefined && t("solved.phantom")} {menu && t("solved.shaded")}
        </figcaption>
      </figure>
      {votes && (
        <table>
          <Columns
            names={[t("history.report"), ...(middles ? [t("solved.middle")] : []), t("solved.vote")]}
          />
          <tbody>
            {group.members.map(
              ({ report, vote = 0, secondVote }, index) =>
                report && (
                  <tr key={index}>
                    <td>
                      {spanText(report)} {index === 0 && `(${t("row.you")})`}
                    </td>
                    {middles && <td>{full((report.low + report.high) / 2)}</td>}
                    <td>
                      {secondVote === undefined
                        ? full(vote)
                        : t("solved.halves", { left: full(vote), right: full(secondVote) })}
                    </td>
                  </tr>
                ),
            )}
          </tbody>
        </table>
      )}
    </>
  );
}
