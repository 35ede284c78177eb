import { t } from "../text/messages";

export function Offline({ shown }: { shown: boolean | "waiting" }) {
  return (
    <div role="alert">{shown && <p class="offline">{t(shown === true ? "offline" : "stalled")}</p>}</div>
  );
}
