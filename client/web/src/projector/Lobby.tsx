import type { Progress } from "@api/game";
import type { SpectatorView } from "@api/spectator";
import { isLoopback, typeable } from "../browser/addresses";
import { Qr } from "../parts/Qr";
import { litShare } from "../street/lights";
import { Town } from "../street/Town";

/** An address that is broken over two lines gets mistyped, so a long one is set smaller. */
function remsToFit(address: string): number {
  return Math.max(1.5, Math.min(3.1, 66 / address.length));
}

export function Lobby({
  view,
  progress,
  address,
}: {
  view: SpectatorView;
  progress: Progress;
  address: string;
}) {
  const { code, players, seats, locked } = progress;
  return (
    <section class="lobby">
      <div class="invitation">
        <div>
          <p class="soft">
            {locked
              ? "Joining is locked."
              : isLoopback(address)
                ? "On this machine only, go to"
                : "Scan the square, or go to"}
          </p>
          <p class="address" style={{ fontSize: `${remsToFit(typeable(address))}rem` }}>
            {typeable(address)}
          </p>
          <p class="soft">and type</p>
          <p class="code">{code}</p>
        </div>
        <Qr link={`${address}/join/${code}`} />
      </div>
      <div class="arrivals">
        <p>
          <b>
            {players}
            {seats && ` of ${seats}`}
          </b>{" "}
          here
        </p>
        <ul aria-label="Latest arrivals">
          {view.arrivals.map((name) => (
            <li key={name}>
              <bdi>{name}</bdi>
            </li>
          ))}
        </ul>
      </div>
      <Town share={litShare(progress)} />
    </section>
  );
}
