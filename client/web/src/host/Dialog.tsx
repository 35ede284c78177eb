import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: ComponentChildren;
  onClose: () => void;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, children, actions }: Props & { actions?: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="card" aria-labelledby="dialog-title" onClose={onClose}>
      <div class="stack">
        <h2 id="dialog-title">{title}</h2>
        {children}
        <div class="line">
          <button type="button" onClick={() => dialog.current?.close()}>
            {actions ? "Cancel" : "Done"}
          </button>
          {actions}
        </div>
      </div>
    </dialog>
  );
}

/** Asks before something that cannot be undone. */
export function Confirm({
  title,
  verb,
  onYes,
  onClose,
  children,
}: Props & { verb: string; onYes: () => unknown }) {
  function yes(event: MouseEvent) {
    (event.currentTarget as Element).closest("dialog")?.close();
    onYes();
  }
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <button type="button" class="danger" onClick={yes}>
          {verb}
        </button>
      }
    >
      <p>{children}</p>
    </Dialog>
  );
}
