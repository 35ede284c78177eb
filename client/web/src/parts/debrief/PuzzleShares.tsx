import type { BlockSummary } from "@api/game";
import { mechanismName, say } from "../../text/projector";

/** How many of the people's puzzles were solved, for each block of them. */
export function PuzzleShares({ blocks }: { blocks: BlockSummary[] }) {
  return (
    <ul class="puzzle-shares">
      {blocks.map(({ rules, puzzlesSet, puzzlesSolved }) => (
        <li key={rules?.block}>
          <p>
            <b>{mechanismName(rules)}:</b> {say("puzzle.share", { solved: puzzlesSolved, set: puzzlesSet })}
          </p>
          <div class="track">
            <span class="fill excess" style={{ width: `${(100 * puzzlesSolved) / puzzlesSet}%` }} />
          </div>
        </li>
      ))}
    </ul>
  );
}
