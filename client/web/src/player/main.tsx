import { useState } from "preact/hooks";
import { BASE } from "../browser/home";
import { ownLink } from "../browser/secrets";
import { mount } from "../parts/mount";
import "../style/player.css";
import "../style/tasks.css";
import { Game } from "./Game";
import { Join } from "./Join";
import { Room } from "./Room";
import { codeInLink, forgetToken, joinKey, keepToken, leaveSeat, tokenFor } from "./seat";

function App() {
  const [seat, setSeat] = useState(() => {
    const code = codeInLink();
    return { code, token: code ? tokenFor(code) : undefined };
  });
  const { code, token } = seat;

  function sit(code: string, token: string) {
    keepToken(code, token);
    // In place of the form, so that Back does not lead to a second joining.
    history.replaceState(null, "", `${BASE}/join/${code}${location.search}${location.hash}`);
    setSeat({ code, token });
  }

  function leave() {
    leaveSeat(code);
    setSeat({ code, token: undefined });
  }

  return token ? (
    <Game token={token} onEnd={(lost) => lost && forgetToken(code, token)} onLeave={leave} />
  ) : (
    <Join linked={code} onSeated={sit} />
  );
}

// Made before any tab can ask for a seat, so that two tabs do not each make their own.
joinKey();
// Opening a link that differs only in its fragment loads no page.
addEventListener("hashchange", () => location.reload());
const { pathname, protocol } = ownLink();
// A link that the server cannot parse gets this page, whichever it meant and even over plain HTTP.
const plainOnTls = protocol === "http:" && document.getElementById("https-only");
if (plainOnTls || !/^\/(join|room|$)/.test(pathname)) location.reload();
else mount(pathname.startsWith("/room/") ? <Room /> : <App />);
