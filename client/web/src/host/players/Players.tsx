import { Phase } from "@api/game";
import type { SeatStatus } from "@api/host";
import { useState } from "preact/hooks";
import { Stepper } from "../../parts/Stepper";
import { useActor } from "../console";
import type { Session } from "../session";
import type { Action } from "./actions";
import { SeatDialog } from "./SeatDialog";
import { SeatTable } from "./SeatTable";
import { byRank, extensionOf, stateOf } from "./seatColumns";

const ROWS_PER_PAGE = 100;

/** Everybody who joined, to be searched and acted on. */
export function Players({ session }: { session: Session }) {
  const { api, code, view, progress } = session;
  const actor = useActor(session.refresh);
  const [sought, setSought] = useState("");
  const [wantedPage, setPage] = useState(1);
  // Hidden until asked for, since a console is often on show.
  const [showIds, setShowIds] = useState(false);
  const [asking, setAsking] = useState<{ action: Action; seat: SeatStatus }>();
  const over = progress.phase === Phase.FINISHED;
  const title = progress.homework ? "Students" : "Players";
  const rows = view.seats
    .filter((seat) => !progress.venue || seat.subject)
    .map((seat) => ({
      seat: { ...seat, name: nameOf(seat, progress.asksParticipantId) },
      state: stateOf(seat, view),
    }));
  if (over && !progress.venue) rows.sort((one, other) => byRank(one.seat, other.seat));
  const counts = new Map<string, number>();
  for (const { state } of rows) counts.set(state, (counts.get(state) ?? 0) + 1);
  const words = sought.trim().toLowerCase();
  const found = rows.filter(
    ({ seat, state }) =>
      !words ||
      `${seat.name} ${seat.studentId} ${state} ${extensionOf(seat, view)}`.toLowerCase().includes(words),
  );
  const pages = Math.max(1, Math.ceil(found.length / ROWS_PER_PAGE));
  const page = Math.min(wantedPage, pages);
  const finds = progress.asksId ? "Find a name, an ID or a state" : "Find a name or a state";

  function begin(action: Action, seat: SeatStatus) {
    if (action === "Readmit")
      void actor.act((options) => api.readmitPlayer({ code, seat: seat.seat }, options));
    else setAsking({ action, seat });
  }

  return (
    <section class="card stack" aria-label={title}>
      <div class="spread">
        <h2>{title}</h2>
        <div class="line">
          {(!over || progress.homework) &&
            [...counts].sort().map(([state, count]) => (
              <span key={state} class={`state ${state}`}>
                {count} {state}
              </span>
            ))}
        </div>
      </div>
      {(rows.length > (progress.asksId ? 0 : 12) || sought) && (
        <div class="line">
          <input
            type="search"
            class="finder"
            aria-label={finds}
            placeholder={finds}
            value={sought}
            onInput={(event) => {
              setSought(event.currentTarget.value);
              setPage(1);
            }}
          />
          {progress.asksId && (
            <label class="checkbox">
              <input
                type="checkbox"
                checked={showIds}
                onChange={(event) => setShowIds(event.currentTarget.checked)}
              />
              Show student IDs
            </label>
          )}
        </div>
      )}
      <p class="fault" role="alert">
        {actor.fault}
      </p>
      {found.length === 0 ? (
        <p class="soft">{rows.length === 0 ? "Nobody has joined yet." : "Nobody matches that."}</p>
      ) : (
        <SeatTable
          key={page}
          session={session}
          rows={found.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE)}
          showIds={showIds}
          onAction={begin}
        />
      )}
      {pages > 1 && <Stepper noun="Page" value={page} count={pages} onStep={setPage} />}
      {asking && (
        <SeatDialog {...asking} session={session} actor={actor} onClose={() => setAsking(undefined)} />
      )}
    </section>
  );
}

/** A subject goes by their ID. In a lab their computer's label must show as well. */
function nameOf({ name, subject }: SeatStatus, inLab: boolean): string {
  if (!subject?.outsideId) return name;
  return inLab ? `${name} (${subject.outsideId})` : subject.outsideId;
}
