"""What a bot is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from whereabouts.v1.game_pb2 import Rules
from whereabouts.v1.player_pb2 import RoundResult


@dataclass(frozen=True)
class Situation:
    """All that a bot knows when it reports."""

    low: float  # Your location is between low and high.
    high: float
    length: float  # The street runs from 0 to here.
    delta: float  # No report may be wider.
    mechanism: str
    group_size: int
    round: int  # From 1 in each match.
    rules: Rules  # The message of game.proto, with the payoff and the grid.
    history: list[RoundResult]  # This match's results, oldest first. See player.proto.
    memory: dict[str, Any]  # Yours to use. Each match starts with an empty one.
    # The others' known intervals, as (low, high), under "information: intervals".
    others_known: list[tuple[float, float]] = field(default_factory=list)


Strategy = Callable[[Situation], tuple[float, float]]
