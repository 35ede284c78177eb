import type { DescribeServerResponse, FormKey, Problem } from "@api/host";
import { useId } from "preact/hooks";
import { titled } from "../../text/phrases";
import { type Form, NEW_BLOCK, parametersOf, type Values } from "./form";

interface Props {
  form: Form;
  onChange: (form: Form) => void;
  server: DescribeServerResponse;
  problems: Problem[];
  warnings: Problem[];
}

interface FieldSpec {
  key: string;
  label: string;
  /** What applies if it is left empty. */
  otherwise?: string;
  options?: [value: string, label: string][];
  hint?: string;
}

const EXPLAIN: FieldSpec = {
  key: "explain",
  label: "Explanations",
  hint: "The projector explains each new mechanism while no clock runs, until you go on.",
  options: [
    ["yes", "Before each mechanism"],
    ["", "None"],
  ],
};

/** The option that is the default, or else the first, has no value, so that it stays out of the file. */
function specOf({ name, label, summary, defaultValue, defaultSummary, options }: FormKey): FieldSpec {
  return {
    key: name,
    label,
    hint: summary,
    otherwise: defaultSummary,
    options:
      options.length === 0
        ? undefined
        : options.map((option) => [
            option.name === (defaultValue || options[0]?.name) ? "" : option.name,
            option.summary,
          ]),
  };
}

export function SessionForm({ form, onChange, server, problems, warnings }: Props) {
  const fieldsOf = (inBlock: boolean) =>
    server.formKeys.filter(({ name }) => name in NEW_BLOCK === inBlock).map(specOf);
  const top = [...fieldsOf(false), EXPLAIN];
  const ofBlock = (block: Values): FieldSpec[] => [
    ...fieldsOf(true)
      .filter(({ key }) => key === "mechanism")
      .map(
        (spec): FieldSpec => ({
          ...spec,
          options: server.mechanisms.map(({ name }) => [name, titled(name)]),
          hint: server.mechanisms.find(({ name }) => name === block.mechanism)?.summary,
        }),
      ),
    ...fieldsOf(true).filter(({ key }) => key !== "mechanism"),
    ...parametersOf(block, server.mechanisms).map(({ name, summary }) => ({
      key: name,
      label: titled(name),
      hint: summary,
    })),
  ];
  const specs = [top, ...form.blocks.map(ofBlock)];
  const fields = (block: number, values: Values, set: (values: Values) => void) =>
    specs[block]?.map((spec) => {
      const about = (all: Problem[]) =>
        all
          .filter((one) => one.block === block && one.key === spec.key)
          .map((one) => one.message)
          .join(" ");
      return (
        <Field
          key={spec.key}
          spec={spec}
          value={values[spec.key] ?? ""}
          fault={about(problems)}
          warning={about(warnings)}
          onInput={(value) => set({ ...values, [spec.key]: value })}
        />
      );
    });
  const setBlocks = (blocks: Values[]) => onChange({ ...form, blocks });
  const elsewhere = [...problems, ...warnings].filter(
    ({ block, key }) => !specs[block]?.some((spec) => spec.key === key),
  );

  return (
    <>
      <div class="fields">{fields(0, form.top, (values) => onChange({ ...form, top: values }))}</div>
      {form.blocks.map((block, index) => (
        <fieldset key={index} class="fields block">
          <legend>Block {index + 1}</legend>
          {fields(index + 1, block, (values) =>
            setBlocks(form.blocks.map((other, at) => (at === index ? values : other))),
          )}
          {form.blocks.length > 1 && (
            <button
              type="button"
              class="small quiet"
              onClick={() => setBlocks(form.blocks.filter((_, at) => at !== index))}
            >
              Remove block {index + 1}
            </button>
          )}
        </fieldset>
      ))}
      <div>
        <button type="button" onClick={() => setBlocks([...form.blocks, NEW_BLOCK])}>
          Add a block
        </button>
      </div>
      {elsewhere.map(({ message }) => (
        <p key={message} class="callout">
          {message}
        </p>
      ))}
    </>
  );
}

function Field({
  spec,
  value,
  fault,
  warning,
  onInput,
}: {
  spec: FieldSpec;
  value: string;
  fault: string;
  warning: string;
  onInput: (value: string) => void;
}) {
  const id = useId();
  const shared = {
    id,
    value,
    "aria-invalid": fault !== "",
    "aria-describedby": `${id}about`,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <div class={spec.key === "mechanism" || spec.key === "title" ? "field double" : "field"}>
      <label for={id}>{spec.label}</label>
      {spec.options ? (
        <select {...shared}>
          {spec.options.map(([option, label]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <input {...shared} placeholder={spec.otherwise} autocomplete="off" />
      )}
      <small id={`${id}about`} class={fault ? "fault" : warning ? "callout" : ""} aria-live="polite">
        {fault || warning || spec.hint}
      </small>
    </div>
  );
}
