import { useState } from "preact/hooks";
import { mount } from "../parts/mount";
import "../style/player.css";
import { Game } from "./Game";
import { Join } from "./Join";
import { Room } from "./Room";
import { codeInLink, forgetToken, joinKey, keepToken, tokenFor } from "./seat";

function App() {
  const [seat, setSeat] = useState(() => {
    const code = codeInLink();
    return { code, token: code ? tokenFor(code) : undefined };
  });
  const { code, token } = seat;

  function sit(code: string, token: string) {
    keepToken(code, token);
    // In place of the form, so that Back does not lead to a second joining.
    history.replaceState(null, "", `/join/${code}${location.search}${location.hash}`);
    setSeat({ code, token });
  }

  return token ? (
    <Game token={token} onEnd={(lost) => lost && forgetToken(code, token)} />
  ) : (
    <Join linked={code} onSeated={sit} />
  );
}

// Made before any tab can ask for a seat, so that two tabs do not each make their own.
joinKey();
// Opening a link that differs only in its fragment loads no page.
addEventListener("hashchange", () => location.reload());
mount(location.pathname.startsWith("/room/") ? <Room /> : <App />);
