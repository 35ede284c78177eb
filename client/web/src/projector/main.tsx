import { SpectatorService, type SpectatorView } from "@api/spectator";
import { fromFragment } from "../browser/secrets";
import { connect } from "../net/calls";
import type { Feed } from "../net/Follower";
import { useLive } from "../net/useLive";
import { mount } from "../parts/mount";
import { Notice } from "../parts/Notice";
import { Offline } from "../parts/Offline";
import "../style/projector.css";
import { Screen } from "./Screen";

const api = connect(SpectatorService, fromFragment("token"));
const feed: Feed<SpectatorView> = {
  stream: (options) => api.spectate({}, options),
  poll: (options) => api.getSpectatorView({}, options),
};

function App() {
  const { view, at, offline, refusal } = useLive(feed);
  if (refusal) {
    return (
      <Notice title="This link shows no session">
        <p>Open the projector from the session’s page in the host console.</p>
      </Notice>
    );
  }
  if (!view?.progress)
    return <Notice title={offline ? "The server cannot be reached. Trying again…" : "Connecting…"} />;
  return (
    <>
      <Offline shown={offline} />
      <Screen view={view} progress={view.progress} at={at} />
    </>
  );
}

addEventListener("hashchange", () => location.reload());
mount(<App />);
