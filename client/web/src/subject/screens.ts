import "../player/Game";
import "../text/instructions";
import "../text/subject";
import "../text/tasks";

export { OwnInstructions, Path } from "./Path";
export { BeliefField, readBelief, StoredBelief } from "./tasks/Belief";
