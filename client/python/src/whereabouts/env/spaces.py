"""Observations and actions, as fractions of the street. Training and tournaments share them."""

import math
from dataclasses import dataclass
from typing import Any

import gymnasium
import numpy as np
from gymnasium.spaces import Box
from numpy.typing import ArrayLike, NDArray

from whereabouts.dust import FLOAT32_EPSILON, MILLION

Floats = NDArray[np.float64]
Observation = NDArray[np.float32]
Space = gymnasium.Space[Any]

OWN_FEATURES = 6


@dataclass(frozen=True)
class Reveal:
    """A scored round of each game, with the agents in the first seats."""

    facilities: Floats  # (games,)
    reports: Floats  # (games, players, 2)
    locations: Floats  # (games, players)


def action_space() -> Space:
    return Box(0, 1, (2,), np.float32)


def observation_size(players: int, shows_intervals: bool) -> int:
    return OWN_FEATURES + (players - 1) * (3 if shows_intervals else 2)


def observe(
    known: Floats, last: Reveal | None, agents: int, players: int, length: float, shows: bool
) -> Observation:
    """Each agent's observation, as (games, agents, features). docs/python.md lists the features.

    known has the agents' seats, or every seat if the rules show the others' intervals.
    """
    seen = np.zeros((len(known), agents, observation_size(players, shows)), np.float32)
    seen[..., :2] = known[:, :agents] / length
    others = players - 1
    if last is not None:
        midpoints, locations = midpoint(last.reports) / length, last.locations / length
        seen[..., 2] = 1
        seen[..., 3] = last.facilities[:, None] / length
        seen[..., 4] = midpoints[:, :agents]
        seen[..., 5] = locations[:, :agents]
        seen[..., OWN_FEATURES : OWN_FEATURES + others] = of_others(midpoints, agents)
        seen[..., OWN_FEATURES + others : OWN_FEATURES + 2 * others] = of_others(locations, agents)
    if shows:
        seen[..., OWN_FEATURES + 2 * others :] = of_others(midpoint(known) / length, agents)
    return seen


def midpoint(intervals: Floats) -> Floats:
    return (intervals[..., 0] + intervals[..., 1]) / 2


def of_others(values: Floats, agents: int) -> Floats:
    """For each agent, the other seats' values in rising order, since a reveal names nobody."""
    rising = np.sort(values)[:, None, :]
    return np.where(rising[..., :-1] < values[:, :agents, None], rising[..., :-1], rising[..., 1:])


def reports_of(actions: ArrayLike, length: float, delta: float) -> Floats:
    """The legal report for each pair of ends, in either order.

    The ends are brought onto the street, and a report that is too wide is narrowed about its
    midpoint.
    """
    given = np.asarray(actions)
    ends = np.clip(given.astype(np.float64), 0, 1) * length
    if np.isnan(ends).any():
        raise ValueError("An action is not a number (NaN).")
    if given.dtype == np.float32:
        # Digits past float32's precision are dust. Without them, a copy of the observed interval
        # is exactly the truth, and falls on the same side of every tie.
        ends = ends.round(min(6, math.floor(-math.log10(length * FLOAT32_EPSILON / 2))))
    ends = np.minimum(np.rint(ends * MILLION), round(length * MILLION))
    low, high = np.minimum(ends[..., 0], ends[..., 1]), np.maximum(ends[..., 0], ends[..., 1])
    width = np.minimum(high - low, round(delta * MILLION))
    low += np.floor((high - low - width) / 2)
    reports: Floats = np.stack([low, low + width], axis=-1) / MILLION
    return reports
