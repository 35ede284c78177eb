import { useState } from "preact/hooks";
import beyond from "../../../../../examples/beyond.yaml";
import homework from "../../../../../examples/homework.yaml";
import lecture from "../../../../../examples/lecture.yaml";
import quick from "../../../../../examples/quick.yaml";
import town from "../../../../../examples/town.yaml";
import type { Console } from "../console";
import { HomeworkSetup } from "./HomeworkSetup";
import { type PresetOptions, withOptions } from "./presetFile";

const FOR_A_CLASS = [
  {
    name: "Quick game",
    file: quick,
    about:
      "A practice round, three rounds of the mean, where lying pays, and two of the equispaced median, where honesty is safe. Under ten minutes. Bots fill a short group.",
  },
  {
    name: "20-minute lecture",
    file: lecture,
    about:
      "A practice round, then four rounds each of the mean, the midpoint median and the equispaced median, in groups of five. It ends with a debrief.",
  },
  {
    name: "The whole town",
    file: town,
    about:
      "Everybody in one group, placing one facility: a practice round, three rounds of the mean, and three of the equispaced median.",
  },
  {
    name: "Beyond the paper",
    file: beyond,
    about:
      "For a class that knows the game. After the mean, three mechanisms where honesty is safe: the paper’s, the split median and a lottery. Which serves the group best? About 20 minutes.",
  },
];

interface Props {
  api: Console["api"];
  busy: boolean;
  onCreate: (file: string) => void;
  onEdit: (file: string) => void;
}

export function Presets({ api, busy, onCreate, onEdit }: Props) {
  const [options, setOptions] = useState<PresetOptions>({ askId: false, generatedNames: false });
  const [setting, setSetting] = useState(false);
  const checkbox = (key: keyof PresetOptions, label: string) => (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={options[key]}
        onChange={(event) => setOptions({ ...options, [key]: event.currentTarget.checked })}
      />
      {label}
    </label>
  );

  return (
    <>
      <p class="soft">
        In every preset, the truth pays 100 points a round, a good lie more and a bad one less. In class, the
        projector explains each mechanism before it is played.
      </p>
      <div class="checkboxes">
        {checkbox("askId", "Ask for student IDs, for grades")}
        {checkbox("generatedNames", "Give out generated names, such as Brisk Otter")}
      </div>
      <div class="presets">
        {FOR_A_CLASS.map(({ name, file, about }) => (
          <div key={name} class="preset">
            <h3>{name}</h3>
            <p class="soft">{about}</p>
            <div class="line">
              <button
                type="button"
                class="primary"
                aria-label={`Open the lobby: ${name}`}
                aria-disabled={busy}
                onClick={() => onCreate(withOptions(file, options))}
              >
                Open the lobby
              </button>
              <button
                type="button"
                class="small quiet"
                aria-label={`Edit ${name}`}
                onClick={() => onEdit(withOptions(file, options))}
              >
                Edit
              </button>
            </div>
          </div>
        ))}
        <div class="preset">
          <h3>Homework</h3>
          <p class="soft">
            Each student plays against bots at their own pace: a practice round, seven rounds and six puzzles
            over the lecture’s mechanisms. It always asks for student IDs.
          </p>
          <div class="line">
            <button type="button" class="primary" onClick={() => setSetting(true)}>
              Set up homework
            </button>
          </div>
        </div>
      </div>
      {setting && (
        <HomeworkSetup
          api={api}
          preset={withOptions(homework, { ...options, askId: false })}
          onEdit={onEdit}
          onClose={() => setSetting(false)}
        />
      )}
    </>
  );
}
