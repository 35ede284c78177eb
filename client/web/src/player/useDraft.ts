import { useState } from "preact/hooks";
import { inTab } from "../browser/shelf";
import { type Draft, draftOf, NO_DRAFT, type Span } from "../street/report";

/** A report in the making, and whether Send has been pressed on it. */
export interface Unsent extends Draft {
  guess?: string;
  belief?: string;
  sending?: boolean;
  /** Whether what is being sent is a puzzle's answer that no lie pays. */
  noLie?: boolean;
}

/**
 * Keeps a half-set report through a reload. It belongs to one seat and round, and no other. A tab that has
 * none starts from the one that the server has saved.
 */
export function useDraft(owner: string, saved: Span | undefined): [Unsent, (draft: Unsent) => void] {
  const [draft, setDraft] = useState<Unsent>(() => {
    const [keptFor, kept] = JSON.parse(inTab.get("draft") ?? "[]") as [string?, Unsent?];
    return keptFor === owner && kept ? kept : saved ? draftOf(saved) : NO_DRAFT;
  });
  return [
    draft,
    (changed) => {
      inTab.set("draft", JSON.stringify([owner, changed]));
      setDraft(changed);
    },
  ];
}
