"""Compares an experiment's treatments: python analyse.py FOLDER, on the folder of an export."""

import sys
from pathlib import Path

import pandas as pd


def by_treatment(folder: Path) -> pd.DataFrame:
    """Means and standard errors, with each independent matching group as one observation."""
    rounds = pd.read_csv(folder / "rounds.csv", dtype={"treatment": str})
    if "rehearsal" in rounds:
        rounds = rounds[rounds["rehearsal"] == 0]
    people = rounds[(rounds["source"] == "human") & (rounds["practice"] == 0)]
    groups = people.groupby(["treatment", "matching_group"])[["honest", "regret"]].mean()
    return groups.groupby("treatment").agg(["mean", "sem", "count"])


def main(folder: Path) -> None:
    table = by_treatment(folder)
    print("No person has played a paid round." if table.empty else table.round(3).to_string())
    payments = pd.read_csv(folder / "payments.csv")
    print(f"\nPaid in all: {payments['total'].sum():.2f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
