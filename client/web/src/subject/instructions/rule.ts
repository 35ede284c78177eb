/** A mechanism in exact words. The engine's StatedRulesTest follows these words, and must change with them. */
import { type Draw, type Grid, type Rules, Tally } from "@api/game";
import { sentences } from "../../player/result/words";
import { type MessageKey, t, translated } from "../../text/messages";
import { exact, full } from "../../text/numbers";
import { takesStretches } from "./game";

const WITHOUT_VOTES: Record<string, MessageKey | undefined> = {
  constant: "rule.constant",
  "minimax-average": "rule.minimaxAverage",
  "minimax-maximum": "rule.minimaxMaximum",
};

const TALLIES: Partial<Record<Tally, MessageKey>> = {
  [Tally.MEDIAN]: "tally.median",
  [Tally.MEAN]: "tally.mean",
  [Tally.PHANTOM_HALF]: "tally.phantom",
  [Tally.PHANTOM]: "tally.phantom",
  [Tally.SPLIT_MEDIAN]: "tally.split",
};

const RANGES: Partial<Record<Tally, MessageKey>> = {
  [Tally.MEDIAN]: "menu.median",
  [Tally.PHANTOM_HALF]: "menu.phantom",
  [Tally.PHANTOM]: "menu.phantom",
};

export function ruleParagraphs(rules: Rules, draws: Draw[]): string[] {
  // A point holds no two grid points, so it is never split.
  const tally = rules.tally === Tally.SPLIT_MEDIAN && !takesStretches(rules) ? Tally.MEDIAN : rules.tally;
  const target = tally === Tally.PHANTOM ? rules.phantom : rules.length / 2;
  const values = { length: full(rules.length), middle: target === undefined ? "T" : full(target) };
  const outcome = WITHOUT_VOTES[rules.mechanism] ?? TALLIES[tally];
  const standard = outcome ? t(outcome, values) : "";
  const grid = rules.grid ?? draws[0]?.grid;
  const voting = [lottery(rules, draws), votes(rules, grid), exception(rules, grid)];
  if (!rules.menu) return [...voting, standard];
  const range = RANGES[tally];
  return [
    ...voting,
    tally === Tally.UNSPECIFIED ? t("vote.middle") : "",
    sentences(t("menu.open"), range ? t(range, values) : sentences(t("menu.any", values), standard)),
    t("menu.pick"),
  ];
}

function lottery(rules: Rules, draws: Draw[]): string {
  if (rules.draws === 0) return "";
  const targets = draws.flatMap(({ phantom }) => phantom ?? []);
  const firsts = draws.flatMap(({ grid }) => grid?.first ?? []);
  const spacing = full(draws[0]?.grid?.spacing ?? 0);
  const places = (targets.length > 0 ? targets : firsts).map(full).join("; ");
  return sentences(
    t("lottery.draw", { draws: rules.draws }),
    targets.length > 0 && t("lottery.target", { places }),
    firsts.length > 0 &&
      !rules.plugin &&
      t(targets.length > 0 ? "lottery.targetGrid" : "lottery.grid", { spacing, places }),
  );
}

/** A plugin has only its own summary to say how it takes a report. */
function votes(rules: Rules, grid: Grid | undefined): string {
  const points =
    rules.grid &&
    t("vote.grid", { spacing: full(rules.grid.spacing), points: gridPoints(rules.grid, rules.length) });
  if (rules.plugin) return sentences(translated("", rules.mechanismSummary), points);
  if (WITHOUT_VOTES[rules.mechanism]) return "";
  if (!grid) return t(takesStretches(rules) ? "vote.middle" : "vote.point");
  const pair = examplePair(rules);
  return sentences(
    points,
    t(takesStretches(rules) ? "vote.nearest" : "vote.nearestPoint"),
    pair && t("vote.tieExample", pair),
  );
}

/** Where a report does not vote for the grid point that is nearest to its middle. */
function exception(rules: Rules, grid: Grid | undefined): string {
  if (rules.plugin || !grid || !takesStretches(rules)) return "";
  if (rules.tally === Tally.SPLIT_MEDIAN) return t("vote.split");
  if (!rules.mechanism.startsWith("equispaced-")) return "";
  const last = lastPoint(grid, rules.length);
  const pair = examplePair(rules);
  return sentences(
    t("vote.exception", { reach: full(grid.spacing / 2) }),
    pair && t("vote.exceptionExample", pair),
    exact(rules.length - last - grid.spacing / 2) > 0 && t("vote.exceptionAtEnd", { last: full(last) }),
  );
}

/** The first two points of a fixed grid, and the places half a step past each, if the street has room. */
function examplePair({ grid, length }: Rules) {
  if (!grid || grid.first + 1.5 * grid.spacing > length) return undefined;
  const at = (steps: number) => full(grid.first + steps * grid.spacing);
  return { left: at(0), tie: at(0.5), right: at(1), end: at(1.5) };
}

function lastPoint({ first, spacing }: Grid, length: number): number {
  return first + spacing * Math.floor((length - first) / spacing + 1e-9);
}

/** Such as "0; 5; 10; …; 100". */
export function gridPoints(grid: Grid, length: number): string {
  const last = lastPoint(grid, length);
  const before = Math.round((last - grid.first) / grid.spacing);
  const first = Array.from({ length: Math.min(3, before) }, (_, index) =>
    full(grid.first + index * grid.spacing),
  );
  return [...first, ...(before > 3 ? ["…"] : []), full(last)].join("; ");
}
