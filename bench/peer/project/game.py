"""The game in floating point, with each player's regret and none of the group's scores."""

import random

LENGTH = 100
DELTA = 10
SPACING = DELTA / 2


def deal() -> tuple[float, float]:
    """The low end of the known interval, and the location."""
    low = random.randint(0, LENGTH - DELTA)
    return low, low + random.randint(0, DELTA)


def snapped(place: float) -> float:
    return SPACING * round(place / SPACING)


def median(votes: list[float]) -> float:
    return sorted(votes)[len(votes) // 2]


def score(reports: list[tuple[float, float]], locations: list[float]) -> tuple[float, list[float]]:
    """The facility, and everybody's regret."""
    votes = [snapped((low + high) / 2) for low, high in reports]
    facility = median(votes)
    best = [median([*votes[:i], snapped(own), *votes[i + 1 :]]) for i, own in enumerate(locations)]
    return facility, [
        abs(own - facility) - abs(own - b) for own, b in zip(locations, best, strict=True)
    ]
