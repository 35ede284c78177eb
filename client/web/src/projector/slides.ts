import { type BlockSummary, Phase, type Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { playedBlocks, puzzleBlocks } from "../parts/debrief/findings";

export type Slide =
  | { kind: "game" | "points" | "homework" | "mechanism" | "puzzle" }
  | { kind: "reporting" | "result" | "leaderboard" | "podium" }
  | DebriefSlide;

export type DebriefSlide =
  { kind: "block"; block: BlockSummary } | { kind: "plots" | "table" | "puzzles"; blocks: BlockSummary[] };

/** As many blocks as can be read from the back of a hall. */
const BLOCKS_PER_SLIDE = 3;

/** What the projector has to show in this phase, in the order that a clicker goes through it. */
export function slidesOf(view: SpectatorView, progress: Progress, named: boolean): Slide[] {
  if (progress.homework) return [{ kind: "homework" }, ...debriefSlides(view)];
  switch (progress.phase) {
    case Phase.REPORT:
      return [{ kind: "reporting" }];
    case Phase.REVEAL:
      return named && !view.rules?.practice && hasRanks(view)
        ? [{ kind: "result" }, { kind: "leaderboard" }]
        : [{ kind: "result" }];
    case Phase.EXPLAIN:
      if (!view.rules?.puzzles) return [{ kind: "mechanism" }];
      return view.debrief.some(({ rules }) => rules?.mechanism === view.rules?.mechanism)
        ? [{ kind: "puzzle" }]
        : [{ kind: "mechanism" }, { kind: "puzzle" }];
    case Phase.FINISHED:
      return [{ kind: "podium" }, ...debriefSlides(view)];
    default:
      return [{ kind: "game" }, { kind: "points" }];
  }
}

export function debriefSlides({ debrief }: SpectatorView): DebriefSlide[] {
  const played = playedBlocks(debrief);
  return [
    ...played.map((block) => ({ kind: "block", block }) as const),
    ...(played.length > 1 ? paged("plots", played) : []),
    ...paged("puzzles", puzzleBlocks(debrief)),
    ...paged("table", played),
  ];
}

/** Whether anybody has points yet. */
export function hasRanks({ standings }: SpectatorView): boolean {
  return standings.some(({ points }) => points > 0);
}

function paged(kind: "plots" | "table" | "puzzles", blocks: BlockSummary[]): DebriefSlide[] {
  return Array.from({ length: Math.ceil(blocks.length / BLOCKS_PER_SLIDE) }, (_, page) => ({
    kind,
    blocks: blocks.slice(page * BLOCKS_PER_SLIDE, (page + 1) * BLOCKS_PER_SLIDE),
  }));
}
