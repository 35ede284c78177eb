import { HostService } from "@api/host";
import { Code } from "@connectrpc/connect";
import { useEffect, useMemo, useState } from "preact/hooks";
import { fromFragment, takeFromFragment } from "../browser/secrets";
import { inBrowser } from "../browser/shelf";
import { connect, isRefusal } from "../net/calls";
import { useAnswer } from "../net/useAnswer";
import { mount } from "../parts/mount";
import { Notice } from "../parts/Notice";
import { Cards } from "./experiment/Cards";
import "../style/host.css";
import { Home } from "./Home";
import { SessionPage } from "./SessionPage";
import { SignIn } from "./SignIn";

const KEY = "host-key";

function App() {
  const [visits, setVisits] = useState(0);
  useEffect(() => addEventListener("hashchange", () => setVisits((count) => count + 1)), []);
  const linked = takeFromFragment("key");
  if (linked) inBrowser.set(KEY, linked);
  const key = inBrowser.get(KEY);
  const api = useMemo(() => connect(HostService, key), [key]);
  // Asked again on each page, since a laptop's addresses change with its network.
  const { value: server, refusal } = useAnswer(key && `${key}/${visits}`, (options) =>
    api.describeServer({}, options),
  );

  function signIn(typed: string | undefined) {
    inBrowser.set(KEY, typed);
    setVisits(visits + 1);
  }

  if (!key || refusal)
    return <SignIn wrong={Boolean(key) && isRefusal(refusal, Code.Unauthenticated)} onKey={signIn} />;
  if (!server) return <Notice title="Connecting…" />;
  const code = fromFragment("session");
  const cards = fromFragment("cards");
  return (
    <>
      <header class="masthead">
        <a class="brand" href="#sessions">
          Whereabouts
        </a>
        {code && <a href="#sessions">All sessions</a>}
        <a href="/playground">Playground</a>
        <button type="button" class="small quiet" onClick={() => signIn(undefined)}>
          Sign out
        </button>
      </header>
      {code ? (
        <SessionPage key={code} api={api} server={server} code={code} />
      ) : cards ? (
        <Cards api={api} server={server} code={cards} />
      ) : (
        <Home api={api} server={server} />
      )}
    </>
  );
}

mount(<App />);
