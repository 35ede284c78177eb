import "../player/Game";
import "../text/subject";

export { OwnInstructions, Path } from "./Path";
