import { useMemo, useState } from "preact/hooks";
import type { Console } from "../console";
import { FormDialog } from "../Dialog";
import { TimeField } from "../homework/TimeField";
import { browserZone, hasPassed, knownZones, wallClock } from "../homework/times";
import { type HomeworkSettings, titleOf, withHomework } from "./presetFile";
import { useCreation } from "./useCreation";

const WEEK_MILLIS = 7 * 24 * 3600 * 1000;

interface Props {
  api: Console["api"];
  preset: string;
  onEdit: (file: string) => void;
  onClose: () => void;
}

/** Asks for the title and times of the homework preset. */
export function HomeworkSetup({ api, preset, onEdit, onClose }: Props) {
  const { create, fault } = useCreation(api);
  const zones = useMemo(knownZones, []);
  const [settings, setSettings] = useState<HomeworkSettings>(() => ({
    title: titleOf(preset),
    opens: "",
    closes: wallClock(Date.now() + WEEK_MILLIS, browserZone())?.replace(/T.*/, "T23:59") ?? "",
    zone: browserZone(),
  }));
  const { title, opens, closes, zone } = settings;
  const set = (changed: Partial<HomeworkSettings>) => setSettings({ ...settings, ...changed });
  const file = withHomework(preset, settings);

  return (
    <FormDialog
      title="Set up homework"
      verb="Create the homework"
      // The teacher has seen no file, so its lines mean nothing to them.
      fault={fault.replace(/^.*\bline \d+: (.)/gim, (_, first: string) => first.toUpperCase())}
      onClose={onClose}
      onSubmit={() => create(file)}
    >
      <label class="field">
        Title
        <input required value={title} onInput={(event) => set({ title: event.currentTarget.value })} />
      </label>
      <TimeField
        label="Opens"
        value={opens}
        hint="Leave it empty to open at once."
        onInput={(time) => set({ opens: time })}
      />
      <TimeField
        label="Closes"
        value={closes}
        hint="You can extend it later, for one student or for all."
        warning={hasPassed(closes, zone) ? "That time has passed, so nobody could play." : ""}
        onInput={(time) => set({ closes: time })}
      />
      <div class="field">
        <label for="zone">Time zone</label>
        <select id="zone" value={zone} onInput={(event) => set({ zone: event.currentTarget.value })}>
          {zones.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <div>
        <button type="button" class="small quiet" onClick={() => onEdit(file)}>
          Edit as a file
        </button>
      </div>
    </FormDialog>
  );
}
