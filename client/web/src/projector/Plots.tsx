import type { BlockSummary } from "@api/game";
import { didLyingPay } from "../parts/debrief/findings";
import { Plot, PlotKey } from "../parts/debrief/Plot";
import { mechanismName } from "../text/projector";

/** The blocks' plots side by side, each above its answer to whether lying paid. */
export function Plots({ blocks }: { blocks: BlockSummary[] }) {
  return (
    <section>
      <div class="plots">
        {blocks.map((block) => (
          <div key={block.rules?.block}>
            <h2>{mechanismName(block.rules)}</h2>
            <Plot block={block} />
            <p>{didLyingPay(block).answer}</p>
          </div>
        ))}
      </div>
      <PlotKey blocks={blocks} />
    </section>
  );
}
