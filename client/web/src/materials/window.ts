/** The browser's globals that a subject's screens use, for a JavaScript engine that has none. */
import { paper } from "./dom";

/** Long enough for a result to be told in full, and too short for a page to ask the server again. */
const SETTLE_MILLIS = 900;

/** More turns than the longest chain of promises between two timers. */
const PROMISE_TURNS = 40;

const timers = new Map<number, { due: number; run: () => void }>();
let now = 0;
let timersSet = 0;

const nothing = () => {};

Object.assign(globalThis, {
  document: {
    ...paper,
    documentElement: { getAttribute: () => "no" },
    getElementById: () => null,
    addEventListener: nothing,
  },
  navigator: { language: "en" },
  performance: { now: () => 0 },
  matchMedia: () => ({ matches: true }),
  getComputedStyle: () => ({ fontSize: "16" }),
  addEventListener: nothing,
  scrollTo: nothing,
  // The build puts a language's messages where their address would be.
  fetch: async (messages: unknown) => ({ json: () => messages }),
  queueMicrotask: (run: () => void) => Promise.resolve().then(run),
  setTimeout(run: () => void, millis = 0) {
    timers.set(++timersSet, { due: now + millis, run });
    return timersSet;
  },
  clearTimeout: (timer: number) => timers.delete(timer),
  ResizeObserver: class {
    observe = nothing;
    disconnect = nothing;
  },
  AbortController: class {
    signal = { aborted: false, addEventListener: nothing, removeEventListener: nothing };
    abort() {
      this.signal.aborted = true;
    }
  },
  URLSearchParams: class {
    get = () => null;
  },
});

/** Lets a screen ask for what it needs and draw it, with no real time passing. */
export async function settle(): Promise<void> {
  const end = now + SETTLE_MILLIS;
  for (;;) {
    for (let turn = 0; turn < PROMISE_TURNS; turn++) await undefined;
    const first = Math.min(...Array.from(timers.values(), ({ due }) => due));
    if (first > end) return;
    now = first;
    for (const [timer, { due, run }] of [...timers]) if (due <= now && timers.delete(timer)) run();
  }
}
