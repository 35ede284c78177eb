import csv
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from conftest import PROJECT

from whereabouts import Situation, play
from whereabouts.channel import open_channel
from whereabouts.env import Games
from whereabouts.env.local import find_command
from whereabouts.env.policy import observation_of
from whereabouts.v1 import host_pb2, host_pb2_grpc
from whereabouts.v1.player_pb2 import RoundResult


def test_calls_go_under_the_path_of_the_address(server):
    with pytest.raises(SystemExit, match="404"):
        play(lambda situation: situation.known, server + "/another/path", "BCDFGH")


@pytest.mark.parametrize("path", ["", "/lab/games/"])
def test_a_bot_says_that_it_has_connected_and_plays_a_session(server, path, capsys):
    server += path
    file = "rounds: 3\nseats: 1\ngroup_size: 3\nfill_with: truthful\ninformation: intervals"
    with open_channel(server) as channel:
        created = host_pb2_grpc.HostServiceStub(channel).CreateSession(
            host_pb2.CreateSessionRequest(file=file),
            metadata=[("authorization", "Bearer " + os.environ["WHEREABOUTS_HOST_KEY"])],
        )
    seen = []

    def report(situation):
        seen.append(situation)
        return np.float32(20), np.float32(30.000002)

    play(report, server, created.view.progress.code)

    assert re.fullmatch(f"Connected to {server} as .+\nPlay is over.\n", capsys.readouterr().err)
    assert [len(situation.history) for situation in seen] == [0, 1, 2]
    assert observation_of(seen[2]).shape == (12,)
    assert observation_of(seen[2])[4] == np.float32(0.25000001)


def test_a_policy_is_shown_in_play_what_it_was_shown_in_training():
    with Games(players=4, information="intervals") as games:
        games.reset(8)
        step = games.step(np.random.default_rng(8).random((1, 4, 2)))
    known = (100 * step.observations[0, :, :2].astype(float)).round().tolist()
    members = [
        {"report": {"low": low, "high": high}, "location": location}
        for (low, high), location in zip(step.reports[0], step.locations[0], strict=True)
    ]
    group = {"facility": step.facilities[0], "members": members}
    for seat in range(4):
        result = RoundResult(own={"member": members[seat]}, group=group, own_index=seat)
        others = known[:seat] + known[seat + 1 :]
        situation = Situation(*known[seat], 100, 10, "", 4, 2, games.rules, [result], {}, others)
        assert np.array_equal(observation_of(situation), step.observations[0, seat])


def test_the_example_learns_to_lie_only_where_it_pays_and_enters_a_tournament(tmp_path):
    for name in ("agent.py", "train.py", "tournament.yaml"):
        shutil.copy(PROJECT / "examples/learning" / name, tmp_path)
    file = tmp_path / "tournament.yaml"
    file.write_text(file.read_text().replace("matches: 30", "matches: 4"))
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"

    def run(*command):
        environment = os.environ | {"PATH": path}
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    printed = run(sys.executable, "train.py", "--updates", "20")
    mean, paper = map(float, re.findall(r"gains (\S+)", printed))
    assert mean > 1 and paper <= 0
    assert (tmp_path / "learning.png").read_bytes().startswith(b"\x89PNG")

    run(*find_command(), "tournament", "tournament.yaml", "--out", "out")
    with open(tmp_path / "out/standings.csv", encoding="utf-8-sig") as standings:
        loss = {
            (r["mechanism"], r["entrant"]): float(r["mean_loss"]) for r in csv.DictReader(standings)
        }
    assert loss["midpoint-mean", "trained"] < loss["midpoint-mean", "truthful"]
    assert loss["equispaced-median", "trained"] >= loss["equispaced-median", "truthful"]
