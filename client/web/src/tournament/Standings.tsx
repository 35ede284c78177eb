import type { MechanismStandings } from "@api/tournament";
import { Columns } from "../parts/Columns";
import { Scrolls } from "../parts/Scrolls";
import { brief } from "../text/numbers";
import { titled } from "../text/phrases";

const HEADINGS = [
  "Rank",
  "Could be",
  "Entrant",
  "Mean loss",
  "95% interval",
  "Timeouts",
  "Crashes",
  "Invalid",
];

/** One mechanism's table, or with no rules the overall one. */
export function Standings({
  game: { rules, rows, matches },
  planned,
}: {
  game: MechanismStandings;
  planned: number;
}) {
  const name = rules ? titled(rules.mechanism) : "Overall";
  // The scale is set by those without faults, since a fault dwarfs every other difference.
  const sound = rows.filter((row) => row.timeouts + row.crashes + row.invalidReports === 0);
  const most = Math.max(...(sound.length > 0 ? sound : rows).map((row) => row.ciHigh), 1e-9);
  const at = (loss: number) => `${Math.min(100, (100 * loss) / most)}%`;
  return (
    <section class="card stack" aria-label={name}>
      <div class="spread">
        <h2>{name}</h2>
        <span class="soft">
          {matches} of {planned} matches{!rules && " under each mechanism"}
        </span>
      </div>
      {rows.length > 0 && (
        <Scrolls label={rules ? `Standings under ${name}` : "Overall standings"}>
          <table>
            <Columns names={HEADINGS} />
            <tbody>
              {rows.map((row) => (
                <tr key={row.entrant}>
                  <td>{row.rank}</td>
                  <td>
                    {row.rankBest === row.rankWorst ? row.rankBest : `${row.rankBest}–${row.rankWorst}`}
                  </td>
                  <th scope="row">{row.entrant}</th>
                  <td>{brief(row.meanLoss)}</td>
                  <td>
                    <div class="range">
                      <span>
                        {brief(row.ciLow)} to {brief(row.ciHigh)}
                      </span>
                      <svg aria-hidden="true">
                        <line class="scale" x1="0" x2="100%" y1="50%" y2="50%" />
                        {row.ciLow <= most && (
                          <line x1={at(row.ciLow)} x2={at(row.ciHigh)} y1="50%" y2="50%" />
                        )}
                        {row.meanLoss <= most && <circle cx={at(row.meanLoss)} cy="50%" r="4" />}
                      </svg>
                    </div>
                  </td>
                  <td>{row.timeouts}</td>
                  <td>{row.crashes}</td>
                  <td>{row.invalidReports}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      )}
    </section>
  );
}
