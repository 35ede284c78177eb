import { useId } from "preact/hooks";
import { t } from "../text/messages";

interface Props {
  label: string;
  hint: string;
  value: string;
  maxLength: number;
  onInput: (value: string) => void;
  /** Whether it is an ID or a code, which a phone must not correct. */
  literal?: boolean;
}

export function HintedField({ label, hint, value, maxLength, onInput, literal }: Props) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        dir="auto"
        value={value}
        maxLength={maxLength}
        autocomplete="off"
        autocapitalize={literal ? "off" : undefined}
        spellcheck={!literal}
        enterkeyhint="go"
        aria-describedby={`${id}hint`}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <small id={`${id}hint`}>{hint}</small>
    </div>
  );
}

const IDEAS_SHOWN = 3;

export function NameField({
  name,
  hint,
  ideas,
  onChange,
}: {
  name: string;
  hint: string;
  ideas: string[];
  onChange: (name: string) => void;
}) {
  return (
    <>
      <HintedField label={t("join.name")} hint={hint} value={name} maxLength={64} onInput={onChange} />
      {ideas.length > 0 && (
        <fieldset class="line ideas" aria-label={t("join.ideas")}>
          {ideas.slice(0, IDEAS_SHOWN).map((idea) => (
            <button
              key={idea}
              type="button"
              class="small"
              aria-pressed={idea === name}
              onClick={() => onChange(idea)}
            >
              <bdi>{idea}</bdi>
            </button>
          ))}
        </fieldset>
      )}
    </>
  );
}
