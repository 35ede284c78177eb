import { type HomeworkTimes, Phase } from "@api/game";
import { useState } from "preact/hooks";
import { Town } from "../../street/Town";
import { useActor } from "../console";
import { Confirm } from "../Dialog";
import { isDone } from "../players/seatColumns";
import type { Session } from "../session";
import { counted, homeworkState } from "../words";
import { Extension } from "./Extension";
import { timeText } from "./times";

/** When homework is open, and how far the class has got. */
export function Overview({ session, times }: { session: Session; times: HomeworkTimes }) {
  const { api, code, view, progress } = session;
  const { act, fault } = useActor(session.refresh);
  const [asking, setAsking] = useState<"time" | "end">();
  const { opensAtMillis: opens, closesAtMillis: closes, timeZone, early, closed } = times;
  const over = progress.phase === Phase.FINISHED;
  const students = view.seats.filter((seat) => !seat.removed);
  const done = students.filter((seat) => isDone(seat, view)).length;
  const close = () => setAsking(undefined);

  return (
    <section class="card stack" aria-label="Homework">
      <div>
        <h2>{over ? "Homework, ended" : homeworkState(times)}</h2>
        <p class="soft">
          {counted(students.length, "student")} joined, and {done} finished.{" "}
          {!over && early && "Students can join now, and play once it opens."}
          {!over && closed && "Only a student with an extension can play."}
        </p>
      </div>
      <dl class="times">
        <div>
          <dt>Opens</dt>
          <dd>{opens === undefined ? "From the start" : timeText(opens, timeZone)}</dd>
        </div>
        <div>
          <dt>Closes</dt>
          <dd>{closes === undefined ? "When you end it" : timeText(closes, timeZone)}</dd>
        </div>
        <div>
          <dt>Time zone</dt>
          <dd>{timeZone}</dd>
        </div>
      </dl>
      <Town share={done / Math.max(1, students.length)} hall={over} />
      {!over && (
        <div class="line">
          <button type="button" onClick={() => setAsking("time")}>
            {closes === undefined ? "Set a closing time" : "Extend for everybody"}
          </button>
          <button type="button" class="quiet danger last" onClick={() => setAsking("end")}>
            End the homework
          </button>
        </div>
      )}
      <p class="fault" role="alert">
        {fault}
      </p>
      {asking === "time" && <Extension session={session} times={times} onClose={close} />}
      {asking === "end" && (
        <Confirm
          title="End the homework?"
          verb="End it"
          onClose={close}
          onYes={() => act((options) => api.endSession({ code }, options))}
        >
          Everything played so far is kept. Nobody can play after this, even with an extension, and it cannot
          be opened again. You need not end it to get the grades.
        </Confirm>
      )}
    </section>
  );
}
