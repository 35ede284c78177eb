import { Phase } from "@api/game";
import type { SeatStatus } from "@api/host";
import { useState } from "preact/hooks";
import { Columns } from "../parts/Columns";
import { Qr } from "../parts/Qr";
import { Scrolls } from "../parts/Scrolls";
import { useActor } from "./console";
import { Confirm, Dialog } from "./Dialog";
import { LinkBox } from "./LinkBox";
import { PLAYER_COLUMNS, SUBJECT_COLUMNS, stateOf } from "./seatColumns";
import type { Session } from "./session";

const MOST_ROWS = 500;

export function Players({ session: { api, code, view, progress, address, refresh } }: { session: Session }) {
  const { act, fault } = useActor(refresh);
  const [sought, setSought] = useState("");
  const [leaving, setLeaving] = useState<SeatStatus>();
  const [erasing, setErasing] = useState<SeatStatus>();
  const [rejoin, setRejoin] = useState<{ name: string; link: string }>();
  const over = progress.phase === Phase.FINISHED;
  const columns = progress.venue ? SUBJECT_COLUMNS : PLAYER_COLUMNS;
  const rows = view.seats
    .filter((seat) => !progress.venue || seat.subject)
    .map((seat) => ({
      seat: { ...seat, name: seat.subject?.outsideId || seat.name },
      state: stateOf(seat, view),
    }));
  if (over) rows.sort((one, other) => (one.seat.rank || rows.length) - (other.seat.rank || rows.length));
  const counts = new Map<string, number>();
  for (const { state } of rows) counts.set(state, (counts.get(state) ?? 0) + 1);
  const found = rows.filter(({ seat, state }) =>
    `${seat.name} ${state}`.toLowerCase().includes(sought.trim().toLowerCase()),
  );

  async function offerRejoin({ seat, name }: SeatStatus) {
    const answer = await act((options) => api.getRejoinToken({ code, seat }, options));
    if (answer) setRejoin({ name, link: `${address}/join/${code}#token=${answer.token}` });
  }

  return (
    <section class="card stack" aria-label="Players">
      <div class="spread">
        <h2>Players</h2>
        <div class="line">
          {!over &&
            [...counts].sort().map(([state, count]) => (
              <span key={state} class={`state ${state}`}>
                {count} {state}
              </span>
            ))}
        </div>
      </div>
      {(rows.length > 12 || sought) && (
        <input
          type="search"
          aria-label="Find a name or a state"
          placeholder="Find a name, or a state such as “gone”"
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
      )}
      <p class="fault" role="alert">
        {fault}
      </p>
      {rows.length === 0 ? (
        <p class="soft">Nobody has joined yet.</p>
      ) : (
        <Scrolls label="Table of players">
          <table class="players">
            <Columns names={["Seat", "Name", "State", ...columns.map(([heading]) => heading)]}>
              <th scope="col">
                <span class="unseen">Actions</span>
              </th>
            </Columns>
            <tbody>
              {found.slice(0, MOST_ROWS).map(({ seat, state }) => (
                <tr key={seat.seat}>
                  <td>{seat.seat}</td>
                  <th scope="row">
                    <bdi>{seat.name}</bdi> {seat.bot && <span class="tag">bot</span>}
                    {seat.subject?.rehearsal && <span class="tag">rehearsal</span>}
                    {seat.erased && <span class="tag">erased</span>}
                  </th>
                  <td>
                    <span class={`state ${state}`}>{state}</span>
                  </td>
                  {columns.map(([heading, cell]) => (
                    <td key={heading}>{cell(seat)}</td>
                  ))}
                  <td class="actions">
                    {(!seat.removed || seat.subject) && !seat.seatedByServer && (
                      <button
                        type="button"
                        class="small quiet"
                        aria-label={`Rejoin link for ${seat.name}`}
                        onClick={() => offerRejoin(seat)}
                      >
                        Rejoin link
                      </button>
                    )}
                    {!seat.removed && !over && !seat.subject?.receipt && (
                      <button
                        type="button"
                        class="small quiet"
                        aria-label={`Remove ${seat.name}`}
                        onClick={() => setLeaving(seat)}
                      >
                        Remove
                      </button>
                    )}
                    {!seat.erased && !seat.seatedByServer && (seat.subject || over) && (
                      <button
                        type="button"
                        class="small quiet"
                        aria-label={`Erase ${seat.name}`}
                        onClick={() => setErasing(seat)}
                      >
                        Erase
                      </button>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      )}
      {found.length > MOST_ROWS && (
        <p class="soft">
          The first {MOST_ROWS} of {found.length} are shown. Search to find the others.
        </p>
      )}
      {leaving && (
        <Confirm
          title={
            <>
              Remove <bdi>{leaving.name}</bdi>?
            </>
          }
          verb="Remove"
          onClose={() => setLeaving(undefined)}
          onYes={() => act((options) => api.removePlayer({ code, seat: leaving.seat }, options))}
        >
          They play no later round, and{" "}
          {progress.venue ? "are paid the fee alone" : "their name leaves the leaderboard"}. What they have
          played stays in the data.
        </Confirm>
      )}
      {erasing && (
        <Confirm
          title={
            <>
              Erase <bdi>{erasing.name}</bdi>?
            </>
          }
          verb="Erase for good"
          onClose={() => setErasing(undefined)}
          onYes={() => act((options) => api.erasePlayer({ code, seat: erasing.seat }, options))}
        >
          Their name, IDs and survey answers are erased, and they play no later round. Their reports stay
          under their seat. {erasing.subject && "Note their ID first if they are still to be paid."}
        </Confirm>
      )}
      {rejoin && (
        <Dialog
          title={
            <>
              Rejoin as <bdi>{rejoin.name}</bdi>
            </>
          }
          onClose={() => setRejoin(undefined)}
        >
          <p>Show this to that player alone: whoever opens it plays their seat.</p>
          <Qr link={rejoin.link} />
          <LinkBox label="Rejoin link" link={rejoin.link} />
        </Dialog>
      )}
    </section>
  );
}
