"""A Whereabouts bot. Run it with ./run SERVER TOKEN, or on Windows with run SERVER TOKEN."""

from whereabouts import Situation, play


def report(situation: Situation) -> tuple[float, float]:
    """Edit this. Return (low, high) between 0 and situation.length, at most situation.delta wide.

    Situation lists all that you know.
    """
    return situation.low, situation.high


if __name__ == "__main__":
    play(report)
