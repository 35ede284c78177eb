import pickle
import sys

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import parallel_api_test, parallel_seed_test

from whereabouts.env import Games, GamesError, gym_env, parallel_env
from whereabouts.env.local import find_command

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "options",
    [
        {"mechanism": "midpoint-mean", "players": 3, "length": 1, "delta": 0.3, "rounds": 4},
        {"mechanism": "shifted-median", "opponents": ["random", "hedge"]},
        {"information": "intervals", "drift": 5},
    ],
)
def test_pettingzoo_accepts_the_parallel_environment(options):
    parallel_api_test(parallel_env(**options))
    parallel_seed_test(lambda: parallel_env(**options))


def test_gymnasium_accepts_the_single_environment():
    with gymnasium.make("Whereabouts-v0", opponents=["logit", "exaggerate"]) as env:
        check_env(env.unwrapped)


def test_the_vector_environment_plays_its_first_game_as_the_single_one_does():
    options = {"mechanism": "phantom-thirds", "rounds": 2, "opponents": "random"}
    many, one = gymnasium.make_vec("Whereabouts-v0", 3, **options), gym_env(**options)
    many = gymnasium.wrappers.vector.RecordEpisodeStatistics(many)
    observations, _ = many.reset(seed=5)
    assert np.array_equal(observations[0], one.reset(seed=5)[0])
    for last in (False, True):
        action = observations[:, :2]
        observations, rewards, _, truncated, infos = many.step(action)
        observation, reward, _, over, info = one.step(action[0])
        assert observations in many.observation_space
        assert np.array_equal(observations[0], observation)
        assert (rewards[0], infos["draw"][0]) == (reward, info["draw"])
        assert truncated.tolist() == [last] * 3 == [over] * 3
    assert infos["episode"]["l"].tolist() == [2, 2, 2]
    observations, rewards, _, truncated, _ = many.step(observations[:, :2])
    assert not (observations[:, 2:].any() or rewards.any() or truncated.any())
    many.close()
    one.close()


def test_an_observation_and_a_reward_are_what_the_manual_says():
    with Games(players=3, mechanism="midpoint-mean", payoff="cost") as games:
        games.reset(1)
        step = games.step([[[0.9, 0.9], [0.1, 0.2], [0.15, 0.15]]])
    first, own, last = step.locations[0]
    expected = [100, 40, 15, own, 15, 90, *sorted([first, last])]
    assert 100 * step.observations[0, 1, 2:] == pytest.approx(expected)
    assert step.rewards[0] == pytest.approx(-abs(step.locations[0] - 40))


def test_copying_the_observed_interval_is_exactly_the_truth():
    with Games(500, players=1) as games:
        step = games.step(games.reset(3)[..., :2])
    assert np.array_equal(step.reports, step.reports.round())
    assert (step.reports[..., 0] <= step.locations).all()
    assert (step.locations <= step.reports[..., 1]).all()


def test_a_server_plays_the_same_games_as_the_command(server):
    steps = []
    for address in (server, None):
        with Games(1000, mechanism="shifted-median", server=address) as games:
            steps.append(games.step(games.reset(4)[..., :2]))
    for name, value in vars(steps[0]).items():
        assert np.array_equal(value, getattr(steps[1], name)), name


def test_a_server_names_a_faulty_setting_and_its_limit(server):
    with pytest.raises(ValueError, match="longer than the street"):
        Games(delta=120, server=server)
    with pytest.raises(GamesError, match="at most 20000"):
        Games(5000, server=server)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"mechanism": "midpoint-men"}, "Did you mean midpoint-mean"),
        ({"opponents": "truthfull"}, "Did you mean truthful"),
        ({"players": 51}, "up to 50 players"),
        ({"players": 4, "opponents": ["hedge"]}, "need 3 opponents"),
    ],
)
def test_a_faulty_option_is_named(options, words):
    with pytest.raises(ValueError, match=words):
        gym_env(**options)


def test_a_step_needs_an_open_round_and_every_action():
    env = parallel_env(players=2, rounds=1)
    env.reset()
    with pytest.raises(ValueError, match="player_1"):
        env.step({"player_0": [0, 0]})
    env.step({"player_0": [0, 0], "player_1": [1, 1]})
    with pytest.raises(GamesError, match="reset"):
        env.step({})
    env.close()


def test_a_pickled_copy_has_games_of_its_own():
    with Games(players=1) as games:
        first = games.reset(1)
        with pickle.loads(pickle.dumps(games)) as copy:
            copy.reset(2)
            truth = copy.step(copy.reset(1)[..., :2])
        assert np.array_equal(games.step(first[..., :2]).observations, truth.observations)


def test_a_process_that_dies_is_started_again_by_reset_and_ended_by_close(monkeypatch, tmp_path):
    # Under another name it is another process than the one that the other tests share.
    jar = tmp_path / "José's copy.jar"
    jar.symlink_to(next(word for word in find_command() if word.endswith(".jar")))
    monkeypatch.setenv("WHEREABOUTS_COMMAND", str(jar))
    with Games(players=1) as games:
        actions = games.reset()[..., :2]
        games._connection.shared.process.kill()
        with pytest.raises(GamesError, match="has ended"):
            games.step(actions)
        games.reset()
        assert games.step(actions).rewards.shape == (1, 1)
        process = games._connection.shared.process
    assert process.poll() is not None


@pytest.mark.parametrize(
    ("command", "words"),
    [("no-such-program", "no program called"), (f'"{sys.executable}" -c exit(3)', "status 3")],
)
def test_a_wrong_command_is_explained(monkeypatch, command, words):
    monkeypatch.setenv("WHEREABOUTS_COMMAND", command)
    with pytest.raises(GamesError, match=f"{words}.*WHEREABOUTS_COMMAND"):
        Games()
