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

interface FormProps extends Props {
  verb: string;
  fault: string;
  /** The dialog closes once this gives an answer. Otherwise what was typed stays, beside the fault. */
  onSubmit: () => Promise<unknown>;
}

/** Asks for a few values, and makes one call with them. */
export function FormDialog({ title, verb, fault, onSubmit, onClose, children }: FormProps) {
  async function submit(event: Event) {
    event.preventDefault();
    const dialog = (event.currentTarget as Element).closest("dialog");
    if (await onSubmit()) dialog?.close();
  }
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <button type="submit" form="dialog-form" class="primary">
          {verb}
        </button>
      }
    >
      <form id="dialog-form" class="stack" onSubmit={submit}>
        {children}
        <p class="fault" role="alert">
          {fault}
        </p>
      </form>
    </Dialog>
  );
}
