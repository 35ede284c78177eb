"""Decisions a second in a tournament of simple strategies, beside Axelrod's in the same run.

Axelrod plays another game, so it is a baseline only. Run by bench/tournament.
"""

import os
import subprocess
import tempfile
import time
from pathlib import Path

import axelrod

ENTRANTS = ["truthful", "midpoint", "exaggerate", "endpoint", "extreme", "random"]
GROUP_SIZE = 5
ROUNDS = 200
MATCHES = 4000
REPEATS = 2
LAUNCHER = Path(__file__).resolve().parent.parent / "whereabouts"


def whereabouts(threads: int, matches: int = MATCHES) -> float:
    """The whole command is timed, from starting Java to writing the report, on so many cores."""
    cores = ",".join(map(str, sorted(os.sched_getaffinity(0))[:threads]))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "tournament.yaml")
        file.write_text(
            f"{{seed: 1, matches: {matches}, rounds: {ROUNDS}, group_size: {GROUP_SIZE}, "
            f"entrants: {ENTRANTS}}}"
        )
        command = [str(LAUNCHER), "tournament", str(file), "--out", folder, f"--threads={threads}"]
        start = time.perf_counter()
        subprocess.run(
            ["taskset", "-c", cores, *command], check=True, capture_output=True, timeout=600
        )
        seconds = time.perf_counter() - start
    # The head-to-head table is as many matches again.
    return 2 * matches * len(ENTRANTS) * ROUNDS * GROUP_SIZE / seconds


def live_bytes(matches: int) -> int:
    """What the heap holds once so many matches are played, with the garbage left out."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "tournament.yaml")
        file.write_text(f"{{seed: 1, matches: {matches}, rounds: 20, entrants: {ENTRANTS}}}")
        command = [str(LAUNCHER), "tournament", str(file), "--out", folder, "--serve", "--port=0"]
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
    whereabouts(1, matches=2)  # Builds the jar if it must be.
    runs = [(baseline(), whereabouts(1), whereabouts(2)) for _ in range(REPEATS)]
    theirs, one, two = map(max, zip(*runs, strict=True))
    print(f"Axelrod {axelrod.__version__}, one process: {theirs:,.0f} decisions a second")
    print(f"One core: {one:,.0f}, which is {one / theirs:.1f} times that")
    print(f"Two cores: {two:,.0f}, which is {two / one:.2f} times one")
    growth = (live_bytes(11_000) - live_bytes(1_000)) / (2 * 10_000 * len(ENTRANTS))
    print(f"Memory: {growth:.0f} bytes a match")


if __name__ == "__main__":
    main()
