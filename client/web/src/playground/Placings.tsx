import type { Placing } from "@api/playground";
import { Columns } from "../parts/Columns";
import { brief } from "../text/numbers";
import { titled } from "../text/phrases";

interface Props {
  length: number;
  placings: Placing[];
  minimax: number;
  objective: "average" | "maximum";
  chosen: string;
  onChoose: (mechanism: string) => void;
}

/** Every mechanism's facility, each on a little street with the minimax location marked. */
export function Placings({ length, placings, minimax, objective, chosen, onChoose }: Props) {
  const at = (place: number) => ({ left: `${(100 * place) / length}%` });
  return (
    <table class="placings">
      <Columns names={["Mechanism", "Facility", "Excess"]} />
      <tbody>
        {placings.map((placing) => (
          <tr key={placing.mechanism}>
            <th scope="row">
              <label>
                <input
                  type="radio"
                  name="mechanism"
                  checked={placing.mechanism === chosen}
                  onChange={() => onChoose(placing.mechanism)}
                />
                {titled(placing.mechanism)}
                {placing.draws.length > 0 && <small> (mean of {placing.draws.length} draws)</small>}
                <span class="lane-of">
                  <span class="best" style={at(minimax)} />
                  {(placing.draws.length > 0 ? placing.draws : [placing]).map(({ facility }, draw) => (
                    <span key={draw} class="pin" style={at(facility)} />
                  ))}
                </span>
              </label>
            </th>
            <td>{brief(placing.facility)}</td>
            <td>{brief(placing[`${objective}Excess`])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
