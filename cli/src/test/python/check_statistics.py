"""Holds tests and intervals to SciPy: python check_statistics.py CASES.jsonl"""

import json
import math
import sys
import warnings
from pathlib import Path

import numpy as np
from scipy import stats

DRAWS = 20_000


def permuted(samples, statistic, exact):
    """One sample has its signs flipped, and two are split anew."""
    return stats.permutation_test(
        samples,
        statistic,
        permutation_type="samples" if len(samples) == 1 else "independent",
        n_resamples=np.inf if exact else DRAWS,
        vectorized=True,
        rng=1,
    ).pvalue


def gap(a, b, axis):
    return a.mean(axis) - b.mean(axis)


def expected(a, b, paired, exact):
    """SciPy's p-values and interval, for samples that are whole numbers or have been rounded."""
    with warnings.catch_warnings(action="ignore"):
        interval = (
            stats.ttest_rel(a, b) if paired else stats.ttest_ind(a, b, equal_var=False)
        ).confidence_interval()
    spread = np.ptp(a - b) if paired else np.ptp(a) + np.ptp(b)
    has_interval = min(len(a), len(b)) > 1 and spread > 0
    figures = {
        "ci_low": interval.low if has_interval else math.nan,
        "ci_high": interval.high if has_interval else math.nan,
    }
    # SciPy's own rank tests are slow with ties, so they are called for a few sizes only.
    every = stats.PermutationMethod(np.inf)
    if paired and np.count_nonzero(a - b) > 1:
        figures["p_permutation"] = permuted([a - b], np.sum, exact)
        moved = (a - b)[a != b]
        figures["p_rank"] = permuted([np.sign(moved) * stats.rankdata(abs(moved))], np.sum, exact)
        if len(a) == 8:
            assert np.isclose(figures["p_rank"], stats.wilcoxon(moved, method=every).pvalue)
    elif not paired and min(len(a), len(b)) > 1:
        figures["p_permutation"] = permuted([a, b], gap, exact)
        ranks = np.split(stats.rankdata(np.concatenate([a, b])), [len(a)])
        figures["p_rank"] = permuted(ranks, gap, exact)
        if (len(a), len(b)) in [(2, 9), (7, 4)]:
            assert np.isclose(figures["p_rank"], stats.mannwhitneyu(a, b, method=every).pvalue)
    else:
        # SciPy wants two observations a side. One observation is judged by its place among all.
        one, others = (a, b) if len(a) == 1 else (b, a)
        tail = 1 + min(np.sum(others <= one[0]), np.sum(others >= one[0]))
        p = 1 if paired else min(1, 2 * tail / (1 + len(others)))
        figures.update(p_permutation=p, p_rank=p)
    return figures


def agree(found, wanted, where, sampled=False):
    for name, value in wanted.items():
        # Four standard errors of SciPy's own sampling.
        slack = 8 * math.sqrt(value / 2 / DRAWS) + 2e-4 if sampled and name[0] == "p" else 1e-8
        assert np.isclose(found[name], value, rtol=1e-8, atol=slack, equal_nan=True), (
            f"{where}: {name} is {found[name]}, and should be {value}"
        )


def main(file):
    cases = [json.loads(line) for line in file.read_text().splitlines()]
    for case in cases:
        if "table" in case:
            a, all_a, b, all_b = case["table"]
            agree(case, {"p": stats.fisher_exact([[a, all_a - a], [b, all_b - b]]).pvalue}, case)
        else:
            a, b = np.array(case["a"]), np.array(case["b"])
            exact = case["exact"] and (not case["paired"] or len(a) < 15)
            agree(case, expected(a, b, case["paired"], exact), case, not exact)
    print(len(cases), "cases agree")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
