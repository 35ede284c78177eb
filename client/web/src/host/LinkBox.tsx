import { useId, useRef, useState } from "preact/hooks";

export function LinkBox({ label, link }: { label: string; link: string }) {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState("");

  function copy() {
    box.current?.select();
    // navigator.clipboard is missing on plain HTTP.
    if (document.execCommand("copy")) setCopied(link);
  }

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="link-box">
        <input id={id} ref={box} readOnly value={link} />
        <button type="button" onClick={copy} onBlur={() => setCopied("")}>
          {copied === link ? "Copied" : "Copy"}
        </button>
      </div>
    </div>
  );
}
