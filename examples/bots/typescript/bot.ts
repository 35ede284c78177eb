/** A Whereabouts bot. Run it with ./run SERVER TOKEN. */
import { type Interval, play, type Situation } from "./kit.js";

/**
 * Edit this. Return an interval between 0 and situation.rules.length, at most situation.rules.delta wide.
 * Situation, in kit.ts, lists all that you know.
 */
function report(situation: Situation): Interval {
  return { low: situation.known.low, high: situation.known.high };
}

await play(report);
