/**
 * Keeps a page true under a browser's translator. That swaps text nodes for nodes of its own, while
 * Preact goes on writing to the old ones (https://github.com/preactjs/preact/issues/948). So its
 * changes are undone before each drawing, and made again afterwards wherever the text has stayed the
 * same. New text appears in our words, for the translator to find.
 */
import { options } from "preact";

/** One change within an element. Making it gives the change that takes it back. */
interface Change {
  within: Node;
  make(): Change;
}

export function surviveTranslation(root: Element): void {
  let undoing: Change[] = [];
  const observer = new MutationObserver(note);
  observer.observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    characterDataOldValue: true,
  });

  function note(records: MutationRecord[]) {
    // A password manager adds nodes too, but leaves our text alone.
    if (undoing.length > 0 || records.some(replacesText)) undoing = undoing.concat(records.flatMap(undo));
  }

  options.debounceRendering = (draw) =>
    queueMicrotask(() => {
      note(observer.takeRecords());
      const focused = document.activeElement;
      const redoing = undoing.reverse().map((change) => change.make());
      undoing = [];
      observer.takeRecords();
      try {
        draw();
      } finally {
        const drawn = observer.takeRecords();
        if (redoing.length > 0 && !isForbidden()) {
          const stale = withAncestors(drawn.map(({ target }) => target));
          for (const change of redoing.reverse()) {
            if (change.within.isConnected && !stale.has(change.within)) undoing.push(change.make());
          }
          observer.takeRecords();
        }
        // A field that the translator moved has been moved again, which drops the focus.
        if (redoing.length > 0 && document.activeElement === document.body && focused instanceof HTMLElement)
          focused.focus({ preventScroll: true });
      }
    });
}

/** Every subject of an experiment must read the experimenter's own words. */
export function forbidTranslation(): void {
  if (isForbidden()) return;
  document.documentElement.setAttribute("translate", "no");
  document.documentElement.classList.add("notranslate");
  document.head.append(
    Object.assign(document.createElement("meta"), { name: "google", content: "notranslate" }),
  );
}

function isForbidden(): boolean {
  return document.documentElement.getAttribute("translate") === "no";
}

function replacesText({ type, removedNodes }: MutationRecord): boolean {
  return type === "characterData" || Array.from(removedNodes).some((node) => node instanceof Text);
}

/** The changes that undo a record, when they are made from last to first. */
function undo({ target, oldValue, addedNodes, removedNodes, nextSibling }: MutationRecord): Change[] {
  if (target instanceof CharacterData) return [write(target, oldValue ?? "")];
  return [
    ...Array.from(removedNodes, (node) => move(target, node, target, nextSibling)).reverse(),
    ...Array.from(addedNodes, (node) => move(target, node, null, null)),
  ];
}

function write(text: CharacterData, data: string): Change {
  return {
    get within() {
      return text.parentNode ?? text;
    },
    make() {
      const back = write(text, text.data);
      text.data = data;
      return back;
    },
  };
}

function move(within: Node, node: Node, parent: Node | null, before: Node | null): Change {
  return {
    within,
    make() {
      const back = move(within, node, node.parentNode, node.nextSibling);
      if (!parent) node.parentNode?.removeChild(node);
      else if (!node.contains(parent))
        parent.insertBefore(node, before?.parentNode === parent ? before : null);
      return back;
    },
  };
}

function withAncestors(nodes: Node[]): Set<Node> {
  const all = new Set(nodes);
  for (const node of all) if (node.parentNode) all.add(node.parentNode);
  return all;
}
