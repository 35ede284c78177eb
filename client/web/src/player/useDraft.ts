import { useState } from "preact/hooks";
import { inTab } from "../browser/shelf";
import { type Draft, NO_DRAFT } from "../street/report";

/** A report in the making, and whether Send has been pressed on it. */
export interface Unsent extends Draft {
  guess?: string;
  sending?: boolean;
}

/** Keeps a half-set report through a reload. It belongs to one seat and round, and no other. */
export function useDraft(owner: string): [Unsent, (draft: Unsent) => void] {
  const [draft, setDraft] = useState<Unsent>(() => {
    const [keptFor, kept] = JSON.parse(inTab.get("draft") ?? "[]") as [string?, Unsent?];
    return keptFor === owner && kept ? kept : NO_DRAFT;
  });
  return [
    draft,
    (changed) => {
      inTab.set("draft", JSON.stringify([owner, changed]));
      setDraft(changed);
    },
  ];
}
