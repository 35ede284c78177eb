"""Trains an agent against four honest players, under the mean and under the paper's mechanism.

The agent starts out claiming the middle of the street, and is told nothing but its rewards. This
saves it as agent.json, and plots what it learned in learning.png.
"""

import argparse
import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from agent import KNOTS, SAVED, Array, act, features
from matplotlib.figure import Figure

from whereabouts.env import Games

COLOURS = {"midpoint-mean": "#d55e00", "equispaced-median": "#0072b2"}
GAMES = 512
ROUNDS = 10
NOISE = 0.04  # Of the street.
TEST_SEED = 0


@dataclass
class Training:
    weights: Array
    steps: list[int]  # At each test, how many rounds it had learned from.
    gains: list[Array]  # At each test, by game: honesty's mean loss less the agent's.
    honest_loss: float


def play(games: Games, seed: int, policy: Callable[[Array], Array]) -> tuple[Array, Array]:
    """The observations and rewards of whole games, by round, game and agent."""
    observations, rewards = [games.reset(seed)], []
    for _ in range(games.rounds):
        step = games.step(policy(observations[-1]))
        observations.append(step.observations)
        rewards.append(step.rewards)
    return np.array(observations[:-1]), np.array(rewards)


def gradient(games: Games, seed: int, weights: Array) -> Array:
    """The policy gradient. The same deals are played with opposite noise, which cancels luck."""
    noise = np.random.default_rng(seed).normal(0, NOISE, (GAMES, 1, 1))
    observations, pushed = play(games, seed, lambda seen: act(weights, seen) + noise)
    _, pulled = play(games, seed, lambda seen: act(weights, seen) - noise)
    advantage = (pushed - pulled)[..., None] * noise
    slope: Array = (advantage * features(observations)).mean(axis=(0, 1, 2))
    return slope


def train(mechanism: str, updates: int) -> Training:
    # The paper's promise is about max regret.
    with Games(
        GAMES, mechanism=mechanism, opponents="truthful", payoff="max_regret", rounds=ROUNDS
    ) as games:
        _, honest = play(games, TEST_SEED, lambda seen: seen[..., :2])
        training = Training(np.full(len(KNOTS), 0.5), [], [], float(0 - honest.mean()))
        size: Array = np.zeros(len(KNOTS))
        for update in range(updates + 1):
            if update > 0:
                # RMSProp, at a rate that falls to nothing.
                slope = gradient(games, TEST_SEED + update, training.weights)
                size = 0.8 * size + 0.2 * slope**2
                rate = 3 / updates * (1 - update / (updates + 1))
                training.weights += rate * slope / (np.sqrt(size) + 1e-12)
            if update % 5 == 0 or update == updates:
                _, rewards = play(games, TEST_SEED, partial(act, training.weights))
                training.steps.append(update * 2 * GAMES * ROUNDS)
                training.gains.append((rewards - honest).mean(axis=(0, 2)))
        return training


def plot(trainings: dict[str, Training]) -> Figure:
    figure = Figure(figsize=(10, 4), layout="constrained")
    curve, policy = figure.subplots(1, 2)
    truth = np.linspace(0.05, 0.95, 91)
    known = np.stack([truth - 0.05, truth + 0.05], axis=-1)
    curve.axhline(0, color="grey", linestyle="--", label="honesty")
    policy.plot(100 * truth, 100 * truth, color="grey", linestyle="--", zorder=3)
    for mechanism, training in trainings.items():
        millions, gains = np.array(training.steps) / 1e6, np.mean(training.gains, axis=1)
        curve.plot(millions, gains, color=COLOURS[mechanism], label=mechanism)
        claims = act(training.weights, known).clip(0, 1).mean(axis=-1)
        policy.plot(100 * truth, 100 * claims, color=COLOURS[mechanism])
    curve.set(
        title="What the agent gains over honesty",
        xlabel="Rounds of training, in millions",
        ylabel="Max regret saved in a round",
    )
    curve.legend(loc="lower right")
    policy.set(
        title="What it has learned to report",
        xlabel="Middle of its known interval",
        ylabel="Middle of its report",
    )
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--updates", type=int, default=300, help="for each mechanism")
    updates = parser.parse_args().updates
    trainings = {}
    for mechanism in COLOURS:
        training = trainings[mechanism] = train(mechanism, updates)
        gains = training.gains[-1]
        margin = 1.96 * gains.std(ddof=1) / np.sqrt(len(gains))
        print(
            f"{mechanism}: honesty loses {training.honest_loss:.2f} a round."
            f" The agent gains {gains.mean():.2f} on that, give or take {margin:.2f}.",
            flush=True,
        )
    SAVED.write_text(json.dumps({name: run.weights.tolist() for name, run in trainings.items()}))
    picture = SAVED.with_name("learning.png")
    plot(trainings).savefig(picture, dpi=110)
    print(f"Saved {SAVED} and {picture}.")


if __name__ == "__main__":
    main()
