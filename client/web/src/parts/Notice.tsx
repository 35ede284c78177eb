import type { ComponentChildren } from "preact";
import { Town } from "../street/Town";
import { Heading } from "./Heading";

/** A whole screen that has one thing to say. */
export function Notice({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <main class="notice stack">
      <Town share={0} />
      <Heading key={title}>{title}</Heading>
      {children}
    </main>
  );
}
