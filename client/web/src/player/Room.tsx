import { PlayerService } from "@api/player";
import { Code } from "@connectrpc/connect";
import { useEffect, useState } from "preact/hooks";
import { isId } from "../browser/links";
import { fromFragment, ownLink } from "../browser/secrets";
import { inBrowser } from "../browser/shelf";
import { forbidTranslation } from "../browser/translator";
import { connect } from "../net/calls";
import { useAnswer } from "../net/useAnswer";
import { Notice } from "../parts/Notice";
import { t } from "../text/messages";
import { failureText } from "../text/phrases";
import { useLanguage } from "../text/useLanguage";
import { Game } from "./Game";

const anyone = connect(PlayerService);
const computer = {
  room: ownLink().pathname.split("/")[2],
  label: fromFragment("label") ?? "",
  key: fromFragment("key"),
};
const PLACE = `room/${computer.room}/${computer.label}`;
const LOOK_EVERY_MILLIS = 2_000;

/** A lab computer. It keeps its subject's last page until another session opens in the room. */
export function Room() {
  const [token, setToken] = useState(() => inBrowser.get(PLACE));
  const [free, setFree] = useState(!token);
  const [looks, setLooks] = useState(0);
  const [takeSeat, setTakeSeat] = useState(false);
  const [outsideId, setOutsideId] = useState("");
  const [idFault, setIdFault] = useState("");
  const { value, refusal, fresh } = useAnswer(free ? `${looks}/${takeSeat}` : undefined, (options) =>
    anyone.enterRoom({ ...computer, takeSeat, outsideId }, options),
  );
  forbidTranslation();
  const open = value?.progress;
  const waiting = !token || (free && open !== undefined && !value?.token);
  useLanguage(waiting ? open?.language : undefined);

  useEffect(() => {
    if (!free || !fresh) return;
    if (value?.token && value.token !== token) {
      inBrowser.set(PLACE, value.token);
      setToken(value.token);
      setFree(false);
      setOutsideId("");
    }
    const timer = setTimeout(() => setLooks(looks + 1), LOOK_EVERY_MILLIS);
    const idRefused = takeSeat && refusal?.code === Code.AlreadyExists;
    if (idRefused) setIdFault(failureText(refusal));
    if (!refusal || idRefused) setTakeSeat(false);
    return () => clearTimeout(timer);
  }, [free, fresh, value, refusal]);

  function begin(event: Event) {
    event.preventDefault();
    const ready = !open?.asksParticipantId || isId(outsideId.trim());
    setIdFault(ready ? "" : t("join.noId"));
    setTakeSeat(ready);
  }

  if (token && !waiting) return <Game key={token} token={token} onEnd={() => setFree(true)} />;
  return (
    <Notice title={t("room.title", { label: computer.label })}>
      <p>{refusal ? failureText(refusal) : t(open ? "room.open" : "room.wait")}</p>
      {open && (
        <form class="stack" onSubmit={begin}>
          {open.asksParticipantId && (
            <>
              <label class="field">
                {t("join.id")}
                <input
                  value={outsideId}
                  maxLength={64}
                  autocomplete="off"
                  spellcheck={false}
                  onInput={(event) => setOutsideId(event.currentTarget.value)}
                />
              </label>
              <p class="fault" role="alert">
                {idFault}
              </p>
            </>
          )}
          <button type="submit" class="primary">
            {t("join.begin")}
          </button>
        </form>
      )}
    </Notice>
  );
}
