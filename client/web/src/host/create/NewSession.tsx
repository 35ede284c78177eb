import { useState } from "preact/hooks";
import { inTab } from "../../browser/shelf";
import { useAnswer } from "../../net/useAnswer";
import type { Console } from "../console";
import { decoded, FileEditor } from "./FileEditor";
import { FIRST_FORM, fileOf } from "./form";
import { Presets } from "./Presets";
import { SessionForm } from "./SessionForm";
import { useCreation } from "./useCreation";

const WAYS = ["Preset", "Form", "File"] as const;
const SETTLE_MILLIS = 250;

export function NewSession({ api, server }: Console) {
  const [way, setWay] = useState<(typeof WAYS)[number]>("Preset");
  const [form, setForm] = useState(FIRST_FORM);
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
  const { create, busy, fault } = useCreation(api);
  const [guessed, setGuessed] = useState(false);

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
        <Presets api={api} busy={busy} onCreate={create} onEdit={edit} />
      ) : (
        <form
          class="stack"
          onSubmit={(event) => {
            event.preventDefault();
            if (check.fresh && problems.length > 0)
              event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
            else void create(file, attachments);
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
              {/^homework:/m.test(file) ? "Create the homework" : "Open the lobby"}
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
