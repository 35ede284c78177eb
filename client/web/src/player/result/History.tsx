import type { RoundResult } from "@api/player";
import { useRef, useState } from "preact/hooks";
import { useAnswer } from "../../net/useAnswer";
import { Columns } from "../../parts/Columns";
import { Fold } from "../../parts/Fold";
import { Scrolls } from "../../parts/Scrolls";
import { Stage } from "../../street/stages";
import { t } from "../../text/messages";
import { brief } from "../../text/numbers";
import { spanText } from "../../text/phrases";
import type { Scene } from "../scene";
import { Better } from "./Better";
import { Outcome, ResultPicture, scoredIn, Verdict } from "./Result";
import { WhatIf } from "./WhatIf";
import { gainOf, isLie } from "./words";

export function History({ scene }: { scene: Scene }) {
  return (
    <Fold title={t("history.title")}>
      <Rounds scene={scene} />
    </Fold>
  );
}

function Rounds({ scene }: { scene: Scene }) {
  const { api, view } = scene;
  const latest = view.lastResult?.round ?? 0;
  const fetched = useRef<RoundResult[]>([]);
  const { value: results = [] } = useAnswer(`up to ${latest}`, async (options) => {
    let all = fetched.current;
    for (let more = true; more && (all[all.length - 1]?.round ?? 0) < latest; ) {
      const page = await api.listResults({ afterRound: all[all.length - 1]?.round }, options);
      more = page.results.length > 0;
      all = [...all, ...page.results];
      fetched.current = all;
    }
    return all;
  });
  const [picked, setPicked] = useState<RoundResult>();
  const [stage, setStage] = useState(Stage.Locations);
  const compared = results.some((result) => scoredIn({ seat: scene, result }));
  return (
    <div class="stack">
      <Scrolls label={t("history.title")}>
        <table class="history">
          <Columns
            names={(["round", "report", "facility", compared ? "gain" : "regret", "points"] as const).map(
              (column) => t(`history.${column}`),
            )}
          />
          <tbody>
            {results.map((result) => (
              <tr key={result.round}>
                <th scope="row">
                  <button
                    type="button"
                    class="small"
                    aria-label={t("history.open", { round: result.round })}
                    aria-pressed={result === picked}
                    onClick={() => setPicked(result === picked ? undefined : result)}
                  >
                    {result.round}
                  </button>
                </th>
                <td>{result.own?.member?.report ? spanText(result.own.member.report) : t("history.none")}</td>
                <td>{brief(result.group?.facility ?? 0)}</td>
                <td>{compared ? gainText(scene, result) : brief(result.own?.regret ?? 0)}</td>
                <td>
                  {result.unpaid || (result.rules?.practice && !view.subject)
                    ? t("reveal.unpaid")
                    : brief(result.own?.points ?? 0)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
      {picked && (
        <div key={picked.round} class="stack">
          <h2>{t("reveal.title", { round: picked.round })}</h2>
          <Verdict seat={scene} result={picked} />
          <ResultPicture seat={scene} result={picked} stage={stage} onPick={setStage} />
          <Outcome seat={scene} result={picked} />
          <Better seat={scene} result={picked} />
          {picked.rules?.whatIf && <WhatIf seat={scene} result={picked} />}
        </div>
      )}
    </div>
  );
}

function gainText(seat: Scene, result: RoundResult): string {
  const scored = scoredIn({ seat, result });
  if (!scored?.own.member?.report) return "";
  if (scored.rules.puzzles) return t("history.puzzle");
  if (!isLie(scored)) return t("history.truth");
  const gain = gainOf(scored);
  return `${gain > 0 ? "+" : gain < 0 ? "−" : ""}${brief(Math.abs(gain))}`;
}
