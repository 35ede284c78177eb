import { type HomeworkTimes, Phase } from "@api/game";

export const PHASE_NAMES: Record<Phase, string> = {
  [Phase.UNSPECIFIED]: "Set aside",
  [Phase.LOBBY]: "In the lobby",
  [Phase.REPORT]: "Reporting",
  [Phase.REVEAL]: "Showing the result",
  [Phase.EXPLAIN]: "Explaining",
  [Phase.FINISHED]: "Finished",
};

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Where homework stands, until it is ended. */
export function homeworkState({ early, closed }: HomeworkTimes): string {
  return `Homework, ${early ? "not open yet" : closed ? "closed" : "open"}`;
}
