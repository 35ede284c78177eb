"""Loads the pooled data beside this file into pandas. Run it as: python load.py"""

from pathlib import Path

import pandas as pd

FOLDER = Path(__file__).parent


def load(name: str) -> pd.DataFrame:
    """A table, with the types that the codebook gives. Only an empty cell is missing."""
    semicolons = "file;" in (FOLDER / "codebook.csv").read_text(encoding="utf-8")[:6]
    separator, decimal = (";", ",") if semicolons else (",", ".")
    codebook = pd.read_csv(FOLDER / "codebook.csv", sep=separator, keep_default_na=False)
    texts = codebook[(codebook["file"] == name) & (codebook["type"] == "text")]
    return pd.read_csv(
        FOLDER / name,
        sep=separator,
        decimal=decimal,
        dtype=dict.fromkeys(texts["column"], "str"),
        keep_default_na=False,
        na_values=[""],
    )


rounds = load("rounds.csv")
participants = load("participants.csv")
if load("groups.csv")["includes_bots"].any():
    print("Bots are included: this is not human data.")

# Each matching group, which the column cluster names, is one observation.
reports = rounds[rounds["analysed"] == 1]
groups = reports.groupby(["treatment", "mechanism", "cluster"])[["honest", "regret"]].mean()
print(groups.groupby(["treatment", "mechanism"]).agg(["mean", "sem", "count"]).round(6).to_string())
