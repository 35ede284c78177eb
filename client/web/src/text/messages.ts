import english from "./en.json";
import { brief } from "./numbers";

export type MessageKey =
  | keyof typeof english
  | keyof typeof import("./homework/en.json")
  | keyof typeof import("./instructions/en.json")
  | keyof typeof import("./puzzle/en.json")
  | keyof typeof import("./subject/en.json")
  | keyof typeof import("./tasks/en.json");

/** A translation has every key of the English file, and more for what the server says in English. */
export type Translation = Record<string, string | undefined>;

let translation: Translation | undefined;
let language = "en";
let school = false;
const added: Record<string, Translation | undefined> = {};

export function setTranslation(messages: Translation | undefined, code = "en"): void {
  translation = messages;
  language = code;
}

/** Adds the messages, by language, of screens that are fetched only when needed. */
export function addMessages(languages: Record<string, Translation>): void {
  for (const [code, messages] of Object.entries(languages)) added[code] = { ...added[code], ...messages };
}

/** Whether {thing} is a school or a facility. Both have the same gender in each language. */
export function setSchoolWording(wanted: boolean): void {
  school = wanted;
}

/** The message, with each {name} filled in. It is text, never markup. */
export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  return filled(translation?.[key] ?? added[language]?.[key] ?? (english as Translation)[key] ?? key, values);
}

/** What the server said in English, in the page's language if there is a message for it. */
export function translated(key: string, said: string): string {
  const own = translation?.[key];
  return own ? filled(own, {}) : school ? said.replaceAll("facility", "school") : said;
}

function filled(message: string, values: Record<string, string | number>): string {
  return message.replace(/\{(\w+)\}/g, (_, name: string) => {
    if (name.toLowerCase() === "thing") {
      const thing = t(school ? "thing.school" : "thing.neutral");
      return name === "thing" ? thing : thing.charAt(0).toUpperCase() + thing.slice(1);
    }
    const value = values[name] ?? "";
    return typeof value === "number" ? brief(value) : value;
  });
}
