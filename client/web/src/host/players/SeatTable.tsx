import type { SeatStatus } from "@api/host";
import { Columns } from "../../parts/Columns";
import { Scrolls } from "../../parts/Scrolls";
import type { Session } from "../session";
import { type Action, actionsFor, labelOf } from "./actions";
import { columnsOf, extensionOf } from "./seatColumns";

interface Props {
  session: Session;
  rows: { seat: SeatStatus; state: string }[];
  showIds: boolean;
  onAction: (action: Action, seat: SeatStatus) => void;
}

/** On a narrow screen each row is stacked, and its cells are labelled from `data-heading`. */
export function SeatTable({ session: { view, progress, owned }, rows, showIds, onAction }: Props) {
  const columns = columnsOf(view);
  return (
    <Scrolls label="Table of players">
      <table class="players">
        <Columns
          names={["Seat", showIds ? "Name and ID" : "Name", "State", ...columns.map(([heading]) => heading)]}
        >
          <th scope="col">
            <span class="unseen">Actions</span>
          </th>
        </Columns>
        <tbody>
          {rows.map(({ seat, state }) => (
            <tr key={seat.seat}>
              <td data-heading="Seat">{seat.seat}</td>
              <th scope="row">
                <bdi>{seat.name}</bdi> {seat.bot && <span class="tag">bot</span>}
                {seat.subject?.rehearsal && <span class="tag">rehearsal</span>}
                {seat.erased && <span class="tag">erased</span>}
                {showIds && (
                  <small>
                    <bdi>{seat.studentId}</bdi>
                  </small>
                )}
                <small>{extensionOf(seat, view)}</small>
              </th>
              <td>
                <span class={`state ${state}`}>{state}</span>
              </td>
              {columns.map(([heading, cell]) => {
                const text = cell(seat) ?? "";
                return (
                  <td key={heading} data-heading={text === "" ? undefined : heading}>
                    {text}
                  </td>
                );
              })}
              <td class="actions">
                {actionsFor(seat, progress, owned).map((action) => (
                  <button
                    key={action}
                    type="button"
                    class="small quiet"
                    aria-label={labelOf(action, seat.name)}
                    onClick={() => onAction(action, seat)}
                  >
                    {action}
                  </button>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}
