import "../Game";
import "../../text/puzzle";

export { PuzzleVerdict, PuzzleWorking } from "./PuzzleResult";
export { PuzzleTurn } from "./PuzzleTurn";
