import { SpectatorService, type SpectatorView } from "@api/spectator";
import { fromFragment } from "../browser/secrets";
import { connect } from "../net/calls";
import type { Feed } from "../net/Follower";
import { useLive } from "../net/useLive";
import { mount } from "../parts/mount";
import { Notice } from "../parts/Notice";
import { Offline } from "../parts/Offline";
import "../style/projector.css";
import { setSchoolWording } from "../text/messages";
import { say } from "../text/projector";
import { useLanguage } from "../text/useLanguage";
import { Screen } from "./Screen";

const api = connect(SpectatorService, fromFragment("token"));
const feed: Feed<SpectatorView> = {
  stream: (options) => api.spectate({}, options),
  poll: (options) => api.getSpectatorView({}, options),
};

function App() {
  const { view, at, offline, refusal } = useLive(feed);
  useLanguage(view?.progress?.language ?? (refusal ? "" : undefined));
  setSchoolWording(Boolean(view?.rules?.schoolWording));
  if (refusal) {
    return (
      <Notice title={say("noSession")}>
        <p>{say("noSession.why")}</p>
      </Notice>
    );
  }
  if (!view?.progress) return <Notice title={say(offline ? "unreachable" : "connecting")} />;
  return (
    <>
      <Offline shown={offline} />
      <Screen view={view} progress={view.progress} at={at} />
    </>
  );
}

addEventListener("hashchange", () => location.reload());
mount(<App />);
