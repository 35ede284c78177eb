import { type ListPracticeMatchesResponse, PracticeService } from "@api/practice";
import { Code } from "@connectrpc/connect";
import { useEffect, useMemo, useState } from "preact/hooks";
import { connect, isRefusal, pause } from "../net/calls";
import { Columns } from "../parts/Columns";
import { Scrolls } from "../parts/Scrolls";
import { brief } from "../text/numbers";
import { titled } from "../text/phrases";
import { Rounds } from "./Rounds";

const POLL_MILLIS = 2_000;
const HEADINGS = ["Match", "Mechanism", "Mean loss", "Truthful’s", "Faults"];

/** Asks for an entrant's token, and then shows that entrant's practice matches. */
export function Practice() {
  const [typed, setTyped] = useState("");
  const [token, setToken] = useState("");
  return (
    <>
      <form
        class="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          setToken(typed.trim());
        }}
      >
        <p>
          Start your bot with this address and your token, as you will on the day. It plays one match under
          each mechanism, and stops. Do that as often as you like: nothing here counts, and only you see your
          matches.
        </p>
        <div class="line ends">
          <label class="field">
            Your token
            <input
              class="token"
              required
              autocomplete="off"
              spellcheck={false}
              value={typed}
              onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            />
          </label>
          <button type="submit">Show my matches</button>
        </div>
      </form>
      {token && <OwnMatches key={token} token={token} />}
    </>
  );
}

function OwnMatches({ token }: { token: string }) {
  const api = useMemo(() => connect(PracticeService, token), [token]);
  const [list, setList] = useState<ListPracticeMatchesResponse>();
  const [fault, setFault] = useState("");
  const [picked, setPicked] = useState<number>();
  useEffect(() => {
    const polling = new AbortController();
    const { signal } = polling;
    (async () => {
      while (!signal.aborted) {
        try {
          setList(await api.listPracticeMatches({}, { timeoutMs: 20_000 }));
        } catch (failure) {
          if (isRefusal(failure, Code.Unauthenticated))
            return setFault("That is no entrant’s token. Ask the organiser for yours.");
        }
        await pause(POLL_MILLIS, signal);
      }
    })();
    return () => polling.abort();
  }, [api]);

  if (fault)
    return (
      <p role="alert" class="fault">
        {fault}
      </p>
    );
  if (!list) return null;
  const shown = list.matches.find(({ number }) => number === picked) ?? list.matches[0];
  return (
    <>
      <section class="card stack" aria-label="Your matches">
        <h2>{list.entrant}</h2>
        {shown ? (
          <>
            <Scrolls label="Practice matches">
              <table>
                <Columns names={HEADINGS} />
                <tbody>
                  {list.matches.map((match) => (
                    <tr key={match.number}>
                      <th scope="row">
                        <button
                          type="button"
                          class="small"
                          aria-pressed={match === shown}
                          onClick={() => setPicked(match.number)}
                        >
                          Replay {match.number}
                        </button>
                      </th>
                      <td>{titled(match.mechanism)}</td>
                      <td>{brief(match.meanLoss)}</td>
                      <td>{brief(match.truthfulLoss)}</td>
                      <td>{match.faults}</td>
                    </tr>
                  ))}
                </tbody>
              </table>
            </Scrolls>
            <p class="soft">
              Less loss is better. “Truthful’s” is what honesty lost in your seat, on the same deals. One
              match is largely luck.
            </p>
          </>
        ) : (
          <p>No matches yet. They appear here as your bot plays them.</p>
        )}
      </section>
      {shown && (
        <section class="card stack" aria-label="Replay">
          <h2>
            Match {shown.number}: {titled(shown.mechanism)}
          </h2>
          {shown.firstFault && <p class="fault">{shown.firstFault}</p>}
          <Rounds
            name={`practice-${shown.number}`}
            get={async (round, options) =>
              (await api.getPracticeMatch({ number: shown.number, ...round }, options)).match
            }
          />
        </section>
      )}
    </>
  );
}
