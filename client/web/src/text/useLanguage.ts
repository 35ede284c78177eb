import { useEffect, useState } from "preact/hooks";
import { assetLink } from "../browser/home";
import { persist } from "../net/calls";
import german from "./de.messages.json";
import spanish from "./es.messages.json";
import { setTranslation, type Translation } from "./messages";
import { setDecimalMark } from "./numbers";

/** The build leaves these files apart and gives their addresses, so that only one is ever fetched. */
const ADDRESSES = { de: german, es: spanish } as unknown as Record<string, string | undefined>;

let current = "en";

/** The language of our own words. A translator overwrites the one that the document declares. */
export function pageLanguage(): string {
  return current;
}

/**
 * Switches the page to a session's language: for an empty one the browser's, and for none yet no
 * change. Returns whether the page is in it.
 */
export function useLanguage(sessions: string | undefined): boolean {
  const [, redraw] = useState(current);
  const asked = sessions === undefined ? current : sessions || navigator.language.slice(0, 2);
  const wanted = ADDRESSES[asked] ? asked : "en";
  useEffect(() => {
    if (wanted === current) return;
    const leaving = new AbortController();
    load(ADDRESSES[wanted], leaving.signal).then(
      (messages) => {
        if (leaving.signal.aborted) return;
        setTranslation(messages, wanted);
        setDecimalMark(messages?.decimalMark ?? ".");
        current = document.documentElement.lang = wanted;
        redraw(wanted);
      },
      () => {},
    );
    return () => leaving.abort();
  }, [wanted]);
  return wanted === current;
}

async function load(address: string | undefined, signal: AbortSignal): Promise<Translation | undefined> {
  return address
    ? persist(async () => (await fetch(assetLink(address), { signal })).json(), { signal })
    : undefined;
}
