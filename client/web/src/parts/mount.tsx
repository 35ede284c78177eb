import { type ComponentChild, render } from "preact";
import "../style/base.css";
import "../style/controls.css";
import "../style/street.css";
import "../style/parts.css";

export function mount(app: ComponentChild): void {
  render(app, document.getElementById("app") ?? document.body);
}
