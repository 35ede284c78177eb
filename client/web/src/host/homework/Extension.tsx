import type { HomeworkTimes } from "@api/game";
import type { SeatStatus } from "@api/host";
import { useState } from "preact/hooks";
import { useActor } from "../console";
import { FormDialog } from "../Dialog";
import { closingTimeOf } from "../players/seatColumns";
import type { Session } from "../session";
import { TimeField } from "./TimeField";
import { hasPassed, timeText, wallClock } from "./times";

interface Props {
  session: Session;
  times: HomeworkTimes;
  /** Absent for everybody. */
  seat?: SeatStatus;
  onClose: () => void;
}

/** Moves the closing time of homework. */
export function Extension({ session: { api, code, refresh }, times, seat, onClose }: Props) {
  const { act, fault } = useActor(refresh);
  const { timeZone } = times;
  const closes = seat ? closingTimeOf(seat, times) : times.closesAtMillis;
  const [until, setUntil] = useState((closes && wallClock(Number(closes), timeZone)) || "");
  return (
    <FormDialog
      title={<>Closing time for {seat ? <bdi>{seat.name}</bdi> : "everybody"}</>}
      verb="Save"
      fault={fault}
      onClose={onClose}
      onSubmit={() => act((options) => api.extendHomework({ code, seat: seat?.seat, until }, options))}
    >
      {closes !== undefined && (
        <p>
          It is set to {timeText(closes, timeZone)}. {!seat && "A student with a later extension keeps it."}
        </p>
      )}
      <TimeField
        label="New closing time"
        required
        value={until}
        hint={`In ${timeZone}.`}
        warning={hasPassed(until, timeZone) ? `That time has passed in ${timeZone}.` : ""}
        onInput={setUntil}
      />
    </FormDialog>
  );
}
