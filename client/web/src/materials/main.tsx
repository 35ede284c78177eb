/** Draws a subject's real screens with no browser, from answers that the engine has recorded. */
import "./window";
import { FindSessionResponseSchema, GetViewResponseSchema } from "@api/player";
import { render } from "preact";
import { Game } from "../player/Game";
import { Join } from "../player/Join";
import { Room } from "../player/Room";
import { caption, Stage } from "../street/stages";
import { paper } from "./dom";
import { host } from "./host";
import { recorded } from "./standIns";
import { settle } from "./window";
import { drawWordsOnly } from "./wordsOnly";

const nothing = () => {};

function screenOf(page: string) {
  if (page === "room") return <Room />;
  if (page === "words") return <Game token="" onEnd={nothing} />;
  if (page === "game") return <Game token="" onEnd={nothing} onLeave={nothing} />;
  return (
    <Join
      linked={recorded("FindSession", FindSessionResponseSchema).progress?.code ?? ""}
      onSeated={nothing}
    />
  );
}

async function paint(page: string): Promise<void> {
  const root = paper.createElement("div");
  const container = root as unknown as Element;
  drawWordsOnly(page === "words");
  render(screenOf(page), container);
  await settle();
  if (host.unfolds()) {
    root.all("details").pop()?.dispatch("toggle", { open: true });
    await settle();
  }
  const html = root.content;
  host.painted(html);
  if (page === "game" && !host.unfolds() && html.includes('class="stages"')) tellCaptions();
  render(null, container);
}

/** A result's picture is built up in stages, and only the last is drawn here. */
function tellCaptions(): void {
  const { group, rules } = recorded("GetView", GetViewResponseSchema).view?.lastResult ?? {};
  if (!group || !rules) return;
  for (const stage of [Stage.Reports, Stage.Votes]) host.caption(caption(stage, group, rules));
}

async function paintAll(): Promise<void> {
  for (let page = host.nextPage(); page; page = host.nextPage()) await paint(page);
}

paintAll().catch((failure) => host.failed(`${failure}\n${failure?.stack}`));
