import type { Sharing } from "@api/hosting";
import { useState } from "preact/hooks";
import { useActor } from "../console";
import { useHosting } from "./hosting";

/** Whose a session is, and whom it is shared with. */
export function SharingCard({
  code,
  sharing,
  onChange,
}: {
  code: string;
  sharing: Sharing;
  onChange: () => void;
}) {
  const { hosting, me } = useHosting();
  const { act, busy, fault } = useActor(onChange);
  const [name, setName] = useState("");
  const share = (colleague: string, stop: boolean) =>
    act((options) => hosting.shareSession({ code, name: colleague, stop }, options));

  async function submit(event: Event) {
    event.preventDefault();
    if (await share(name, false)) setName("");
  }

  return (
    <section class="card stack" aria-label="Sharing">
      <h2>Sharing</h2>
      <p>
        {sharing.host !== (me?.name ?? "") && (
          <>
            This session belongs to <bdi>{sharing.host || "the administrator"}</bdi>.{" "}
          </>
        )}
        {sharing.owned ? "A colleague" : "You"} can run it and download its data, but cannot erase, delete or
        share it.
      </p>
      {sharing.owned && (
        <>
          {sharing.colleagues.map((colleague) => (
            <div key={colleague} class="spread">
              <bdi>{colleague}</bdi>
              <button
                type="button"
                class="small quiet"
                aria-label={`Stop sharing with ${colleague}`}
                onClick={() => share(colleague, true)}
              >
                Stop sharing
              </button>
            </div>
          ))}
          <form class="field" onSubmit={submit}>
            <label for="colleague">A colleague’s name as a host</label>
            <div class="link-box">
              <input
                id="colleague"
                required
                autocomplete="off"
                value={name}
                onInput={(event) => setName(event.currentTarget.value)}
              />
              <button type="submit" aria-disabled={busy}>
                Share
              </button>
            </div>
          </form>
          <p class="fault" role="alert">
            {fault}
          </p>
        </>
      )}
    </section>
  );
}
