/**
 * Screens that are fetched only where they are needed, which keeps a class's first load small. Each of
 * their modules imports Game, so that the bundler puts all that they share with it in one file.
 */
import { useEffect, useState } from "preact/hooks";
import { pause } from "../net/calls";
import type { Seat } from "./scene";

/** A hook that gives the module once it has come. It is fetched when the hook is first given a seat. */
function lazily<M>(fetchModule: () => Promise<M>): (seat: Seat | undefined) => M | undefined {
  let loaded: M | undefined;
  return (seat) => {
    const [, redraw] = useState(loaded);
    useEffect(() => {
      if (!seat) return;
      fetchModule().then(
        (fetched) => {
          loaded = fetched;
          redraw(fetched);
        },
        // A browser may remember a module that failed, and only a new page forgets it.
        () =>
          pause(2_000)
            .then(() => seat.api.getView({}))
            .then(
              () => location.reload(),
              () => {},
            ),
      );
    }, [seat && (loaded ?? seat.view)]);
    return seat && loaded;
  };
}

export const useSubjectScreens = lazily(() => import("../subject/screens"));
export const usePuzzleScreens = lazily(() => import("./puzzle/screens"));
export const useHomeworkScreens = lazily(() => import("./homework/screens"));
