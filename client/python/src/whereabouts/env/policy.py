"""Lets a policy that was trained in an environment play in a tournament."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from whereabouts.env import spaces
from whereabouts.env.spaces import Observation, Reveal
from whereabouts.situation import Situation, Strategy
from whereabouts.v1.game_pb2 import MemberResult
from whereabouts.v1.player_pb2 import RoundResult


def as_strategy(policy: Callable[[Observation], ArrayLike]) -> Strategy:
    """A strategy for whereabouts.play, from a function of one observation to one action."""

    def report(situation: Situation) -> tuple[float, float]:
        action = policy(observation_of(situation))
        low, high = spaces.reports_of(np.reshape(action, 2), situation.length, situation.delta)
        return float(low), float(high)

    return report


def observation_of(situation: Situation) -> Observation:
    """What an environment with the same rules and group size would have shown."""
    players, shows = situation.group_size, situation.rules.shows_intervals
    known = np.zeros((1, players, 2))
    shown = [(situation.low, situation.high), *situation.others_known]
    known[0, : len(shown)] = shown
    last = reveal_of(situation.history[-1], players) if situation.history else None
    observation: Observation = spaces.observe(known, last, 1, players, situation.length, shows)[
        0, 0
    ]
    # In a session the last round may have been on a longer street.
    return observation.clip(0, 1)


def reveal_of(result: RoundResult, players: int) -> Reveal:
    """A member who made no report is taken to have reported their location. One not shown is 0."""
    others = [m for index, m in enumerate(result.group.members) if index != result.own_index]
    members = [result.own.member, *others, *[MemberResult()] * players][:players]
    reports = [
        (m.report.low, m.report.high) if m.HasField("report") else (m.location, m.location)
        for m in members
    ]
    locations = [member.location for member in members]
    return Reveal(np.array([result.group.facility]), np.array([reports]), np.array([locations]))
