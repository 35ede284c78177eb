import { BASE } from "./home";
/** Text that outlasts a page load, or at least the page where the browser forbids storage. */
export interface Shelf {
  get(key: string): string | undefined;
  set(key: string, value: string | undefined): void;
}

/** Servers under different paths of one site share its storage. */
export const PREFIX = `whereabouts${BASE}/`;

function shelf(...places: (() => Storage)[]): Shelf {
  const memory = new Map<string, string | undefined>();
  return {
    get(key) {
      if (memory.has(key)) return memory.get(key);
      for (const place of places) {
        try {
          const value = place().getItem(PREFIX + key);
          if (value !== null) return value;
        } catch {
          // Forbidden: the next place may not be.
        }
      }
      return undefined;
    },
    set(key, value) {
      for (const place of places) {
        try {
          if (value === undefined) place().removeItem(PREFIX + key);
          else place().setItem(PREFIX + key, value);
          memory.delete(key);
          return;
        } catch {
          memory.set(key, value);
        }
      }
    },
  };
}

/** Shared by all this browser's tabs. */
export const inBrowser = shelf(
  () => localStorage,
  () => sessionStorage,
);

/** This tab's own. */
export const inTab = shelf(() => sessionStorage);
