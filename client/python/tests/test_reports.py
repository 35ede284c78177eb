import math

import numpy as np
import pytest

from whereabouts import absorb_dust
from whereabouts.env import Games
from whereabouts.env.spaces import reports_of

STREETS = [(100, 10), (1, 0.3), (100, 0), (15, 15), (1_000_000, 0.7), (0.00001, 0.000003)]


def is_valid(low, high, length, delta):
    low, high, length, delta = (round(float(x) * 1e6) for x in (low, high, length, delta))
    return 0 <= low <= high <= length and high - low <= delta


@pytest.mark.parametrize(("length", "delta"), STREETS)
def test_a_float32_interval_of_full_width_is_valid(length, delta):
    lows = np.random.default_rng(1).uniform(0, length - delta, 2000).astype(np.float32)
    for low in [*lows, np.float32(length - delta)]:
        report = absorb_dust(low, low + np.float32(delta), length, delta)
        assert is_valid(*report, length, delta), low
        assert report[0] == pytest.approx(low, abs=2e-6 + 3e-7 * length)


@pytest.mark.parametrize(
    ("given", "sent"),
    [
        ((-0.000004, 5), (0, 5)),
        ((95, 100.00001), (95, 100)),
        ((50.000004, 50), (50, 50.000004)),
        ((41.1 + 0.2, 49), (41.3, 49)),
    ],
)
def test_dust_is_absorbed(given, sent):
    assert absorb_dust(*given, 100, 10) == sent


@pytest.mark.parametrize(
    "mistake", [(40, 50.001), (-0.001, 5), (50, 49), (0, math.inf), (0, 1e308)]
)
def test_a_mistake_is_left_for_the_server_to_refuse(mistake):
    assert absorb_dust(*mistake, 100, 10) == mistake


@pytest.mark.filterwarnings("ignore:Half of delta")
@pytest.mark.parametrize("kind", [np.float32, np.float64])
@pytest.mark.parametrize(("length", "delta"), [*STREETS, (999.999999, 1.125)])
def test_every_action_is_a_report_that_java_accepts(length, delta, kind):
    ends = [-math.inf, -1, 0, 1e-9, 1 - 1e-7, 1, 7, *np.random.default_rng(2).random(13)]
    actions = np.array([[[low, high] for high in ends] for low in ends], kind)
    with Games(20, players=20, length=length, delta=delta) as games:
        assert (games.rules.length, games.rules.delta) == (length, delta)
        games.reset()
        assert np.array_equal(games.step(actions).reports, reports_of(actions, length, delta))


def test_an_action_keeps_its_midpoint():
    actions = [[0.41, 0.49], [0.49, 0.41], [0.2, 0.6], [1, 1]]
    assert reports_of(actions, 100, 10).tolist() == [[41, 49], [41, 49], [35, 45], [100, 100]]


def test_nan_is_no_action():
    with pytest.raises(ValueError, match="NaN"):
        reports_of([math.nan, 0], 100, 10)
