"""Learning environments. The whereabouts command or a server deals, places and scores for them."""

try:
    import gymnasium
    import pettingzoo  # noqa: F401
except ModuleNotFoundError as missing:
    raise ModuleNotFoundError(
        f"whereabouts.env needs {missing.name}. Install the package with its extra, rl:"
        ' pip install "./client/python[rl]"',
        name=missing.name,
    ) from missing

from whereabouts.env.connection import GamesError
from whereabouts.env.games import Games, Step
from whereabouts.env.parallel import WhereaboutsParallelEnv as parallel_env
from whereabouts.env.policy import as_strategy
from whereabouts.env.single import WhereaboutsEnv as gym_env
from whereabouts.env.vector import WhereaboutsVectorEnv as vector_env

__all__ = ["Games", "GamesError", "Step", "as_strategy", "gym_env", "parallel_env", "vector_env"]

gymnasium.register(
    "Whereabouts-v0",
    entry_point="whereabouts.env:gym_env",
    vector_entry_point="whereabouts.env:vector_env",
)
