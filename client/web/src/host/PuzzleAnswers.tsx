import type { SeatResult } from "@api/game";
import type { HostView } from "@api/host";
import { Columns } from "../parts/Columns";
import { Fold } from "../parts/Fold";
import { Scrolls } from "../parts/Scrolls";
import { spanText } from "../text/phrases";

/** A round of puzzles has no groups to draw, since each player had their own. */
export function PuzzleAnswers({ seats, view }: { seats: SeatResult[]; view: HostView }) {
  const people = seats.filter(({ seat }) => !view.seats[seat - 1]?.bot);
  const solved = people.filter(({ points }) => points > 0).length;
  return (
    <>
      <p>
        Each player had a puzzle of their own.{" "}
        {people.length > 0 && `Among people, ${solved} of ${people.length} solved it.`}
      </p>
      <Fold title="Who answered what">
        <Scrolls label="Table of answers">
          <table>
            <Columns names={["Name", "Known", "Could a lie pay?", "Answer", "Result"]} />
            <tbody>
              {seats.map((result) => (
                <tr key={result.seat}>
                  <th scope="row">
                    <bdi>{view.seats[result.seat - 1]?.name}</bdi>
                  </th>
                  <td>{result.known && spanText(result.known)}</td>
                  <td>{result.par?.points ? "no" : "yes"}</td>
                  <td>{answerOf(result)}</td>
                  <td>{result.points > 0 ? "solved" : "not solved"}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      </Fold>
    </>
  );
}

function answerOf({ member, par }: SeatResult): string {
  const report = member?.report;
  if (!report) return "none";
  return report.low === par?.report?.low && report.high === par.report.high
    ? "no lie pays"
    : spanText(report);
}
