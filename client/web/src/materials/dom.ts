/** As much of a document as Preact needs to draw into, which can then be written out as HTML. */
const VOID = new Set(["br", "input"]);
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);
}

abstract class PaperNode {
  parentNode: PaperElement | null = null;
  abstract readonly outerHTML: string;

  get nextSibling(): PaperNode | null {
    const siblings = this.parentNode?.childNodes ?? [];
    return siblings[siblings.indexOf(this) + 1] ?? null;
  }

  remove(): void {
    this.parentNode?.childNodes.splice(this.parentNode.childNodes.indexOf(this), 1);
    this.parentNode = null;
  }
}

class PaperText extends PaperNode {
  readonly nodeType = 3;

  constructor(public data: string) {
    super();
  }

  get outerHTML(): string {
    return escaped(String(this.data));
  }
}

class PaperElement extends PaperNode {
  readonly nodeType = 1;
  readonly ownerDocument = paper;
  readonly childNodes: PaperNode[] = [];
  readonly style: Record<string, string> = {};
  /** The width of a picture, in pixels. */
  readonly clientWidth = 480;
  /** Set only to HTML that the server has made safe. */
  innerHTML = "";
  private readonly attributes = new Map<string, string>();
  private readonly listeners = new Map<string, (event: object) => void>();

  constructor(
    readonly namespaceURI: string,
    readonly localName: string,
  ) {
    super();
  }

  get firstChild(): PaperNode | null {
    return this.childNodes[0] ?? null;
  }

  get outerHTML(): string {
    const style = Object.entries(this.style).map(([name, value]) => `${name}:${value}`);
    const all =
      style.length > 0 ? [...this.attributes, ["style", style.join(";")] as const] : this.attributes;
    const tag = this.localName + Array.from(all, ([name, value]) => ` ${name}="${escaped(value)}"`).join("");
    return VOID.has(this.localName) ? `<${tag}>` : `<${tag}>${this.content}</${this.localName}>`;
  }

  get content(): string {
    return this.innerHTML + this.childNodes.map((child) => child.outerHTML).join("");
  }

  insertBefore(child: PaperNode, before: PaperNode | null): void {
    child.remove();
    const index = before ? this.childNodes.indexOf(before) : -1;
    this.childNodes.splice(index < 0 ? this.childNodes.length : index, 0, child);
    child.parentNode = this;
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(name, String(value));
  }

  getAttribute(name: string): string | null {
    return this.attributes.get(name) ?? null;
  }

  removeAttribute(name: string): void {
    this.attributes.delete(name);
  }

  addEventListener(type: string, listener: (event: object) => void): void {
    this.listeners.set(type, listener);
  }

  removeEventListener(type: string): void {
    this.listeners.delete(type);
  }

  dispatch(type: string, target: object): void {
    this.listeners.get(type)?.call(this, { type, currentTarget: target });
  }

  /** Its descendants of this tag, in the order of the page. */
  all(name: string): PaperElement[] {
    return this.childNodes
      .filter((child) => child instanceof PaperElement)
      .flatMap((child) => (child.localName === name ? [child] : child.all(name)));
  }

  focus(): void {}

  setCustomValidity(): void {}
}

export const paper = {
  createElementNS: (namespace: string, tag: string): PaperElement => new PaperElement(namespace, tag),
  createElement: (tag: string): PaperElement => new PaperElement("http://www.w3.org/1999/xhtml", tag),
  createTextNode: (data: string): PaperText => new PaperText(data),
};
