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
  const voting = [lottery(rules, draws), votes(rules, rules.grid ?? draws[0]?.grid)];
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
  if (!takesStretches(rules)) return sentences(points, t("vote.nearestPoint"));
  return sentences(
    points,
    t("vote.nearest"),
    rules.tally === Tally.SPLIT_MEDIAN && t("vote.split"),
    rules.mechanism.startsWith("equispaced-") && exception(grid, rules.length),
  );
}

/** Algorithm 1's vote differs from the nearest grid point only in this case. */
function exception(grid: Grid, length: number): string {
  const last = lastPoint(grid, length);
  return sentences(
    t("vote.exception", { reach: full(grid.spacing / 2) }),
    exact(length - last - grid.spacing / 2) > 0 && t("vote.exceptionAtEnd", { last: full(last) }),
  );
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
