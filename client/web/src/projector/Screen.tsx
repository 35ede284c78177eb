import { Phase, type Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { useEffect, useState } from "preact/hooks";
import { typeable } from "../browser/addresses";
import { announce } from "../browser/announce";
import { inBrowser } from "../browser/shelf";
import { forbidTranslation } from "../browser/translator";
import { Countdown } from "../parts/Countdown";
import { say } from "../text/projector";
import { headingOf, SlideBody } from "./SlideBody";
import { useClicker } from "./useClicker";
import { useDeck } from "./useDeck";
import { useJoinAddress } from "./useJoinAddress";

export function Screen({ view, progress, at }: { view: SpectatorView; progress: Progress; at: number }) {
  const address = useJoinAddress();
  const [named, setNamed] = useState(inBrowser.get("leaderboard") !== "hidden");
  const deck = useDeck(view, progress, named);
  useClicker(deck.forward, deck.back);
  if (progress.venue) forbidTranslation();
  const shown = { slide: deck.slide, view, progress, address, named };
  const [title, subtitle] = headingOf(shown);
  useEffect(() => announce(`${title} ${subtitle ?? ""}`), [title, subtitle]);
  const { phase, homework, locked, code } = progress;
  const underWay = !homework && phase !== Phase.LOBBY && phase !== Phase.FINISHED;

  function toggleNames() {
    inBrowser.set("leaderboard", named ? "hidden" : undefined);
    setNamed(!named);
  }

  return (
    <div class="hall-screen">
      <header>
        <h1 dir="auto">
          {title} {subtitle && <span class="soft">{subtitle}</span>}
        </h1>
        {underWay && !deck.debriefing && view.rules?.practice && <p class="callout">{say("practice")}</p>}
        <Countdown progress={progress} at={at} />
      </header>
      <main>
        <SlideBody key={deck.id} {...shown} />
      </main>
      <div role="alert">{deck.notice && <p class="prompt">{deck.notice}</p>}</div>
      <footer>
        <p>
          {underWay && !locked && (
            <>
              {say("join.at")} <b class="address">{typeable(address)}</b> {say("join.with")}{" "}
              <b class="code">{code}</b>
            </>
          )}
        </p>
        {deck.toggleDebrief && (
          <button type="button" class="small" aria-pressed={deck.debriefing} onClick={deck.toggleDebrief}>
            {say("debrief")}
          </button>
        )}
        {!homework && (
          <button type="button" class="small" onClick={toggleNames}>
            {say(named ? "button.hide" : "button.show")}
          </button>
        )}
        {document.fullscreenEnabled && (
          <button type="button" class="small" onClick={toggleFullScreen}>
            {say("button.full")}
          </button>
        )}
        <button
          type="button"
          class="small"
          aria-label={say("button.back")}
          aria-disabled={deck.atStart}
          onClick={deck.back}
        >
          ‹
        </button>
        <button type="button" class="small" aria-disabled={!deck.next} onClick={deck.forward}>
          {deck.next ?? say("next.slide")} <span aria-hidden="true">›</span>
        </button>
      </footer>
    </div>
  );
}

function toggleFullScreen() {
  void (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen());
}
