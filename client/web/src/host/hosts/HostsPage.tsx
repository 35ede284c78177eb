import type { HostSummary } from "@api/hosting";
import { useState } from "preact/hooks";
import { randomKey } from "../../browser/secrets";
import { useAnswer } from "../../net/useAnswer";
import { Columns } from "../../parts/Columns";
import { Scrolls } from "../../parts/Scrolls";
import { failureText } from "../../text/phrases";
import { type Console, useActor } from "../console";
import { Confirm, Dialog } from "../Dialog";
import { LinkBox } from "../LinkBox";
import { chosenAddress } from "../Reachability";
import { timeText, useHosting } from "./hosting";
import { LimitsDialog } from "./LimitsDialog";

const ACTIONS = ["New key", "Limits", "Revoke"] as const;
type Action = (typeof ACTIONS)[number];

const usedOf = (used: number | bigint = 0, limit: number | bigint = 0) =>
  `${used.toLocaleString()} of ${limit.toLocaleString()}`;

/** The administrator's page: who has a key, and what each may use. */
export function HostsPage({ server }: Pick<Console, "server">) {
  const { hosting } = useHosting();
  const [changes, setChanges] = useState(0);
  const { value, refusal } = useAnswer(`hosts/${changes}`, (options) => hosting.listHosts({}, options));
  const changed = () => setChanges((count) => count + 1);
  const { act, busy, fault } = useActor(changed);
  const [name, setName] = useState("");
  const [asked, setAsked] = useState<{ action: Action; host: HostSummary }>();
  const [made, setMade] = useState<{ key: string; host?: HostSummary }>();
  const close = () => setAsked(undefined);

  async function add(event: Event) {
    event.preventDefault();
    const request = { name, requestId: randomKey() };
    const added = await act((options) => hosting.addHost(request, options));
    if (added) setName("");
    setMade(added);
  }

  async function rotate(host: HostSummary) {
    const request = { name: host.name, requestId: randomKey() };
    setMade(await act((options) => hosting.rotateHostKey(request, options)));
  }

  if (refusal) {
    return (
      <main class="stack wide">
        <h1>Hosts</h1>
        <p>{failureText(refusal)}</p>
      </main>
    );
  }
  return (
    <main class="stack wide">
      <h1>Hosts</h1>
      <p>
        Each host has a key of their own, and sees only their own sessions and those shared with them. Your
        key reaches every session.
      </p>
      <form class="card stack" aria-label="Add a host" onSubmit={add}>
        <div class="field">
          <label for="new-host">Name of a new host</label>
          <div class="link-box">
            <input
              id="new-host"
              required
              autocomplete="off"
              value={name}
              onInput={(event) => setName(event.currentTarget.value)}
            />
            <button type="submit" class="primary" aria-disabled={busy}>
              Add
            </button>
          </div>
        </div>
        <p class="fault" role="alert">
          {fault}
        </p>
      </form>
      {value && value.hosts.length > 0 && (
        <HostTable hosts={value.hosts} onAction={(action, host) => setAsked({ action, host })} />
      )}
      {asked?.action === "New key" && (
        <Confirm
          title={`Give ${asked.host.name} a new key?`}
          verb="Make a new key"
          onClose={close}
          onYes={() => rotate(asked.host)}
        >
          Their old key stops working at once. Their sessions go on, and their rooms’ links still work.
        </Confirm>
      )}
      {asked?.action === "Revoke" && (
        <Confirm
          title={`Revoke the key of ${asked.host.name}?`}
          verb="Revoke the key"
          onClose={close}
          onYes={() => act((options) => hosting.revokeHost({ name: asked.host.name }, options))}
        >
          They are signed out at once. Their sessions are kept and go on, and you can share them with a
          colleague. A new key lets them back in.
        </Confirm>
      )}
      {asked?.action === "Limits" && <LimitsDialog host={asked.host} onChange={changed} onClose={close} />}
      {made && (
        <Dialog title={`The key of ${made.host?.name}`} onClose={() => setMade(undefined)}>
          <p>Send them either of these in private. The server keeps no copy, so they are shown only now.</p>
          <LinkBox
            label="Link to their console"
            link={`${chosenAddress(server, undefined)}/host#key=${made.key}`}
          />
          <LinkBox label="Their key" link={made.key} />
        </Dialog>
      )}
    </main>
  );
}

function HostTable({
  hosts,
  onAction,
}: {
  hosts: HostSummary[];
  onAction: (action: Action, host: HostSummary) => void;
}) {
  return (
    <section class="card">
      <Scrolls label="Table of hosts">
        <table class="wordy">
          <Columns names={["Host", "Key", "Open sessions", "Stored sessions", "Stored events", "Actions"]} />
          <tbody>
            {hosts.map((host) => (
              <tr key={host.name}>
                <th scope="row">
                  <bdi>{host.name}</bdi>
                </th>
                <td>
                  {host.revoked ? <b>Revoked</b> : "Made"} {timeText(host.keyChangedAtMillis)}
                </td>
                <td>{usedOf(host.usage?.openSessions, host.limits?.openSessions)}</td>
                <td>{usedOf(host.usage?.storedSessions, host.limits?.storedSessions)}</td>
                <td>{usedOf(host.usage?.storedEvents, host.limits?.storedEvents)}</td>
                <td class="actions">
                  {ACTIONS.filter((action) => !(host.revoked && action === "Revoke")).map((action) => (
                    <button
                      key={action}
                      type="button"
                      class="small quiet"
                      aria-label={`${action}: ${host.name}`}
                      onClick={() => onAction(action, host)}
                    >
                      {action}
                    </button>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
    </section>
  );
}
