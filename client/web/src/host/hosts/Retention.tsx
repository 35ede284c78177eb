import { type RetainedSession, RetentionHold } from "@api/hosting";
import { useState } from "preact/hooks";
import { useAnswer } from "../../net/useAnswer";
import { Columns } from "../../parts/Columns";
import { Scrolls } from "../../parts/Scrolls";
import { useActor } from "../console";
import { Confirm, FormDialog } from "../Dialog";
import { timeText, useHosting } from "./hosting";

const SOON_MILLIS = 14 * 86_400_000;

const HOLDS: Record<RetentionHold, string> = {
  [RetentionHold.UNSPECIFIED]: "",
  [RetentionHold.UNPAID]: "Not until its subjects are paid",
  [RetentionHold.OPEN]: "Not until it is ended",
  [RetentionHold.UNREADABLE]: "Not by itself, since its log is damaged",
};

/** The retention period, and when each session's identities go. */
export function Retention() {
  const { hosting, me } = useHosting();
  const [changes, setChanges] = useState(0);
  const { value } = useAnswer(`retention/${changes}`, (options) => hosting.getRetention({}, options));
  const changed = () => setChanges((count) => count + 1);
  const { act, fault } = useActor(changed);
  const [setting, setSetting] = useState(false);
  const [paid, setPaid] = useState("");
  if (!value) return null;
  return (
    <section class="card stack" aria-label="Retention">
      <div class="spread">
        <h2>Retention</h2>
        {!me && (
          <button type="button" class="small" onClick={() => setSetting(true)}>
            Set the period
          </button>
        )}
      </div>
      <p>
        {value.days === 0
          ? "Names and IDs are kept until somebody erases them."
          : `Names and IDs are erased ${value.days} days after a session ends. The rest of its data is kept.`}
      </p>
      {value.sessions.length > 0 && <Schedule sessions={value.sessions} onPaid={setPaid} />}
      <p class="fault" role="alert">
        {fault}
      </p>
      {setting && <PeriodDialog days={value.days} onChange={changed} onClose={() => setSetting(false)} />}
      {paid && (
        <Confirm
          title={`Is everybody in ${paid} paid?`}
          verb="Everybody is paid"
          onClose={() => setPaid("")}
          onYes={() => act((options) => hosting.confirmPaid({ code: paid }, options))}
        >
          Their IDs will be erased when the period is up, and no sooner than 7 days from now. After that
          nobody can be matched to a payment.
        </Confirm>
      )}
    </section>
  );
}

function Schedule({ sessions, onPaid }: { sessions: RetainedSession[]; onPaid: (code: string) => void }) {
  return (
    <Scrolls label="Table of sessions with names or IDs">
      <table class="wordy">
        <Columns names={["Session", "Its host", "Names and IDs are erased"]} />
        <tbody>
          {sessions.map(({ code, title, host, hold, eraseAtMillis }) => (
            <tr key={code}>
              <th scope="row">
                <a href={`#session=${code}`}>
                  <bdi>{code}</bdi> <bdi>{title}</bdi>
                </a>
              </th>
              <td>
                <bdi>{host}</bdi>
              </td>
              <td>
                {HOLDS[hold] || timeText(eraseAtMillis)}{" "}
                {hold === RetentionHold.UNPAID && (
                  <button type="button" class="small" onClick={() => onPaid(code)}>
                    They are paid
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}

function PeriodDialog({
  days,
  onChange,
  onClose,
}: {
  days: number;
  onChange: () => void;
  onClose: () => void;
}) {
  const { hosting } = useHosting();
  const { act, fault } = useActor(onChange);
  const [typed, setTyped] = useState(days === 0 ? "" : String(days));
  return (
    <FormDialog
      title="Retention period"
      verb="Save"
      fault={fault}
      onSubmit={() => act((options) => hosting.setRetention({ days: Number(typed) }, options))}
      onClose={onClose}
    >
      <p>
        It applies to every host’s sessions, old ones too. Nothing is erased in the next 7 days, and an
        experiment waits until its host says that its subjects are paid.
      </p>
      <label class="field">
        Days from a session’s end (empty for no period)
        <input
          type="number"
          min={7}
          max={36_500}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
    </FormDialog>
  );
}

/** On the first page, so that no erasure comes as a surprise and none is held up unnoticed. */
export function RetentionNotice() {
  const { hosting } = useHosting();
  const sessions =
    useAnswer("retention", (options) => hosting.getRetention({}, options)).value?.sessions ?? [];
  const held = sessions.filter(({ hold }) => hold !== RetentionHold.UNSPECIFIED).length;
  const soon = sessions.filter(
    ({ eraseAtMillis: at }) => at > 0 && Number(at) < Date.now() + SOON_MILLIS,
  ).length;
  const count = (number: number) => (number === 1 ? "1 session" : `${number} sessions`);
  if (held + soon === 0) return null;
  return (
    <p class="callout">
      {soon > 0 && `The names and IDs of ${count(soon)} will be erased within two weeks. `}
      {held > 0 && `Those of ${count(held)} cannot be erased until somebody acts. `}
      <a href="#data">See which</a>
    </p>
  );
}
