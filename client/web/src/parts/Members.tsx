import type { SeatResult } from "@api/game";
import { brief, full } from "../text/numbers";
import { spanText } from "../text/phrases";
import { Columns } from "./Columns";
import { Scrolls } from "./Scrolls";

interface Props {
  seats: SeatResult[];
  nameOf: (seat: number) => string;
  /** Why a seat made no report. */
  silenceOf?: (seat: number) => string | undefined;
  /** What the last column shows. */
  last?: "points" | "maxRegret";
}

/** Who reported what in one group's round. */
export function Members({ seats, nameOf, silenceOf, last = "points" }: Props) {
  return (
    <Scrolls label="Table of reports">
      <table>
        <Columns
          names={[
            "Name",
            "Known",
            "Report",
            "Location",
            "Cost",
            "Regret",
            last === "points" ? "Points" : "Max regret",
          ]}
        />
        <tbody>
          {seats.map(({ seat, known, member, cost, regret, [last]: final }) => (
            <tr key={seat}>
              <th scope="row">
                <bdi>{nameOf(seat)}</bdi>
              </th>
              <td>{known && spanText(known)}</td>
              <td>{member?.report ? spanText(member.report) : (silenceOf?.(seat) ?? "none")}</td>
              <td>{member && full(member.location ?? 0)}</td>
              <td>{brief(cost)}</td>
              <td>{brief(regret)}</td>
              <td>{brief(final)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}
