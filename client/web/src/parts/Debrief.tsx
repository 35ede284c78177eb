import type { BlockSummary } from "@api/game";
import { mechanismName, say } from "../text/projector";
import { BlockFindings } from "./debrief/BlockFindings";
import { Comparison } from "./debrief/Comparison";
import { playedBlocks, puzzleBlocks } from "./debrief/findings";
import { PuzzleShares } from "./debrief/PuzzleShares";
import { Scrolls } from "./Scrolls";

/** The whole debrief on one page, without practice. The projector shows the same parts as slides. */
export function Debrief({ blocks }: { blocks: BlockSummary[] }) {
  const played = playedBlocks(blocks);
  const puzzles = puzzleBlocks(blocks);
  return (
    <div class="stack">
      {played.length + puzzles.length === 0 && <p class="soft">{say("debrief.nothing")}</p>}
      {played.map((block) => (
        <div key={block.rules?.block}>
          <h3>{mechanismName(block.rules)}</h3>
          <BlockFindings block={block} />
        </div>
      ))}
      {puzzles.length > 0 && (
        <>
          <h3>{say("puzzle.title")}</h3>
          <PuzzleShares blocks={puzzles} />
        </>
      )}
      {played.length > 0 && (
        <Scrolls label={say("table.title")}>
          <Comparison blocks={played} />
        </Scrolls>
      )}
    </div>
  );
}
