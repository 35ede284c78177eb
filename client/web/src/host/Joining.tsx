import type { ComponentChildren } from "preact";
import { useActor } from "./console";
import { addressesOf } from "./Reachability";
import type { Session } from "./session";

interface Props {
  session: Session;
  onPick: (address: string) => void;
  children: ComponentChildren;
}

/** The card about getting in, with its lock and the choice of the address that its links use. */
export function Joining({
  session: { api, server, code, progress, address, refresh },
  onPick,
  children,
}: Props) {
  const { act, fault } = useActor(refresh);
  const addresses = addressesOf(server);
  return (
    <section class="card stack" aria-label="Joining">
      <div class="spread">
        <h2>{progress.locked ? "Joining is locked" : "Joining"}</h2>
        <button
          type="button"
          class="small"
          onClick={() => act((options) => api.lockJoining({ code, locked: !progress.locked }, options))}
        >
          {progress.locked ? "Unlock" : "Lock joining"}
        </button>
      </div>
      <p class="fault" role="alert">
        {fault}
      </p>
      {addresses.length > 1 && (
        <div class="field">
          <label for="address">Address in the QR code</label>
          <select id="address" value={address} onInput={(event) => onPick(event.currentTarget.value)}>
            {addresses.map(({ url, network }) => (
              <option key={url} value={url}>
                {url} ({network})
              </option>
            ))}
          </select>
          <small>Pick the network that the phones are on.</small>
        </div>
      )}
      {children}
    </section>
  );
}
