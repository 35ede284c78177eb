import type { Curve } from "@api/playground";
import { Label } from "../street/marks";
import { Street } from "../street/Street";
import { brief } from "../text/numbers";

const HEIGHT = 150;

/** Max regret at every place, on the same scale as the street above it. */
export function RegretCurve({
  length,
  curve,
  facility,
  maxRegret,
}: {
  length: number;
  curve: Curve;
  facility: number;
  maxRegret: number;
}) {
  const most = Math.max(...curve.maxRegrets);
  const y = (regret: number) => HEIGHT - 4 - (regret / most) * (HEIGHT - 30);
  return (
    <div class="regret-curve">
      <Street
        stretch={{ low: 0, high: length }}
        sky={HEIGHT}
        plain="no houses"
        label="The group’s max regret at each place on the street"
      >
        {(scale) => {
          const line = curve.places
            .map((place, index) => `${scale.x(place)} ${y(curve.maxRegrets[index] ?? 0)}`)
            .join("L");
          const best = scale.x(curve.minimaxLocation);
          return (
            <>
              <path class="under" d={`M${scale.x(0)} ${HEIGHT}L${line}V${HEIGHT}z`} />
              <path class="outline" d={`M${line}`} />
              <path class="drop" d={`M${best} 22V${y(curve.minimaxValue)}`} />
              <path class="plumb" d={`M${scale.x(facility)} ${HEIGHT}V${y(maxRegret)}`} />
              <circle class="key-hall" cx={scale.x(facility)} cy={y(maxRegret)} r={4.5} />
              <circle class="minimax" cx={best} cy={y(curve.minimaxValue)} r={7} />
              <Label
                kind="known"
                text={`Least max regret: ${brief(curve.minimaxValue)}`}
                x={best}
                y={16}
                scale={scale}
              />
            </>
          );
        }}
      </Street>
    </div>
  );
}
