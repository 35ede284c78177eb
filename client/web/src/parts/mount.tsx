import { type ComponentChild, options, render } from "preact";
import { surviveTranslation } from "../browser/translator";
import "../style/base.css";
import "../style/controls.css";
import "../style/street.css";
import "../style/parts.css";

// Names, commands and codes are the same in every language.
options.vnode = ({ type, props }) => {
  const own = props as { class?: string; translate?: boolean };
  if (type === "bdi" || type === "code" || /^(code|completion|address)\b/.test(own.class ?? ""))
    own.translate = false;
};

export function mount(app: ComponentChild): void {
  const root = document.getElementById("app") ?? document.body;
  render(app, root);
  surviveTranslation(root);
}
