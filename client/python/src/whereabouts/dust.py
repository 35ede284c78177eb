"""Mends a report that only floating-point rounding has made invalid."""

import math

MILLION = 1_000_000
FLOAT32_EPSILON = 2.0**-23


def absorb_dust(low: float, high: float, length: float, delta: float) -> tuple[float, float]:
    """The report to 6 decimal places, made valid if it misses by no more than float32 can.

    In float32, (a, a + 10) is often a few millionths wider than 10. A report that misses by more
    is a mistake of the bot's, and is left for the server to refuse.
    """
    if not all(math.isfinite(end) and math.fabs(end) < 1e12 for end in (low, high)):
        return float(low), float(high)
    # Halves go up, as on the server.
    left, right, end, widest = (
        math.floor(float(value) * MILLION + 0.5) for value in (low, high, length, delta)
    )
    dust = 2 + 2 * FLOAT32_EPSILON * end
    if max(-left, right - end, left - right, right - left - widest) <= dust:
        left, right = sorted(min(max(place, 0), end) for place in (left, right))
        excess = max(0, right - left - widest)
        left, right = left + excess // 2, right - (excess - excess // 2)
    return left / MILLION, right / MILLION
