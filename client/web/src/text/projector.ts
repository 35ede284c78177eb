/** The words of the projector and the debrief, kept apart so that a phone does not load them. */
import type { Rules } from "@api/game";
import { t } from "./messages";
import { brief } from "./numbers";
import { titled } from "./phrases";
import german from "./projector.de.json";
import english from "./projector.en.json";
import spanish from "./projector.es.json";
import { pageLanguage } from "./useLanguage";

export type ProjectorKey = keyof typeof english;

const TRANSLATIONS: Record<string, Record<string, string>> = { de: german, es: spanish };

/** The message in the page's language, with each {name} filled in. It is text, never markup. */
export function say(key: ProjectorKey, values: Record<string, string | number> = {}): string {
  return (TRANSLATIONS[pageLanguage()]?.[key] ?? english[key]).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? "";
    return typeof value === "number" ? brief(value) : value;
  });
}

/** What is built under these rules, for a message's {thing}. */
export function thingOf(rules: Rules | undefined): string {
  return t(rules?.schoolWording ? "thing.school" : "thing.neutral");
}

/** A plugin's mechanism keeps its own name in every language. */
export function mechanismName(rules: Rules | undefined): string {
  const name = rules?.mechanism ?? "";
  return (!rules?.plugin && TRANSLATIONS[pageLanguage()]?.[`name.${name}`]) || titled(name);
}

/** "a, b and c". */
export function listText(items: string[]): string {
  return new Intl.ListFormat(pageLanguage()).format(items);
}
