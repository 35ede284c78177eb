import { t } from "../text/messages";

/** Says whose seat this is, since people who share a browser may each take part in an online study. */
export function Whose({ id, onOther }: { id: string; onOther: () => void }) {
  return (
    <p class="whose">
      <span>
        {t("seat.whose")} <bdi>{id}</bdi>
      </span>
      <button type="button" class="small quiet" onClick={onOther}>
        {t("seat.notYou")}
      </button>
    </p>
  );
}
