"""Many games that are stepped in one call. Each environment is a thin layer over this."""

import contextlib
import numbers
import os
import uuid
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from gymnasium.spaces import Box
from numpy.typing import ArrayLike, NDArray

from whereabouts.env import spaces
from whereabouts.env.connection import Connection, GamesError
from whereabouts.env.local import CommandConnection
from whereabouts.env.remote import ServerConnection
from whereabouts.env.spaces import Floats, Observation, Reveal
from whereabouts.v1.training_pb2 import (
    EndGamesRequest,
    PipedCall,
    StartGamesRequest,
    StartGamesResponse,
    StepGamesRequest,
)

Setting = str | float | None


@dataclass(frozen=True)
class Step(Reveal):
    """A scored round of every game. All but the observations are in the street's own units."""

    draws: NDArray[np.int64]  # (games,): a lottery's draw, from 1, or else 0
    rewards: Floats  # (games, agents): minus the loss
    observations: Observation  # (games, agents, features): for the next round
    over: bool  # Whether that was the last round.


class Games:
    """Games with the same rules, in each of which you play every seat that no opponent has.

    Args:
        games: How many.
        players: The seats of each game.
        opponents: The built-in strategy of each of the last seats, or one for all but the first.
        server: A server's address. Without one, the whereabouts command is started.
        settings: Keys of a session file, such as mechanism, length, delta, rounds and payoff.
    """

    def __init__(
        self,
        games: int = 1,
        *,
        players: int = 5,
        opponents: str | Sequence[str] = (),
        server: str | None = None,
        **settings: Setting,
    ) -> None:
        names = [opponents] * (players - 1) if isinstance(opponents, str) else list(opponents)
        if len(names) >= players:
            raise ValueError(f"{players} players with {len(names)} opponents leave you no seat.")
        self.games, self.players, self.agents = games, players, players - len(names)
        self._server = server
        self._request = StartGamesRequest(
            settings={key: as_text(value) for key, value in settings.items() if value is not None},
            games=games,
            agents=self.agents,
            opponents=names,
        )
        self._random = np.random.default_rng()
        self._connection: Connection | None = None
        self._owner = os.getpid()
        self._open_round = 0
        try:
            opening = self._start(0)
        except BaseException:
            self.close()
            raise
        for warning in opening.warnings:
            warnings.warn(warning, stacklevel=2)
        self.rules, self.rounds = opening.rules, opening.rounds

    def observation_space(self) -> spaces.Space:
        """A new space for one agent's observation."""
        size = spaces.observation_size(self.players, self.rules.shows_intervals)
        return Box(0, 1, (size,), np.float32)

    def reset(self, seed: int | None = None) -> Observation:
        """Starts new games. Without a seed, they follow from the last seed that was given."""
        if seed is not None:
            self._random = np.random.default_rng(seed)
        self._open_round = 0
        opening = self._start(int(self._random.integers(2**63)))
        self._open_round = 1
        return self._observe(opening.known, None)

    def step(self, actions: ArrayLike) -> Step:
        """Plays a round, with actions of the shape (games, agents, 2)."""
        if not self._open_round or self._connection is None or self._owner != os.getpid():
            raise GamesError("No round is open. Call reset() first, and after the last round.")
        shape = (self.games, self.agents, 2)
        if np.shape(actions) != shape:
            raise ValueError(f"The actions have the shape {np.shape(actions)}, and need {shape}.")
        reports = spaces.reports_of(actions, self.rules.length, self.rules.delta)
        request = StepGamesRequest(
            batch_id=self._request.batch_id,
            round=self._open_round,
            reports=reports.astype("<f8", copy=False).tobytes(),
        )
        result = self._connection.call(PipedCall(step=request)).step
        over = self._open_round == self.rounds
        self._open_round = 0 if over else self._open_round + 1
        reveal = Reveal(
            self._array(result.facilities),
            self._array(result.reports, self.players, 2),
            self._array(result.locations, self.players),
        )
        return Step(
            **vars(reveal),
            draws=self._array(result.draws).astype(np.int64),
            rewards=0 - self._array(result.losses, self.agents),
            observations=self._observe(result.known, reveal),
            over=over,
        )

    def close(self) -> None:
        """Ends the games. A later reset starts afresh."""
        connection, self._connection = self._connection, None
        if connection is not None and self._owner == os.getpid():
            with contextlib.suppress(GamesError):
                connection.call(PipedCall(end=EndGamesRequest(batch_id=self._request.batch_id)))
            connection.close()

    def __enter__(self) -> "Games":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __getstate__(self) -> dict[str, Any]:
        """A copy has the same rules, and games of its own once it is reset."""
        return vars(self) | {"_connection": None, "_random": np.random.default_rng()}

    def _start(self, seed: int) -> StartGamesResponse:
        # A forked child must leave its parent's connection alone.
        if self._connection is None or self._owner != os.getpid():
            server = self._server
            self._connection = CommandConnection() if server is None else ServerConnection(server)
            self._owner = os.getpid()
            self._request.batch_id = str(uuid.uuid4())
        self._request.seed = seed
        return self._connection.call(PipedCall(start=self._request)).start

    def _array(self, doubles: bytes, *shape: int) -> Floats:
        return np.frombuffer(doubles, "<f8").reshape(self.games, *shape).astype(np.float64)

    def _observe(self, known: bytes, last: Reveal | None) -> Observation:
        length, shows = self.rules.length, self.rules.shows_intervals
        intervals = self._array(known, -1, 2)
        return spaces.observe(intervals, last, self.agents, self.players, length, shows)


def as_text(value: str | float) -> str:
    """With all six places, 1.125 cannot be taken for a thousand and more."""
    if isinstance(value, str | numbers.Integral):
        return str(value)
    return f"{value:.6f}".removesuffix(".000000")


def info_of(step: Step, game: int, agent: int) -> dict[str, Any]:
    """One agent's part of a round, in the street's own units."""
    return {
        "report": step.reports[game, agent],
        "location": float(step.locations[game, agent]),
        "facility": float(step.facilities[game]),
        "draw": int(step.draws[game]),
    }


def against_opponents(games: int, opponents: str | Sequence[str], options: dict[str, Any]) -> Games:
    """Games with one agent. A list of opponents says how many players there are."""
    if not isinstance(opponents, str):
        options = {"players": len(opponents) + 1} | options
        if options["players"] != len(opponents) + 1:
            raise ValueError(
                f"{options['players']} players need {options['players'] - 1} opponents, and"
                f" {len(opponents)} are listed. Name one strategy, or one for each other seat."
            )
    return Games(games, opponents=opponents, **options)


def refuse_rendering(render_mode: str | None) -> None:
    if render_mode is not None:
        raise ValueError("These environments draw nothing. Leave render_mode out.")
