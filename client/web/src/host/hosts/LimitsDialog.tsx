import type { HostSummary } from "@api/hosting";
import { useState } from "preact/hooks";
import { useActor } from "../console";
import { FormDialog } from "../Dialog";
import { useHosting } from "./hosting";

const FIELDS = [
  ["openSessions", "Open sessions", 2 ** 31 - 1],
  ["storedSessions", "Stored sessions", 2 ** 31 - 1],
  ["storedEvents", "Stored events (a report is one)", Number.MAX_SAFE_INTEGER],
  ["players", "Players in each session", 2 ** 31 - 1],
] as const;

export function LimitsDialog({
  host,
  onChange,
  onClose,
}: {
  host: HostSummary;
  onChange: () => void;
  onClose: () => void;
}) {
  const { hosting } = useHosting();
  const { act, fault } = useActor(onChange);
  const [typed, setTyped] = useState<Record<string, string>>({});

  function save() {
    // One that was not touched is sent as 0, and stays as it is.
    const given = (name: (typeof FIELDS)[number][0]) => Number(typed[name] ?? 0);
    const limits = {
      openSessions: given("openSessions"),
      storedSessions: given("storedSessions"),
      storedEvents: BigInt(given("storedEvents")),
      players: given("players"),
    };
    return act((options) => hosting.setHostLimits({ name: host.name, limits }, options));
  }

  return (
    <FormDialog title={`Limits of ${host.name}`} verb="Save" fault={fault} onSubmit={save} onClose={onClose}>
      <p>They apply to new sessions, and stop no open one.</p>
      {FIELDS.map(([name, label, most]) => (
        <label key={name} class="field">
          {label}
          <input
            type="number"
            required
            min={1}
            max={most}
            value={typed[name] ?? String(host.limits?.[name])}
            onInput={(event) => setTyped({ ...typed, [name]: event.currentTarget.value })}
          />
        </label>
      ))}
    </FormDialog>
  );
}
