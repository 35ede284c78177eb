import { HostService } from "@api/host";
import { HostingService } from "@api/hosting";
import { Code } from "@connectrpc/connect";
import { useEffect, useMemo, useState } from "preact/hooks";
import { BASE } from "../browser/home";
import { fromFragment, takeFromFragment } from "../browser/secrets";
import { inBrowser } from "../browser/shelf";
import { connect, isRefusal } from "../net/calls";
import { useAnswer } from "../net/useAnswer";
import { mount } from "../parts/mount";
import { Notice } from "../parts/Notice";
import { Cards } from "./experiment/Cards";
import "../style/select.css";
import "../style/host.css";
import { Home } from "./Home";
import { DataPage } from "./hosts/DataPage";
import { HostsPage } from "./hosts/HostsPage";
import { HostingContext } from "./hosts/hosting";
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
  const hosting = useMemo(() => connect(HostingService, key), [key]);
  // Asked again on each page, since a laptop's addresses change with its network.
  const { value, refusal } = useAnswer(key && `${key}/${visits}`, async (options) => {
    const [server, { host: me }] = await Promise.all([
      api.describeServer({}, options),
      hosting.getCurrentHost({}, options),
    ]);
    return { key, server, me };
  });

  function signIn(typed: string | undefined) {
    inBrowser.set(KEY, typed);
    setVisits(visits + 1);
  }

  if (!key || refusal)
    return <SignIn wrong={Boolean(key) && isRefusal(refusal, Code.Unauthenticated)} onKey={signIn} />;
  // Nothing that was fetched with another host's key stays on show.
  if (value?.key !== key) return <Notice title="Connecting…" />;
  const { server, me } = value;
  const page = ["#hosts", "#data"].find((name) => name === location.hash);
  const code = fromFragment("session");
  const cards = fromFragment("cards");
  return (
    <HostingContext.Provider value={{ hosting, me }}>
      <header class="masthead">
        <a class="brand" href="#sessions">
          Whereabouts
        </a>
        {(code || page) && <a href="#sessions">All sessions</a>}
        {!me && <a href="#hosts">Hosts</a>}
        <a href="#data">Data</a>
        <a href={`${BASE}/playground`}>Playground</a>
        <button type="button" class="small quiet" onClick={() => signIn(undefined)}>
          Sign out
        </button>
      </header>
      {code ? (
        <SessionPage key={code} api={api} server={server} code={code} />
      ) : cards ? (
        <Cards api={api} server={server} code={cards} />
      ) : page === "#hosts" ? (
        <HostsPage server={server} />
      ) : page === "#data" ? (
        <DataPage />
      ) : (
        <Home api={api} server={server} />
      )}
    </HostingContext.Provider>
  );
}

mount(<App />);
