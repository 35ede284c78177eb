import { Phase } from "@api/game";
import { PlayerService } from "@api/player";
import { useState } from "preact/hooks";
import { connect, persist } from "../net/calls";
import { useAnswer } from "../net/useAnswer";
import { Town } from "../street/Town";
import { t } from "../text/messages";
import { failureText } from "../text/phrases";
import { joinKey, latestCode, normalCode } from "./seat";

const anyone = connect(PlayerService);

export function Join({
  linked,
  onSeated,
}: {
  linked: string;
  onSeated: (code: string, token: string) => void;
}) {
  const [code, setCode] = useState(linked);
  const [name, setName] = useState("");
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState("");
  const known = linked || latestCode();
  const found = useAnswer(known, (options) => anyone.findSession({ code: known }, options));
  const progress = found.value?.progress;
  const badLink = linked && code === linked ? found.refusal : undefined;

  async function join(event: Event) {
    event.preventDefault();
    if (busy) return;
    if (!normalCode(code)) return setFault(t("join.noCode"));
    setBusy(true);
    setFault("");
    try {
      const request = { code: normalCode(code), name, joinKey: joinKey() };
      const { token } = await persist((options) => anyone.join(request, options), { tries: 6 });
      onSeated(request.code, token);
    } catch (failure) {
      setFault(failureText(failure));
      setBusy(false);
    }
  }

  return (
    <main class="join stack">
      <p class="brand">Whereabouts</p>
      <Town share={0.4} hall />
      <h1 dir="auto">{(linked && progress?.title) || t("join.title")}</h1>
      <p class="soft">{t("join.lead")}</p>
      {!linked && progress && progress.phase !== Phase.FINISHED && (
        <a class="button" href={`/join/${progress.code}`}>
          {t("join.back", { code: progress.code })}
        </a>
      )}
      <form class="stack" onSubmit={join}>
        <label class="field">
          {t("join.code")}
          <input
            class="code"
            value={code}
            maxLength={20}
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
            onInput={(event) => setCode(event.currentTarget.value)}
          />
        </label>
        <div class="field">
          <label for="name">{t("join.name")}</label>
          <input
            id="name"
            dir="auto"
            value={name}
            maxLength={64}
            autocomplete="off"
            enterkeyhint="go"
            aria-describedby="name-hint"
            onInput={(event) => setName(event.currentTarget.value)}
          />
          <small id="name-hint">{t("join.nameHint")}</small>
        </div>
        <p class="fault" role="alert">
          {fault || (badLink && failureText(badLink))}
        </p>
        <button type="submit" class="primary" aria-disabled={busy}>
          {t(busy ? "join.busy" : "join.button")}
        </button>
      </form>
    </main>
  );
}
