"""The PettingZoo environment."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from pettingzoo import ParallelEnv

from whereabouts.env import spaces
from whereabouts.env.connection import GamesError
from whereabouts.env.games import Games, info_of, refuse_rendering
from whereabouts.env.spaces import Observation

Infos = dict[str, dict[str, Any]]


class WhereaboutsParallelEnv(ParallelEnv[str, Observation, ArrayLike]):
    """One game, with an agent in every seat that no opponent has. It takes the options of Games."""

    metadata = {"name": "whereabouts_v0", "render_modes": [], "is_parallelizable": True}

    def __init__(self, *, render_mode: str | None = None, **options: Any) -> None:
        refuse_rendering(render_mode)
        self.render_mode = render_mode
        self.games = Games(1, **options)
        self.possible_agents = [f"player_{seat}" for seat in range(self.games.agents)]
        self.agents = []
        self.observation_spaces = {
            agent: self.games.observation_space() for agent in self.possible_agents
        }
        self.action_spaces = {agent: spaces.action_space() for agent in self.possible_agents}

    def observation_space(self, agent: str) -> spaces.Space:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> spaces.Space:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[dict[str, Observation], Infos]:
        observations = self.games.reset(seed)[0]
        self.agents = list(self.possible_agents)
        infos: Infos = {agent: {} for agent in self.agents}
        return dict(zip(self.agents, observations, strict=True)), infos

    def step(
        self, actions: dict[str, ArrayLike]
    ) -> tuple[dict[str, Observation], dict[str, float], dict[str, bool], dict[str, bool], Infos]:
        agents = self.agents
        if not agents:
            raise GamesError("No round is open. Call reset() first, and after the last round.")
        if unfit := [agent for agent in agents if np.shape(actions.get(agent, ())) != (2,)]:
            raise ValueError(f"Give an action of two numbers for {', '.join(unfit)}.")
        step = self.games.step(np.array([[actions[agent] for agent in agents]]))
        if step.over:
            self.agents = []
        return (
            dict(zip(agents, step.observations[0], strict=True)),
            dict(zip(agents, step.rewards[0].tolist(), strict=True)),
            dict.fromkeys(agents, False),
            dict.fromkeys(agents, step.over),
            {agent: info_of(step, 0, seat) for seat, agent in enumerate(agents)},
        )

    def render(self) -> None:
        """There is nothing to draw, but wrappers call this."""

    def close(self) -> None:
        self.games.close()
