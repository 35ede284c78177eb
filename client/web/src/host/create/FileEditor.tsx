import type { Problem } from "@api/host";
import { useRef } from "preact/hooks";

interface Props {
  attached: string[];
  onUpload: (files: File[]) => void;
  text: string;
  onChange: (text: string) => void;
  problems: Problem[];
  warnings: Problem[];
}

export function FileEditor({ attached, onUpload, text, onChange, problems, warnings }: Props) {
  const area = useRef<HTMLTextAreaElement>(null);

  function select(line: number) {
    const lines = text.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    area.current?.focus();
    area.current?.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
  }

  const list = (all: Problem[], kind: string) =>
    all.map(({ line, message }) => (
      <p key={line + message} class={kind}>
        {line > 0 && (
          <button type="button" class="small" onClick={() => select(line)}>
            Line {line}
          </button>
        )}{" "}
        {message}
      </p>
    ));

  return (
    <div class="file">
      <div class="field">
        <label for="file">Session file</label>
        <textarea
          id="file"
          ref={area}
          rows={18}
          value={text}
          spellcheck={false}
          placeholder={"title: Lecture 7\nrounds: 5\nmechanism: equispaced-median"}
          aria-invalid={problems.length > 0}
          aria-describedby="file-about"
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </div>
      <div id="file-about" class="stack" aria-live="polite">
        <label class="field">
          Choose the file, and any that it names
          <input
            type="file"
            multiple
            onChange={(event) => onUpload([...(event.currentTarget.files ?? [])])}
          />
        </label>
        {attached.length > 0 && <small>Attached: {attached.join(", ")}</small>}
        {list(problems, "fault")}
        {list(warnings, "callout")}
        {problems.length + warnings.length === 0 && (
          <p class="soft">
            Paste a session file, or type one. Every key has a default, and faults show here as you type.
          </p>
        )}
      </div>
    </div>
  );
}

/** A saved file as text: UTF-16 by its mark, else UTF-8. Nothing if it is neither. */
export function decoded(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8", {
      fatal: true,
    }).decode(bytes);
  } catch {
    return undefined;
  }
}
