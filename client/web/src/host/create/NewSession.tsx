import { useMemo, useState } from "preact/hooks";
import lecture from "../../../../../examples/lecture.yaml";
import quick from "../../../../../examples/quick.yaml";
import town from "../../../../../examples/town.yaml";
import { randomKey } from "../../browser/secrets";
import { inTab } from "../../browser/shelf";
import { useAnswer } from "../../net/useAnswer";
import { type Console, useActor } from "../console";
import { decoded, FileEditor } from "./FileEditor";
import { BLANK_FORM, fileOf } from "./form";
import { SessionForm } from "./SessionForm";

const PRESETS = [
  {
    name: "Quick game",
    file: quick,
    about: "Five rounds of the equispaced median, in about five minutes. Bots fill a short group.",
  },
  {
    name: "20-minute lecture",
    file: lecture,
    about:
      "The mean, then the midpoint median, then the equispaced median: four rounds of each, and a debrief.",
  },
  {
    name: "The whole town",
    file: town,
    about: "Everybody in one group, placing one facility: by the mean, then by the median.",
  },
];
const WAYS = ["Preset", "Form", "File"] as const;
const SETTLE_MILLIS = 250;

export function NewSession({ api, server }: Console) {
  const [way, setWay] = useState<(typeof WAYS)[number]>("Preset");
  const [form, setForm] = useState(BLANK_FORM);
  const [text, setText] = useState(() => inTab.get("session-file") ?? "");
  const [attachments, setAttachments] = useState<Record<string, Uint8Array>>({});
  const [uploads, setUploads] = useState(0);
  const file = way === "Form" ? fileOf(form, server.mechanisms) : text;
  const check = useAnswer(
    way === "Preset" ? undefined : `${uploads}/${file}`,
    (options) => api.checkSessionFile({ file, attachments }, options),
    SETTLE_MILLIS,
  );
  const { problems = [], warnings = [] } = check.value ?? {};
  const { act, busy, fault } = useActor();
  const [guessed, setGuessed] = useState(false);
  // A click that is repeated after a lost answer must find the session that the first one made.
  const requestIds = useMemo(() => new Map<string, string>(), []);

  async function create(file: string) {
    const requestId = requestIds.get(file) ?? randomKey();
    requestIds.set(file, requestId);
    const code = (await act((options) => api.createSession({ file, attachments, requestId }, options)))?.view
      ?.progress?.code;
    if (code) location.hash = `session=${code}`;
  }

  async function upload(files: File[]) {
    const read = await Promise.all(
      files.map(async (one) => [one.name, new Uint8Array(await one.arrayBuffer())] as const),
    );
    const [, yaml] = read.find(([name]) => /\.ya?ml$/i.test(name)) ?? [];
    if (yaml) edit(decoded(yaml) ?? new TextDecoder("windows-1252").decode(yaml));
    setGuessed(yaml !== undefined && decoded(yaml) === undefined);
    setAttachments({ ...attachments, ...Object.fromEntries(read.filter(([, bytes]) => bytes !== yaml)) });
    setUploads(uploads + 1);
  }

  function edit(changed: string) {
    inTab.set("session-file", changed);
    setText(changed);
    setWay("File");
  }

  return (
    <section class="card stack" aria-label="New session">
      <div class="spread">
        <h2>New session</h2>
        <div class="segments">
          {WAYS.map((name) => (
            <button key={name} type="button" aria-pressed={name === way} onClick={() => setWay(name)}>
              {name}
            </button>
          ))}
        </div>
      </div>
      {way === "Preset" ? (
        <div class="presets">
          {PRESETS.map((preset) => (
            <div key={preset.name} class="preset">
              <h3>{preset.name}</h3>
              <p class="soft">{preset.about}</p>
              <div class="line">
                <button
                  type="button"
                  class="primary"
                  aria-label={`Open the lobby: ${preset.name}`}
                  aria-disabled={busy}
                  onClick={() => create(preset.file)}
                >
                  Open the lobby
                </button>
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Edit ${preset.name}`}
                  onClick={() => edit(preset.file)}
                >
                  Edit
                </button>
              </div>
            </div>
          ))}
        </div>
      ) : (
        <form
          class="stack"
          onSubmit={(event) => {
            event.preventDefault();
            if (check.fresh && problems.length > 0)
              event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
            else void create(file);
          }}
        >
          {way === "Form" ? (
            <SessionForm
              form={form}
              onChange={setForm}
              server={server}
              problems={problems}
              warnings={warnings}
            />
          ) : (
            <FileEditor
              attached={Object.keys(attachments)}
              onUpload={upload}
              text={text}
              onChange={edit}
              problems={problems}
              warnings={warnings}
            />
          )}
          <div class="line">
            <button type="submit" class="primary" aria-disabled={busy || problems.length > 0}>
              Open the lobby
            </button>
            {way === "Form" && (
              <button type="button" class="quiet" onClick={() => edit(file)}>
                Edit as a file
              </button>
            )}
          </div>
        </form>
      )}
      {guessed && way === "File" && (
        <p class="callout">
          The file is not saved as UTF-8, so it was read as Western European text. If any letter above is
          wrong, save it as UTF-8 and choose it again.
        </p>
      )}
      <p class="fault" role="alert">
        {fault}
      </p>
    </section>
  );
}
