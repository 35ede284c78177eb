import { useState } from "preact/hooks";
import { BASE } from "../browser/home";
import { randomKey } from "../browser/secrets";
import { Qr } from "../parts/Qr";
import { useActor } from "./console";
import { Joining } from "./Joining";
import { LinkBox } from "./LinkBox";
import type { Session } from "./session";

export function projectorLink({ view, address }: Session, origin: string): string {
  return `${origin}/projector#${new URLSearchParams({ token: view.spectatorToken, join: address })}`;
}

/** How players get in: people by a link, and bots by the host's hand. */
export function Invitation({ session, onPick }: { session: Session; onPick: (address: string) => void }) {
  const { api, server, code, progress, address } = session;
  const { act, fault } = useActor(session.refresh);
  const [strategy, setStrategy] = useState("truthful");
  const [count, setCount] = useState("4");
  const link = `${address}/join/${code}`;

  function addBots(event: Event) {
    event.preventDefault();
    const request = { code, strategy, count: Number(count), requestId: randomKey() };
    void act((options) => api.addBots(request, options));
  }

  return (
    <Joining session={session} onPick={onPick}>
      {!progress.locked && <Qr link={link} />}
      <LinkBox label="Link for players" link={link} />
      <LinkBox label="Link for a projector; it controls nothing" link={projectorLink(session, address)} />
      <form class="add-bots" onSubmit={addBots}>
        <label class="field">
          Bots
          <input
            type="number"
            min={1}
            max={5000}
            required
            value={count}
            onInput={(event) => setCount(event.currentTarget.value)}
          />
        </label>
        <div class="field">
          <label for="strategy">Strategy</label>
          <select id="strategy" value={strategy} onInput={(event) => setStrategy(event.currentTarget.value)}>
            {server.strategies.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </div>
        <button type="submit" aria-label="Add bots">
          Add
        </button>
      </form>
      <small>{server.strategies.find(({ name }) => name === strategy)?.summary}</small>
      <p class="fault" role="alert">
        {fault}
      </p>
      <button
        type="button"
        onClick={() => open(`${BASE}/join/${code}#seat=${randomKey()}`, "_blank", "noopener")}
      >
        Rehearse: open a player tab
      </button>
    </Joining>
  );
}
