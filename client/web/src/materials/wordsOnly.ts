/** A language model is read a screen's words. Pictures and sliders take most of the time, so they are left empty. */
import { options } from "preact";

const CONTROLS = ["editor", "stages"];
let wordsOnly = false;

export function drawWordsOnly(only: boolean): void {
  wordsOnly = only;
}

const before = options.vnode;
options.vnode = (node) => {
  const props = node.props as { class?: string; children: unknown };
  const whatIf = node.type === "section" && props.class?.includes("arriving");
  if (wordsOnly && (node.type === "svg" || whatIf || CONTROLS.includes(props.class ?? "")))
    props.children = null;
  before?.(node);
};
