import { inBrowser } from "../../browser/shelf";
import { useAnswer } from "../../net/useAnswer";
import { Qr } from "../../parts/Qr";
import { failureText } from "../../text/phrases";
import type { Console } from "../console";
import { chosenAddress } from "../Reachability";

/** A card for each computer of a room, laid out for paper. */
export function Cards({ api, server, code }: Console & { code: string }) {
  const { value, refusal } = useAnswer(code, (options) => api.getRoomLinks({ code }, options));
  const address = chosenAddress(server, inBrowser.get("address"));
  return (
    <main class="stack wide">
      <div class="spread unprinted">
        <h1>Cards for the room</h1>
        <div class="line">
          <a class="button" href={`#session=${code}`}>
            Back to the session
          </a>
          <button type="button" class="primary" onClick={() => print()}>
            Print
          </button>
        </div>
      </div>
      <p class="unprinted soft">
        Make each link its computer’s home page. Whoever has a link can play that seat, in this session and in
        later ones.
      </p>
      <p class="fault" role="alert">
        {refusal && failureText(refusal)}
      </p>
      <div class="cards">
        {value?.links.map(({ label, path }) => (
          <div key={label} class="card stack centred">
            <h2 translate={false}>{label}</h2>
            <Qr link={address + path} />
            <a
              translate={false}
              href={address + path}
              target="_blank"
              rel="noreferrer"
              aria-label={`The link of ${label}`}
            >
              {address + path}
            </a>
          </div>
        ))}
      </div>
    </main>
  );
}
