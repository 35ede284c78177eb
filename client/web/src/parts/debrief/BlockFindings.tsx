import type { BlockSummary } from "@api/game";
import "../../style/debrief.css";
import { say } from "../../text/projector";
import { didLyingPay, whatDidItCost } from "./findings";
import { Plot, PlotKey } from "./Plot";

/** One block's plot, beside the answers to the debrief's two questions. */
export function BlockFindings({ block }: { block: BlockSummary }) {
  const findings = [
    [say("lying"), didLyingPay(block)],
    [say("cost"), whatDidItCost(block)],
  ] as const;
  return (
    <div class="findings">
      <div>
        <Plot block={block} />
        <PlotKey blocks={[block]} />
      </div>
      <dl>
        {findings.map(([question, { answer, details }]) => (
          <div key={question}>
            <dt>{question}</dt>
            <dd>
              <p class="answer">{answer}</p>
              <p class="soft">{details.join(" ")}</p>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
