import { t } from "../text/messages";

export function Offline({ shown }: { shown: boolean }) {
  return <div role="alert">{shown && <p class="offline">{t("offline")}</p>}</div>;
}
