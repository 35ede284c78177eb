import { Stage } from "@api/experiment";
import { Phase } from "@api/game";
import type { SeatStatus } from "@api/host";
import { useState } from "preact/hooks";
import { useAnswer } from "../../net/useAnswer";
import { Qr } from "../../parts/Qr";
import { type Actor, useActor } from "../console";
import { Confirm, Dialog, FormDialog } from "../Dialog";
import { Extension } from "../homework/Extension";
import { LinkBox } from "../LinkBox";
import type { Session } from "../session";
import type { Action } from "./actions";

interface Props {
  session: Session;
  seat: SeatStatus;
  onClose: () => void;
}

/** What the host is asked or shown after pressing one of a seat's buttons. */
export function SeatDialog({ action, actor, ...props }: Props & { action: Action; actor: Actor }) {
  const { session, seat, onClose } = props;
  const { api, code, progress } = session;
  const request = { code, seat: seat.seat };
  const question = (
    <>
      {action} <bdi>{seat.name}</bdi>?
    </>
  );
  switch (action) {
    case "Extend":
      return progress.homework ? <Extension {...props} times={progress.homework} /> : null;
    case "Rejoin link":
      return <Rejoin {...props} />;
    case "Rename":
      return <Rename {...props} />;
    case "Remove":
      return (
        <Confirm
          title={question}
          verb="Remove"
          onClose={onClose}
          onYes={() => actor.act((options) => api.removePlayer(request, options))}
        >
          They play no later round
          {progress.venue
            ? seat.subject?.stage === Stage.PRICE_LISTS
              ? ", and skip the rest of the price lists and the survey. They are paid as having completed the study"
              : ", and are paid the fee alone"
            : !progress.homework && ", and their name leaves the leaderboard"}
          . What they have played stays in the data. {!progress.venue && "You can readmit them."}
        </Confirm>
      );
    case "Erase":
      return (
        <Confirm
          title={question}
          verb="Erase for good"
          onClose={onClose}
          onYes={() => actor.act((options) => api.erasePlayer(request, options))}
        >
          Their name{seat.subject ? ", IDs and survey answers" : " and any ID"} are erased, and they play no
          later round. Their reports stay under their seat.{" "}
          {seat.subject && "Note their ID first if they are still to be paid."}
          {seat.studentId &&
            (progress.phase === Phase.FINISHED
              ? "They can no longer be given a grade."
              : "The ID is free again, so its owner can join with it and start afresh.")}
        </Confirm>
      );
    case "Readmit":
      return null;
  }
}

function Rejoin({ session: { api, code, address }, seat: { seat, name }, onClose }: Props) {
  const { value, refusal } = useAnswer("token", (options) => api.getRejoinToken({ code, seat }, options));
  const link = value && `${address}/join/${code}#token=${value.token}`;
  return (
    <Dialog
      title={
        <>
          Rejoin as <bdi>{name}</bdi>
        </>
      }
      onClose={onClose}
    >
      <p>Give this to that player alone: whoever opens it plays their seat.</p>
      {link ? (
        <>
          <Qr link={link} />
          <LinkBox label="Rejoin link" link={link} />
        </>
      ) : (
        <p class={refusal ? "fault" : "soft"}>{refusal?.rawMessage ?? "Asking the server…"}</p>
      )}
    </Dialog>
  );
}

function Rename({ session: { api, code, refresh }, seat: { seat }, onClose }: Props) {
  const { act, fault } = useActor(refresh);
  const [name, setName] = useState("");
  return (
    // The old name is not repeated, since it may be one that the room should not see.
    <FormDialog
      title={`Rename the player in seat ${seat}`}
      verb={name.trim() ? "Rename" : "Give a generated name"}
      fault={fault}
      onClose={onClose}
      onSubmit={() => act((options) => api.renamePlayer({ code, seat, name }, options))}
    >
      <div class="field">
        <label for="new-name">New name</label>
        <input
          id="new-name"
          value={name}
          autocomplete="off"
          aria-describedby="new-name-about"
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <small id="new-name-about">Leave it empty for a generated one, such as Brisk Otter.</small>
      </div>
    </FormDialog>
  );
}
