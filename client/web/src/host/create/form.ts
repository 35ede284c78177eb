import type { Choice } from "@api/host";

/** Keys of a session file, as typed. An empty one is left to its default. */
export type Values = Record<string, string>;

export interface Form {
  top: Values;
  blocks: Values[];
}

/** A form asks for these keys in each block, and for the others once. */
export const NEW_BLOCK: Values = { mechanism: "equispaced-median", rounds: "5" };

/** It starts as the presets do, and not with a file's defaults, which older files rely on. */
export const FIRST_FORM: Form = {
  top: { points: "par", payoff: "max_regret", explain: "yes" },
  blocks: [NEW_BLOCK],
};

export function parametersOf(block: Values, mechanisms: Choice[]): Choice[] {
  return mechanisms.find(({ name }) => name === block.mechanism)?.parameters ?? [];
}

/** The session file that a form stands for. The server is the only judge of its values. */
export function fileOf({ top, blocks }: Form, mechanisms: Choice[]): string {
  const blockLines = blocks.map((block) => {
    const keys = [...Object.keys(NEW_BLOCK), ...parametersOf(block, mechanisms).map(({ name }) => name)];
    return `  - ${lines(block, keys).join("\n    ")}`;
  });
  return `${[...lines(top, Object.keys(top)), "blocks:", ...blockLines].join("\n")}\n`;
}

function lines(values: Values, keys: string[]): string[] {
  return keys.flatMap((key) => {
    const value = values[key]?.trim();
    return value ? [`${key}: ${/^\w[\w. -]*$/.test(value) ? value : JSON.stringify(value)}`] : [];
  });
}
