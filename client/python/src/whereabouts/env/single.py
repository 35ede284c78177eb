"""The Gymnasium environment."""

from collections.abc import Sequence
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import ArrayLike

from whereabouts.env import spaces
from whereabouts.env.games import against_opponents, info_of, refuse_rendering
from whereabouts.env.spaces import Observation


class WhereaboutsEnv(gymnasium.Env[Observation, ArrayLike]):
    """One agent in one game against built-in strategies. It takes the options of Games."""

    def __init__(
        self,
        *,
        opponents: str | Sequence[str] = "truthful",
        render_mode: str | None = None,
        **options: Any,
    ) -> None:
        refuse_rendering(render_mode)
        self.games = against_opponents(1, opponents, options)
        self.observation_space = self.games.observation_space()
        self.action_space = spaces.action_space()

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        return self.games.reset(int(self.np_random.integers(2**63)))[0, 0], {}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        if np.shape(action) != (2,):
            raise ValueError(f"An action is two numbers, not of the shape {np.shape(action)}.")
        step = self.games.step(np.asarray(action)[None, None])
        reward = float(step.rewards[0, 0])
        return step.observations[0, 0], reward, False, step.over, info_of(step, 0, 0)

    def close(self) -> None:
        self.games.close()
