"""Compares the environments' steps a second with PettingZoo's rock-paper-scissors, in one run.

A step is one round of one game, however many players it has. Resets are timed too, and choosing
the actions is not. docs/python.md says how to run it.
"""

import argparse
import statistics
import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

import numpy as np
from pettingzoo.classic.rps import rps

from whereabouts.env import Games, parallel_env, vector_env

ROUNDS = 15  # As many as a game of rock-paper-scissors has.
Episode = Callable[[], int]  # Plays to the end, and says how many steps that was.


def one_game(env: Any) -> Episode:
    agents = env.possible_agents
    actions = [{name: env.action_space(name).sample() for name in agents} for _ in range(ROUNDS)]

    def play() -> int:
        env.reset()
        for action in actions:
            env.step(action)
        return ROUNDS

    return play


def many_games(env: Any, shape: tuple[int, ...]) -> Episode:
    actions = np.random.default_rng(1).random((ROUNDS, *shape), np.float32)

    def play() -> int:
        env.reset()
        for action in actions:
            env.step(action)
        return ROUNDS * shape[0]

    return play


def speed(episode: Episode, seconds: float) -> float:
    steps, began = 0, time.perf_counter()
    while (spent := time.perf_counter() - began) < seconds:
        steps += episode()
    return steps / spent


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=1024, help="games in a batch")
    parser.add_argument("--turns", type=int, default=7, help="half-seconds for each case")
    parser.add_argument("--server", help="a server's address, in place of the command")
    given = parser.parse_args()
    common: dict[str, Any] = {"rounds": ROUNDS, "server": given.server}

    cases = {"rock-paper-scissors, 2 agents": one_game(rps.parallel_env(max_cycles=ROUNDS))}
    with ExitStack() as stack:
        for mechanism in ("equispaced-median", "midpoint-mean"):
            for players in (2, 5):
                games = Games(given.games, players=players, mechanism=mechanism, **common)
                stack.callback(games.close)
                name = f"Games, {players} agents, {mechanism}"
                cases[name] = many_games(games, (given.games, players, 2))
        vector, single = vector_env(given.games, **common), parallel_env(**common)
        stack.callback(vector.close)
        stack.callback(single.close)
        cases["vector_env, 1 agent and 4 truthful"] = many_games(vector, (given.games, 2))
        cases["parallel_env, 5 agents, one game"] = one_game(single)

        for episode in cases.values():
            speed(episode, 2)  # Java compiles its code as it runs.
        # The cases take turns, so that other work on the machine falls on all alike.
        turns = [[speed(episode, 0.5) for episode in cases.values()] for _ in range(given.turns)]

    print(f"{'':40}{'steps a second':>15}{'ratio':>8}  least to most")
    for index, name in enumerate(cases):
        ratios = [turn[index] / turn[0] for turn in turns]
        print(
            f"{name:40}{statistics.median(turn[index] for turn in turns):15,.0f}"
            f"{statistics.median(ratios):8.1f}  {min(ratios):.1f} to {max(ratios):.1f}"
        )


if __name__ == "__main__":
    main()
