/** Puts a block's figures into words. People and bots are never counted together as liars. */
import type { BlockSummary, Conduct } from "@api/game";
import { exact } from "../../text/numbers";
import { pointsText } from "../../text/phrases";
import { say, thingOf } from "../../text/projector";

export interface Finding {
  answer: string;
  /** The figures that it follows from. */
  details: string[];
}

/** The blocks that count, apart from puzzles. */
export function playedBlocks(blocks: BlockSummary[]): BlockSummary[] {
  return blocks.filter(({ rules }) => !rules?.practice && !rules?.puzzles);
}

/** The blocks of puzzles that count, and that a person had. */
export function puzzleBlocks(blocks: BlockSummary[]): BlockSummary[] {
  return blocks.filter(({ rules, puzzlesSet }) => !rules?.practice && puzzlesSet > 0);
}

/** Rounds that an earlier release scored have no par, and so no known gain. */
export function hasPar(block: BlockSummary): boolean {
  return block.honestMeanCost !== undefined;
}

export function didLyingPay(block: BlockSummary): Finding {
  const { humans, bots } = block;
  const counts = (key: "lying.people" | "lying.bots", conduct: Conduct | undefined) =>
    conduct && liesOf(conduct) > 0
      ? [
          say(key, { lies: liesOf(conduct), reports: conduct.reports }),
          ...(hasPar(block)
            ? [say("lying.outcomes", { paid: conduct.liesThatPaid, cost: conduct.liesThatCost })]
            : []),
        ]
      : [];
  if (humans?.reports) {
    return {
      answer: liesOf(humans) === 0 ? say("lying.none") : verdict(block, humans),
      details: [...counts("lying.people", humans), ...counts("lying.bots", bots)],
    };
  }
  if (!bots?.reports) return { answer: say("lying.noReports"), details: [] };
  return {
    answer: `${say("lying.onlyBots")} ${liesOf(bots) === 0 ? say("lying.botsNone") : verdict(block, bots)}`,
    details: counts("lying.bots", bots),
  };
}

/** The comparison is with everybody telling the truth, so missed reports are part of the difference. */
export function whatDidItCost({ rules, humans, bots, meanCost, honestMeanCost }: BlockSummary): Finding {
  const withBots = bots?.reports ? [say("cost.withBots")] : [];
  if (honestMeanCost === undefined)
    return { answer: say("cost.unknown"), details: [say("cost.mean", { cost: meanCost }), ...withBots] };
  const gap = exact(meanCost - honestMeanCost);
  const withoutLies = gap !== 0 && liesOf(humans) + liesOf(bots) === 0;
  return {
    answer: say(gap > 0 ? "cost.farther" : gap < 0 ? "cost.nearer" : "cost.same", {
      thing: thingOf(rules),
      gap: Math.abs(gap),
    }),
    details: [
      say("cost.both", { cost: meanCost, honest: honestMeanCost }),
      ...(withoutLies ? [say(rules?.pointReports ? "cost.offCentre" : "cost.missed")] : []),
      ...withBots,
    ],
  };
}

function liesOf(conduct: Conduct | undefined): number {
  return conduct ? conduct.reports - conduct.honestReports : 0;
}

function verdict(block: BlockSummary, { liesThatPaid, liesThatCost, meanGainOfLies }: Conduct): string {
  if (!hasPar(block)) return say("lying.unknown");
  const gain = exact(meanGainOfLies);
  const values = { points: pointsText(Math.abs(gain)) };
  if (liesThatPaid === 0) return say(liesThatCost === 0 ? "lying.same" : "lying.no", values);
  return say(gain > 0 ? "lying.yes" : gain < 0 ? "lying.sometimes" : "lying.even", values);
}
