import english from "./en.json";
import { brief } from "./numbers";

export type MessageKey = keyof typeof english;

/** The message, with each {name} filled in. It is text, never markup. */
export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  return english[key].replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? "";
    return typeof value === "number" ? brief(value) : value;
  });
}
