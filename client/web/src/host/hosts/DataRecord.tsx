import { type DataAction, DataActionKind } from "@api/hosting";
import { useState } from "preact/hooks";
import { useAnswer } from "../../net/useAnswer";
import { Columns } from "../../parts/Columns";
import { Scrolls } from "../../parts/Scrolls";
import { timeText, useHosting } from "./hosting";

const WHAT: Record<DataActionKind, string> = {
  [DataActionKind.UNSPECIFIED]: "Something that a newer release knows",
  [DataActionKind.EXPORT]: "Exported",
  [DataActionKind.GRADES]: "Exported grades",
  [DataActionKind.ERASE]: "Erased",
  [DataActionKind.ANONYMISE]: "Erased all names and IDs",
  [DataActionKind.DELETE]: "Deleted",
  [DataActionKind.SHARE]: "Shared with",
  [DataActionKind.UNSHARE]: "Stopped sharing with",
  [DataActionKind.PAID]: "Confirmed payment",
};

/** Who exported, erased or deleted what, newest first. */
export function DataRecord() {
  const { hosting, me } = useHosting();
  const [page, setPage] = useState({ token: "", newer: [] as DataAction[] });
  const { value, fresh } = useAnswer(`record/${page.token}`, (options) =>
    hosting.listDataActions({ pageToken: page.token }, options),
  );
  const actions = [...page.newer, ...(fresh ? (value?.actions ?? []) : [])];
  return (
    <section class="card stack" aria-label="Record">
      <h2>Record</h2>
      <p class="soft">
        Who exported, erased, deleted or shared what
        {me && ": your own actions, and everybody’s on your sessions"}.
        {fresh && actions.length === 0 && " There is nothing yet."}
      </p>
      {actions.length > 0 && (
        <Scrolls label="Table of the record">
          <table class="wordy">
            <Columns names={["When", "Who", "What", "Session", "Its host"]} />
            <tbody>
              {actions.map((action, index) => (
                <tr key={index}>
                  <th scope="row">{timeText(action.atMillis)}</th>
                  <td>
                    <bdi>{action.actor}</bdi>
                  </td>
                  <td>
                    {WHAT[action.kind]} <bdi>{action.detail}</bdi>
                    {action.unfinished && " (not seen to finish)"}
                  </td>
                  <td>{action.code}</td>
                  <td>
                    <bdi>{action.host}</bdi>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      )}
      {fresh && value?.nextPageToken && (
        <button type="button" onClick={() => setPage({ token: value.nextPageToken, newer: actions })}>
          Show older lines
        </button>
      )}
    </section>
  );
}
