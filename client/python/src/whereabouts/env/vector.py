"""The Gymnasium vector environment."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from whereabouts.env import spaces
from whereabouts.env.games import against_opponents, refuse_rendering
from whereabouts.env.spaces import Floats, Observation

Flags = NDArray[np.bool_]


class WhereaboutsVectorEnv(VectorEnv[Observation, ArrayLike, NDArray[Any]]):
    """One agent in each of many games against built-in strategies, all stepped in one call.

    The games end together. As is Gymnasium's default, the next step ignores its actions and
    starts new ones.
    """

    metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP, "render_modes": []}

    def __init__(
        self,
        num_envs: int = 1,
        *,
        opponents: str | Sequence[str] = "truthful",
        render_mode: str | None = None,
        **options: Any,
    ) -> None:
        refuse_rendering(render_mode)
        self.games = against_opponents(num_envs, opponents, options)
        self.num_envs = num_envs
        self.single_observation_space = self.games.observation_space()
        self.single_action_space = spaces.action_space()
        self.observation_space = batch_space(self.single_observation_space, num_envs)
        self.action_space = batch_space(self.single_action_space, num_envs)
        self._over = False

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        if options and not np.all(options.get("reset_mask", True)):
            raise ValueError("These games are played in step, so none can be reset alone.")
        super().reset(seed=seed)
        self._over = False
        return self.games.reset(int(self.np_random.integers(2**63)))[:, 0], {}

    def step(self, actions: ArrayLike) -> tuple[Observation, Floats, Flags, Flags, dict[str, Any]]:
        if self._over:
            observations, infos = self.reset()
            return observations, np.zeros(self.num_envs), self._all(False), self._all(False), infos
        shape = (self.num_envs, 2)
        if np.shape(actions) != shape:
            raise ValueError(f"The actions have the shape {np.shape(actions)}, and need {shape}.")
        step = self.games.step(np.asarray(actions)[:, None])
        self._over = step.over
        infos = {
            "report": step.reports[:, 0],
            "location": step.locations[:, 0],
            "facility": step.facilities,
            "draw": step.draws,
        }
        infos |= {f"_{key}": self._all(True) for key in infos}
        rewards = step.rewards[:, 0]
        return step.observations[:, 0], rewards, self._all(False), self._all(step.over), infos

    def close_extras(self, **unused: Any) -> None:
        self.games.close()

    def _all(self, flag: bool) -> Flags:
        return np.full(self.num_envs, flag)
