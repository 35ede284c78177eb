import { Phase, type Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { useEffect, useMemo, useState } from "preact/hooks";
import { say } from "../text/projector";
import { debriefSlides, type Slide, slidesOf } from "./slides";
import { useAdvance } from "./useAdvance";

/** A press this soon after a slide appears was meant for the one before, so it ends no phase. */
const SETTLE_MILLIS = 400;
const LEAST_RESULT_MILLIS = 8_000;

/** The share of a timed reveal that the leaderboard gets, if the teacher turns no slide. */
const LEADERBOARD_SHARE = 0.35;

export interface Deck {
  slide: Slide;
  /** Differs from slide to slide. */
  id: string;
  /** What going forward does. Absent at the very end. */
  next?: string;
  notice?: string;
  atStart: boolean;
  debriefing: boolean;
  forward(): void;
  back(): void;
  /** Absent while there is nothing to debrief. */
  toggleDebrief?: () => void;
}

/** Which slide is on show. Going forward from a phase's last slide moves the session on. */
export function useDeck(view: SpectatorView, progress: Progress, named: boolean): Deck {
  const { phase, round, homework, paused, millisLeft, millisAllowed } = progress;
  const advance = useAdvance(progress);
  const moment = homework ? "homework" : `${round}/${phase}`;
  // A new phase must be seen, whatever was on show. An interlude is the debrief in the middle of play.
  const [turned, setTurned] = useState<{ moment: string; index: number; interlude: boolean }>();
  const place = turned?.moment === moment ? turned : undefined;
  const debrief = debriefSlides(view);
  const interlude = Boolean(place?.interlude) && debrief.length > 0;
  const slides = interlude ? debrief : slidesOf(view, progress, named);
  const index = Math.min(place?.index ?? 0, slides.length - 1);
  const id = `${moment}/${interlude}/${index}`;
  const shownAt = useMemo(() => performance.now(), [id]);
  const playing = !homework && phase !== Phase.FINISHED;
  const last = index === slides.length - 1;
  const debriefing = playing ? interlude : index > 0;

  function turn(to: number, inInterlude = interlude) {
    advance.dismiss();
    setTurned({ moment, index: Math.max(0, to), interlude: inInterlude });
  }

  const turnsItself = phase === Phase.REVEAL && playing && !place && !paused && !last;
  useEffect(() => {
    if (!turnsItself || millisLeft === undefined || millisAllowed === undefined) return;
    const timer = setTimeout(
      () => turn(1),
      Math.max(LEAST_RESULT_MILLIS, millisLeft - LEADERBOARD_SHARE * millisAllowed),
    );
    return () => clearTimeout(timer);
  }, [turnsItself, moment, millisAllowed]);

  return {
    slide: slides[index] as Slide,
    id,
    next: !last ? say("next.slide") : interlude ? say("next.game") : playing ? advance.label : undefined,
    notice: advance.notice,
    atStart: index === 0,
    debriefing,
    forward() {
      if (!last) turn(index + 1);
      else if (interlude) turn(0, false);
      else if (playing && performance.now() - shownAt >= SETTLE_MILLIS) advance.press();
    },
    back: () => turn(index - 1),
    toggleDebrief:
      debrief.length > 0 ? () => (playing ? turn(0, !interlude) : turn(debriefing ? 0 : 1)) : undefined,
  };
}
