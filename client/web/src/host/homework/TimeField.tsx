import { useId, useState } from "preact/hooks";

interface Props {
  label: string;
  /** As "2027-03-14T23:59", or empty. */
  value: string;
  hint: string;
  /** Shown in place of the hint. */
  warning?: string;
  required?: boolean;
  onInput: (value: string) => void;
}

export function TimeField({ label, value, hint, warning, required, onInput }: Props) {
  const id = useId();
  const [first] = useState(value);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {/* Not controlled: a half-typed time has an empty value, and writing that back would clear it. */}
      <input
        id={id}
        type="datetime-local"
        defaultValue={first}
        max="9999-12-31T23:59"
        required={required}
        aria-describedby={`${id}about`}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <small id={`${id}about`} class={warning ? "callout" : ""} aria-live="polite">
        {warning || hint}
      </small>
    </div>
  );
}
