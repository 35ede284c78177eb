import { Phase, type Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { BlockFindings } from "../parts/debrief/BlockFindings";
import { Comparison } from "../parts/debrief/Comparison";
import { PuzzleShares } from "../parts/debrief/PuzzleShares";
import { mechanismName, say } from "../text/projector";
import { HowToPlay, MechanismExplained, PointsExplained, PuzzleExplained } from "./Explanations";
import { Fitted } from "./Fitted";
import { Homework } from "./Homework";
import { Lobby } from "./Lobby";
import { Plots } from "./Plots";
import { Podium } from "./Podium";
import { Ranking } from "./Ranking";
import { Reporting } from "./Reporting";
import { PuzzleReveal, Reveal } from "./Reveal";
import { hasRanks, type Slide } from "./slides";

interface Shown {
  slide: Slide;
  view: SpectatorView;
  progress: Progress;
  address: string;
  /** Whether players' names may be shown. */
  named: boolean;
}

export function headingOf({ slide, view: { rules }, progress }: Shown): [title: string, subtitle?: string] {
  const round = say("round", { round: progress.round, rounds: progress.rounds });
  switch (slide.kind) {
    case "game":
    case "points":
    case "homework":
      return [progress.title || "Whereabouts"];
    case "mechanism":
      return [say("newRule", { mechanism: mechanismName(rules) })];
    case "puzzle":
      return [say("puzzle.title"), mechanismName(rules)];
    case "reporting":
    case "result":
      return [round, mechanismName(rules)];
    case "leaderboard":
      return [say("ranks.title"), round];
    case "podium":
      return [say("ranks.final")];
    case "block":
      return [say("debrief"), mechanismName(slide.block.rules)];
    case "plots":
      return [say("debrief"), say("lying")];
    case "puzzles":
      return [say("debrief"), say("puzzle.title")];
    case "table":
      return [say("debrief"), say("table.title")];
  }
}

export function SlideBody(shown: Shown) {
  const { slide, view, progress, address, named } = shown;
  const body = <Fitted>{contentOf(shown)}</Fitted>;
  const inviting =
    slide.kind === "game" ||
    slide.kind === "points" ||
    (slide.kind === "homework" && progress.phase !== Phase.FINISHED);
  if (inviting) {
    return (
      <Lobby progress={progress} address={address} arrivals={named ? view.arrivals : []}>
        {body}
      </Lobby>
    );
  }
  return (
    <>
      {body}
      {slide.kind === "reporting" && named && hasRanks(view) && (
        <aside>
          <Fitted>
            <Ranking view={view} most={5} />
          </Fitted>
        </aside>
      )}
    </>
  );
}

function contentOf({ slide, view, progress, named }: Shown) {
  const { rules, example } = view;
  switch (slide.kind) {
    case "game":
      return rules && <HowToPlay rules={rules} example={example} />;
    case "points":
      return rules && (rules.puzzles ? <PuzzleExplained rules={rules} /> : <PointsExplained rules={rules} />);
    case "homework":
      return <Homework progress={progress} />;
    case "mechanism":
      return rules && <MechanismExplained rules={rules} example={example} />;
    case "puzzle":
      return rules && <PuzzleExplained rules={rules} />;
    case "reporting":
      return <Reporting view={view} progress={progress} />;
    case "result":
      return rules?.puzzles ? <PuzzleReveal view={view} /> : <Reveal view={view} progress={progress} />;
    case "leaderboard":
      return <Ranking view={view} slide />;
    case "podium":
      return <Podium view={view} named={named} />;
    case "block":
      return <BlockFindings block={slide.block} />;
    case "plots":
      return <Plots blocks={slide.blocks} />;
    case "puzzles":
      return <PuzzleShares blocks={slide.blocks} />;
    case "table":
      return <Comparison blocks={slide.blocks} />;
  }
}
