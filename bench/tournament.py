"""Decisions a second in a tournament of simple strategies, beside Axelrod's in the same run.

Axelrod plays another game, so it is a baseline only. Run by bench/run, which gives it the launcher
and the number of matches.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import axelrod

ENTRANTS = ["truthful", "midpoint", "exaggerate", "endpoint", "extreme", "random"]
GROUP_SIZE = 5
ROUNDS = 200
# With fewer, the heap's growth is lost in its noise.
FEWEST_MATCHES_FOR_MEMORY = 1_000


def whereabouts(launcher: str, matches: int, threads: int) -> float:
    """The whole command is timed, from starting Java to writing the report, on so many cores."""
    cores = ",".join(map(str, sorted(os.sched_getaffinity(0))[:threads]))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "tournament.yaml")
        file.write_text(
            f"{{seed: 1, matches: {matches}, rounds: {ROUNDS}, group_size: {GROUP_SIZE}, "
            f"entrants: {ENTRANTS}}}"
        )
        command = [launcher, "tournament", str(file), "--out", folder, f"--threads={threads}"]
        start = time.perf_counter()
        subprocess.run(
            ["taskset", "-c", cores, *command], check=True, capture_output=True, timeout=600
        )
        seconds = time.perf_counter() - start
    # The head-to-head table is as many matches again.
    return 2 * matches * len(ENTRANTS) * ROUNDS * GROUP_SIZE / seconds


def live_bytes(launcher: str, matches: int) -> int:
    """What the heap holds once so many matches are played, with the garbage left out."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "tournament.yaml")
        file.write_text(f"{{seed: 1, matches: {matches}, rounds: 20, entrants: {ENTRANTS}}}")
        command = [launcher, "tournament", str(file), "--out", folder, "--serve", "--port=0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            try:
                next(line for line in process.stdout or [] if "stays open" in line)
                census = subprocess.check_output(["jcmd", str(process.pid), "GC.class_histogram"])
            finally:
                process.terminate()
    return int(census.split()[-1])


def baseline() -> float:
    """Only play is timed. A little noise keeps Axelrod from answering matches out of its cache."""
    players = [
        axelrod.Cooperator(),
        axelrod.Defector(),
        axelrod.TitForTat(),
        axelrod.Grudger(),
        axelrod.Alternator(),
        axelrod.Random(),
    ]
    repetitions = 30
    tournament = axelrod.Tournament(
        players, turns=ROUNDS, repetitions=repetitions, noise=0.01, seed=1
    )
    start = time.perf_counter()
    tournament.play(progress_bar=False)
    pairs = len(players) * (len(players) + 1) // 2
    return 2 * pairs * repetitions * ROUNDS / (time.perf_counter() - start)


def main() -> None:
    launcher, matches = sys.argv[1], int(sys.argv[2])
    theirs = baseline()
    one, two = (whereabouts(launcher, matches, threads) for threads in (1, 2))
    print(f"Decisions a second on one core\t{one}")
    print(f"× Axelrod on one core\t{one / theirs}")
    print(f"× Axelrod on one core, from two cores\t{two / theirs}")
    if matches >= FEWEST_MATCHES_FOR_MEMORY:
        growth = live_bytes(launcher, matches + 100) - live_bytes(launcher, 100)
        print(f"Bytes of heap for each match played\t{growth / (2 * matches * len(ENTRANTS))}")


if __name__ == "__main__":
    main()
