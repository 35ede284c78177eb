import { PlaygroundService } from "@api/playground";
import { useState } from "preact/hooks";
import { BASE } from "../browser/home";
import { connect } from "../net/calls";
import { useAnswer } from "../net/useAnswer";
import { mount } from "../parts/mount";
import { type Bounds, centredOn, type Span, startingAt } from "../street/report";
import "../style/select.css";
import "../style/playground.css";
import { brief } from "../text/numbers";
import { failureText, titled } from "../text/phrases";
import { Intervals } from "./Intervals";
import { Lie } from "./Lie";
import { Placings } from "./Placings";
import { RegretCurve } from "./RegretCurve";

const api = connect(PlaygroundService);
const LENGTH = 100;
const MOST = 12;
const SETTLE_MILLIS = 15;
const FIRST: Span[] = [
  { low: 8, high: 18 },
  { low: 22, high: 30 },
  { low: 33, high: 43 },
  { low: 61, high: 67 },
  { low: 84, high: 94 },
];

function Playground() {
  const [delta, setDelta] = useState(10);
  const [intervals, setIntervals] = useState(FIRST);
  const [objective, setObjective] = useState<"average" | "maximum">("average");
  const [chosen, setChosen] = useState("equispaced-median");
  const [wantedDraw, setDraw] = useState(1);
  const [lying, setLying] = useState(false);
  const bounds: Bounds = { length: LENGTH, delta, step: 1 };
  const request = { length: LENGTH, delta, intervals };
  const { value, refusal } = useAnswer(
    JSON.stringify(request),
    (options) => api.explore(request, options),
    SETTLE_MILLIS,
  );
  const curve = value?.[objective];
  const whole = value?.placings.find(({ mechanism }) => mechanism === chosen);
  const draws = whole?.draws ?? [];
  const draw = Math.max(1, Math.min(wantedDraw, draws.length));
  const placing = draws[draw - 1] ?? whole;
  const excess = placing?.[`${objective}Excess`] ?? 0;

  function changeDelta(widest: number) {
    // An interval that was as wide as it could be stays so.
    setIntervals(
      intervals.map(({ low, high }) =>
        startingAt(low, high - low === delta ? widest : Math.min(high - low, widest), bounds),
      ),
    );
    setDelta(widest);
  }

  return (
    <main class="playground stack">
      <a class="brand" href={`${BASE}/`}>
        Whereabouts
      </a>
      <h1>Playground</h1>
      <p class="soft">
        Each bar is one player’s honest interval. Drag it, or its ends, and watch where the mechanisms put the
        facility. With a keyboard, arrows move a bar and Shift with them changes its width.
      </p>
      <div class="spread">
        <div class="line">
          <button
            type="button"
            aria-disabled={intervals.length === MOST}
            onClick={() =>
              setIntervals([...intervals, centredOn(LENGTH / 2, undefined, bounds)].slice(0, MOST))
            }
          >
            Add a player
          </button>
          <button
            type="button"
            aria-disabled={intervals.length === 1}
            onClick={() => setIntervals(intervals.slice(0, Math.max(1, intervals.length - 1)))}
          >
            Remove one
          </button>
          <button type="button" aria-pressed={lying} onClick={() => setLying(!lying)}>
            Show a lie
          </button>
        </div>
        <label class="line delta">
          <span>Widest interval, δ = {delta}</span>
          <input
            type="range"
            min={0}
            max={50}
            value={delta}
            onInput={(event) => changeDelta(event.currentTarget.valueAsNumber)}
          />
        </label>
        <div class="segments">
          {(["average", "maximum"] as const).map((own) => (
            <button
              key={own}
              type="button"
              aria-pressed={own === objective}
              onClick={() => setObjective(own)}
            >
              {titled(own)} cost
            </button>
          ))}
        </div>
      </div>
      <p class="fault" role="alert">
        {refusal && failureText(refusal)}
      </p>
      {lying && (
        <Lie
          api={api}
          bounds={bounds}
          intervals={intervals}
          mechanism={chosen}
          draw={draw}
          mechanisms={value?.placings.map(({ mechanism }) => mechanism) ?? []}
          onChoose={setChosen}
        />
      )}
      <div class="panes">
        <div class="card">
          {draws.length > 0 && (
            <label class="line delta">
              <span>
                Draw {draw} of {draws.length}
              </span>
              <input
                type="range"
                min={1}
                max={draws.length}
                value={draw}
                onInput={(event) => setDraw(event.currentTarget.valueAsNumber)}
              />
            </label>
          )}
          <Intervals
            bounds={bounds}
            intervals={intervals}
            onChange={setIntervals}
            facility={placing?.facility}
          />
          {curve && placing && (
            <>
              <RegretCurve
                length={LENGTH}
                curve={curve}
                facility={placing.facility}
                maxRegret={curve.minimaxValue + excess}
              />
              <p class="verdict" aria-live="polite">
                The curve is the group’s max regret in {objective} cost. It is least at{" "}
                <b>{brief(curve.minimaxLocation)}</b>, the minimax location. {titled(chosen)} picks{" "}
                <b>{brief(placing.facility)}</b>, an excess of <b>{brief(excess)}</b>.
                {whole &&
                  draws.length > 0 &&
                  ` That is on draw ${draw}. Over all ${draws.length}, the mean excess is ${brief(whole[`${objective}Excess`])}.`}
              </p>
            </>
          )}
        </div>
        {value && curve && (
          <div class="card stack">
            <Placings
              length={LENGTH}
              placings={value.placings}
              minimax={curve.minimaxLocation}
              objective={objective}
              chosen={chosen}
              onChoose={setChosen}
            />
            <small>{whole?.summary}</small>
          </div>
        )}
      </div>
    </main>
  );
}

mount(<Playground />);
