import { useLayoutEffect } from "preact/hooks";

const FORWARD = ["PageDown", "ArrowRight", "ArrowDown"];
const BACK = ["PageUp", "ArrowLeft", "ArrowUp"];
const PRESSING = [" ", "Enter"];

/** Follows the keys that presenters' clickers send. A key that is held down counts once. */
export function useClicker(forward: () => void, back: () => void): void {
  useLayoutEffect(() => {
    function follow(event: KeyboardEvent) {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const onButton = event.target instanceof HTMLButtonElement;
      const pressing = PRESSING.includes(event.key);
      if (pressing && onButton) {
        if (event.repeat) event.preventDefault();
        return;
      }
      const step = BACK.includes(event.key) ? back : (pressing || FORWARD.includes(event.key)) && forward;
      if (!step) return;
      event.preventDefault();
      if (!event.repeat) step();
    }
    // A button that the mouse left in focus would take a clicker's space or Enter.
    function release({ detail }: MouseEvent) {
      if (detail > 0 && document.activeElement instanceof HTMLElement) document.activeElement.blur();
    }
    addEventListener("keydown", follow);
    addEventListener("click", release);
    return () => {
      removeEventListener("keydown", follow);
      removeEventListener("click", release);
    };
  });
}
