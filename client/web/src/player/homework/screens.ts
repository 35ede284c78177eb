import "../Game";
import "../../text/homework";

export { Homework } from "./Homework";
