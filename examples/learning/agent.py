"""The agent that train.py trains. Once trained, it plays: python agent.py SERVER TOKEN"""

import json
import sys
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from whereabouts import Situation, play
from whereabouts.env import as_strategy

Array = NDArray[np.floating[Any]]

SAVED = Path(__file__).with_name("agent.json")
KNOTS = np.linspace(0, 1, 19)


def features(observations: Array) -> Array:
    """How near the middle of the known interval is to each knot."""
    middle = observations[..., :2].mean(axis=-1, keepdims=True)
    nearness: Array = np.maximum(0, 1 - np.abs(middle - KNOTS) / KNOTS[1])
    return nearness


def act(weights: Array, observations: Array) -> Array:
    """Reports an interval of the known width, around a place that the weights choose."""
    claim = features(observations) @ weights
    half = (observations[..., 1] - observations[..., 0]) / 2
    return np.stack([claim - half, claim + half], axis=-1)


def main() -> None:
    if not SAVED.is_file():
        sys.exit(f"There is no {SAVED}. Run train.py first.")
    strategies = {
        mechanism: as_strategy(partial(act, np.array(weights)))
        for mechanism, weights in json.loads(SAVED.read_text()).items()
    }

    def report(situation: Situation) -> tuple[float, float]:
        """Under a mechanism that it was not trained for, it tells the truth."""
        trained = strategies.get(situation.mechanism)
        return trained(situation) if trained else (situation.low, situation.high)

    play(report)


if __name__ == "__main__":
    main()
