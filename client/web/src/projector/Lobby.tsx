import type { Progress } from "@api/game";
import type { ComponentChildren } from "preact";
import { isLoopback, typeable } from "../browser/addresses";
import { Qr } from "../parts/Qr";
import { say } from "../text/projector";

interface Props {
  progress: Progress;
  address: string;
  arrivals: string[];
  /** What is explained beside the code. */
  children: ComponentChildren;
}

/** An address that is broken over two lines gets mistyped, so a long one is set smaller. */
function remsToFit(address: string): number {
  return Math.max(1, Math.min(2, 33 / address.length));
}

export function Lobby({ progress, address, arrivals, children }: Props) {
  const { code, players, seats, locked, homework } = progress;
  return (
    <div class="lobby">
      <div class="invitation">
        <p class="soft">{say(locked ? "join.locked" : isLoopback(address) ? "join.local" : "join.scan")}</p>
        <p class="address" style={{ fontSize: `${remsToFit(typeable(address))}rem` }}>
          {typeable(address)}
        </p>
        <p class="soft">{say("join.type")}</p>
        <p class="code">{code}</p>
        <Qr link={`${address}/join/${code}`} />
      </div>
      {children}
      <div class="arrivals">
        <p>
          <b>{seats ? say("join.of", { players, seats }) : players}</b>{" "}
          {say(homework ? "homework.joined" : "join.here")}
        </p>
        <ul aria-label={say("join.arrivals")}>
          {arrivals.map((name) => (
            <li key={name}>
              <bdi>{name}</bdi>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
