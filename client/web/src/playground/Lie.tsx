import type { LieOutcome, PlaygroundService } from "@api/playground";
import type { Client } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { useAnswer } from "../net/useAnswer";
import { Band, Hall } from "../street/marks";
import { type Bounds, type Span, startingAt } from "../street/report";
import { brief, exact } from "../text/numbers";
import { failureText, spanText, titled } from "../text/phrases";
import { Intervals } from "./Intervals";

interface Props {
  api: Client<typeof PlaygroundService>;
  bounds: Bounds;
  intervals: Span[];
  mechanism: string;
  draw: number;
  mechanisms: string[];
  onChoose: (mechanism: string) => void;
}

const SETTLE_MILLIS = 15;
const HOUSE = "M-6 7V-1h-2L0-8l8 7h-2v8z";

/** One player's report while the others are honest. It is their best one until it is moved. */
export function Lie({ api, bounds, intervals, mechanism, draw, mechanisms, onChoose }: Props) {
  const [picked, setPicked] = useState(2);
  const [moved, setMoved] = useState<Span>();
  const liar = Math.min(picked, intervals.length);
  const truth = intervals[liar - 1];
  const lie = moved && startingAt(moved.low, Math.min(moved.high - moved.low, bounds.delta), bounds);
  const request = { length: bounds.length, delta: bounds.delta, intervals, liar, mechanism, draw, lie };
  const { value, refusal } = useAnswer(
    JSON.stringify(request),
    (options) => api.explore(request, options),
    SETTLE_MILLIS,
  );
  const outcome = value?.lie;
  if (!truth) return null;
  const report = lie ?? outcome?.report ?? truth;
  return (
    <section class="card stack lie" aria-label="One player’s lie">
      <div class="line">
        <select
          aria-label="Who lies"
          value={liar}
          onInput={(event) => setPicked(Number(event.currentTarget.value))}
        >
          {intervals.map((span, index) => (
            <option key={index} value={index + 1}>
              Player {index + 1}: {spanText(span)}
            </option>
          ))}
        </select>
        <select
          aria-label="Mechanism for the lie"
          value={mechanism}
          onInput={(event) => onChoose(event.currentTarget.value)}
        >
          {mechanisms.map((name) => (
            <option key={name} value={name}>
              {titled(name)}
            </option>
          ))}
        </select>
        <button type="button" aria-pressed={!moved} onClick={() => setMoved(undefined)}>
          Best report
        </button>
      </div>
      <Intervals
        bounds={bounds}
        intervals={[report]}
        onChange={([span]) => setMoved(span && { low: span.low, high: span.high })}
        facility={outcome?.facility}
        name="The liar’s report"
        behind={(scale) => <Band span={truth} scale={scale} top={2} />}
      >
        {(scale) =>
          outcome && <Hall x={scale.x(outcome.honestFacility)} ground={scale.ground} kind="ghost" />
        }
      </Intervals>
      <Key />
      <p class="verdict" aria-live="polite">
        {refusal ? failureText(refusal) : outcome && <Verdict outcome={outcome} truth={truth} />}
      </p>
    </section>
  );
}

function Key() {
  const marks = [
    ["True interval", <rect class="truth" x={-6} y={-8} width={12} height={16} />],
    ["Report: drag it", <rect class="bar mine" x={-8} y={-4} width={16} height={8} rx={2} />],
    ["Facility with this report", <path class="key-hall" d={HOUSE} />],
    ["Facility with the truth", <path class="key-hall" d={HOUSE} opacity={0.3} />],
  ] as const;
  return (
    <small class="lie-key">
      {marks.map(([name, mark]) => (
        <span key={name}>
          <svg viewBox="-9 -9 18 18" aria-hidden="true">
            {mark}
          </svg>
          {name}
        </span>
      ))}
    </small>
  );
}

function Verdict({ outcome, truth }: { outcome: LieOutcome; truth: Span }) {
  const { report, facility, maxRegret, honestFacility, honestMaxRegret } = outcome;
  const [gain, bestGain] = [exact(outcome.gain), exact(outcome.bestGain)];
  const honest = report?.low === truth.low && report.high === truth.high;
  const change = gain > 0 ? `gains ${brief(gain)}` : gain < 0 ? `costs ${brief(-gain)}` : "gains nothing";
  return (
    <>
      <b>{honest ? "This report is the truth." : `This lie ${change}.`}</b> The truth puts the facility at{" "}
      {brief(honestFacility)}, for a max regret of {brief(honestMaxRegret)}.{" "}
      {!honest && `The lie puts it at ${brief(facility)}, for a max regret of ${brief(maxRegret)}. `}
      {bestGain === 0
        ? "No lie pays here."
        : bestGain === gain
          ? "No lie gains more."
          : `The best lie gains ${brief(bestGain)}.`}{" "}
      <span class="soft">
        Max regret is how much closer another report could have brought the facility, at the worst spot in the
        true interval.
      </span>
    </>
  );
}
