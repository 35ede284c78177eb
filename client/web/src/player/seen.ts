import { useEffect } from "preact/hooks";
import { inTab } from "../browser/shelf";
import type { Seat } from "./scene";

type Screen = "result" | "rule";

const mark = ({ progress, view }: Seat, number: number) => `${progress.code}/${view.seat}/${number}`;

/** Notes that a round's result, or a block's rule, has been in view, so that it is not told again. */
export function useSeen(screen: Screen, seat: Seat, number: number): void {
  useEffect(() => {
    if (!document.hidden) inTab.set(`seen/${screen}`, mark(seat, number));
  }, [seat.view]);
}

export function wasSeen(screen: Screen, seat: Seat, number: number): boolean {
  return inTab.get(`seen/${screen}`) === mark(seat, number);
}
