"""Works an analysis out again from its exports: python check_analysis.py RESULTS EXPORT..."""

import math
import sys
from fractions import Fraction
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
from check_statistics import agree, expected
from scipy import stats

OF_GAMES = ["average_excess", "maximum_excess"]


def read(folders, name):
    tables = [pd.read_csv(folder / name, keep_default_na=False, na_values="") for folder in folders]
    return pd.concat(tables, ignore_index=True)


def with_cluster(table):
    return table.assign(cluster=table.session + "-" + table.matching_group.astype(str))


def observations(rounds, people):
    """A row for each value of each measure, in whole billionths."""
    turns = rounds[rounds.source != "bot"].query("rehearsal == 0 and practice == 0").copy()
    turns["missed_rounds"] = turns.source == "timeout"
    made = turns[turns.source == "human"].copy()
    point = made.reports == "point"
    beyond = made.report_low - made.report_low.clip(made.known_low, made.known_high)
    left = (made.report_low - made.known_low).mask(point, beyond)
    right = (made.report_high - made.known_high).mask(point, beyond)
    made["lie_size"] = (left.abs() + right.abs()) / 2
    made["lie_outward"] = np.sign(made.known_low + made.known_high - 100) * (left + right) / 2
    made["lie_narrowing"] = (left - right).mask(point)
    made["gain_over_par"] = made.par_loss - made.max_regret
    of_reports = ["honest", "lie_size", "lie_outward", "lie_narrowing", "gain_over_par"]
    subjects = people.query("played_by == 'human' and rehearsal == 0").assign(
        dropped_out=people.outcome == "dropped_out", mechanism="", nth=0
    )
    values = pd.concat(
        table.melt(["cluster", "mechanism", "nth"], measures, "measure")
        for table, measures in [
            (made, of_reports + ["cost", "regret", "max_regret"]),
            (made.drop_duplicates(["session", "round", "group"]), OF_GAMES),
            (turns, ["missed_rounds"]),
            (subjects, ["dropped_out"]),
        ]
    ).dropna()
    return values.assign(value=(values.value.astype(float) * 1e9).round().astype(int))


class Study:
    def __init__(self, exports):
        people = with_cluster(read(exports, "participants.csv"))
        rounds = with_cluster(read(exports, "rounds.csv"))
        rounds["nth"] = rounds.groupby(["cluster", "block"])["round"].rank("dense")
        self.values = observations(rounds, people)
        paid = rounds.query("practice == 0").sort_values("round").groupby("cluster")
        groups = paid.first()[["session", "matching_group", "treatment", "mechanism"]]
        groups["flagged"] = (people.stand_in + people.rehearsal).groupby(people.cluster).any()
        groups["deals"] = groups.groupby(["session", "treatment"]).matching_group.rank()
        self.groups = groups
        self.means = cache(self.exact_means)

    def exact_means(self, measure, mechanism, nth=0):
        """By matching group, as fractions, so that ties are ties."""
        rows = self.values[self.values.measure == measure]
        rows = rows[rows.mechanism == mechanism] if mechanism else rows
        rows = rows[rows.nth == nth] if nth else rows
        totals = rows.groupby("cluster").value.agg(["sum", "count"])
        return {group: Fraction(total, n * 10**9) for group, total, n in totals.itertuples()}

    def sample(self, name, treatment):
        return [
            group
            for group in self.groups.itertuples()
            if (name == "all" or not group.flagged) and treatment in ("", group.treatment)
        ]

    def side(self, row, name):
        """The means of one side, by what pairs them."""
        of_treatments = row.question.startswith(("treatments", "attrition"))
        groups = self.sample(row.sample, name if of_treatments else row.treatment)
        mechanism = row.mechanism if of_treatments or row.question == "order" else name
        if row.question in ("order", "first_block"):
            groups = [one for one in groups if (one.mechanism == mechanism) == (name != "later")]
        means = self.means(row.measure, mechanism)
        by_deals = row.test == "sign_flips_common_deals"
        return {
            (one.session, one.deals) if by_deals else one.Index: means[one.Index]
            for one in groups
            if one.Index in means
        }


def check_comparison(study, row):
    a, b = study.side(row, row.a), study.side(row, row.b)
    paired = row.test.startswith("sign_flips")
    pairs = [key for key in a if key in b]
    a, b = ([side[key] for key in (pairs if paired else side)] for side in (a, b))
    wanted = {"n_a": len(a), "n_b": len(b), "p_permutation": math.nan}
    if a and b:
        # On a common denominator the means are whole numbers, which SciPy subtracts exactly.
        scale = math.lcm(*(mean.denominator for mean in a + b))
        assert max(map(abs, a + b)) * scale < 2**53
        whole = [np.array([float(mean * scale) for mean in side]) for side in (a, b)]
        wanted |= expected(*whole, paired, True)
        wanted |= {end: wanted[end] / scale for end in ("ci_low", "ci_high")}
        wanted["difference"] = float(sum(a) / len(a) - sum(b) / len(b))
    agree(row._asdict(), wanted, row)


def holm(p):
    rising = p.dropna().sort_values()
    return (rising * range(len(rising), 0, -1)).cummax().clip(upper=1).reindex(p.index)


def check_mean(study, row):
    means = study.means(row.measure, row.mechanism, 0 if math.isnan(row.round) else row.round)
    groups = [one.Index for one in study.sample(row.sample, row.treatment)]
    values = np.array([float(means[group]) for group in groups if group in means])
    wanted = {"n": len(values), "mean": values.mean() if len(values) else math.nan}
    if len(set(values)) > 1:
        wanted["ci_high"] = stats.t.ppf(0.975, len(values) - 1, values.mean(), stats.sem(values))
    agree(row._asdict(), wanted, row)


def main(results, exports):
    study = Study(exports)
    blank = {"treatment": "", "mechanism": ""}
    comparisons = read([results], "comparisons.csv").fillna(blank)
    assert comparisons[["question", "test", "sample"]].nunique().tolist() == [7, 3, 2]
    for row in comparisons.itertuples():
        check_comparison(study, row)
    family = ["question", "test", "sample"]
    for corrected, raw, by in [
        ("p_holm", "p_permutation", family),
        ("p_rank_holm", "p_rank", family),
        ("p_holm_measure", "p_permutation", family + ["measure"]),
    ]:
        wanted = comparisons.groupby(by)[raw].transform(holm)
        np.testing.assert_allclose(comparisons[corrected], wanted)
    means = read([results], "means.csv").fillna(blank)
    for row in means.itertuples():
        check_mean(study, row)
    print(len(comparisons), "comparisons and", len(means), "means agree")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(folder) for folder in sys.argv[2:]])
