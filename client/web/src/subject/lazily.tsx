import { useEffect, useState } from "preact/hooks";
import { pause } from "../net/calls";
import type { Seat } from "../player/scene";

type Screens = typeof import("./Path");

let loaded: Screens | undefined;

/** An experiment's screens are fetched only in an experiment, which keeps a class's first load small. */
export function Subject({ screen, seat }: { screen: "Path" | "OwnInstructions"; seat: Seat }) {
  const [screens, setScreens] = useState(loaded);
  useEffect(() => {
    import("./Path").then(
      (fetched) => {
        loaded = fetched;
        setScreens(fetched);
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
  }, [screens || seat.view]);
  const Screen = screens?.[screen];
  return Screen ? <Screen seat={seat} /> : null;
}
