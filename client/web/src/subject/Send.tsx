/** The end of a step's form: why it was refused, if it was, and its button. */
export function Send({ label, busy, fault }: { label: string; busy: boolean; fault: string }) {
  return (
    <>
      <p class="fault" role="alert">
        {fault}
      </p>
      <button type="submit" class="primary" aria-disabled={busy}>
        {label}
      </button>
    </>
  );
}
