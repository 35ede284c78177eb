import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

/** A section that opens. What is in it is not drawn, and so asks the server nothing, until then. */
export function Fold({
  title,
  open = false,
  children,
}: {
  title: string;
  open?: boolean;
  children: ComponentChildren;
}) {
  const [opened, setOpened] = useState(open);
  return (
    <details class="card" open={opened} onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>{title}</summary>
      {opened && children}
    </details>
  );
}
