import { useEffect } from "preact/hooks";
import { announce } from "../browser/announce";
import { Fold } from "../parts/Fold";
import { Heading } from "../parts/Heading";
import { t } from "../text/messages";
import { ruleName, ruleSummary } from "../text/phrases";
import { Example, HowTo } from "./HowTo";
import type { Scene } from "./scene";
import { useSeen } from "./seen";

/** While the projector explains the next rule. It is here too, for those who cannot see that. */
export function Explain({ scene }: { scene: Scene }) {
  const { api, rules } = scene;
  useSeen("rule", scene, rules.block);
  const title = t("how.new", { mechanism: ruleName(rules) });
  useEffect(() => announce(`${title}. ${ruleSummary(rules)}`), []);
  return (
    <>
      <Heading>{t("explain.title")}</Heading>
      <p class="soft">{t("explain.wait")}</p>
      <section class="card stack">
        <h2>{title}</h2>
        <p>{ruleSummary(rules)}</p>
        <Example api={api} rules={rules} />
      </section>
      <Fold title={t("how.title")}>
        <HowTo api={api} rules={rules} />
      </Fold>
    </>
  );
}
