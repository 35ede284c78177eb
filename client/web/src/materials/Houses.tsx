import { type ComponentProps, render } from "preact";
import { Houses as Row } from "../street/Houses.js";
import { paper } from "./dom";

const drawn = new Map<string, string>();

/** The build puts this in place of the street's houses. They are most of a screen's nodes, so a row is drawn once. */
export function Houses({ width, ground, lit }: ComponentProps<typeof Row>) {
  const key = [width, ...[0.2, 0.6].map((lot) => lit(0, lot))].join();
  if (!drawn.has(key)) {
    const root = paper.createElement("g");
    render(<Row width={width} ground={0} lit={lit} />, root as unknown as Element);
    drawn.set(key, root.content);
  }
  return (
    <g transform={`translate(0 ${ground})`} dangerouslySetInnerHTML={{ __html: drawn.get(key) ?? "" }} />
  );
}
