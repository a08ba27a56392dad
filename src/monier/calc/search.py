"""One root finder and one search for a maximum, for every iterative solve."""

import math
from collections.abc import Callable, Sequence
from operator import itemgetter

_GOLDEN = (math.sqrt(5) - 1) / 2
_PRECISION = 1e-8
_RIVAL_PEAKS = 0.02  # how far below the best sample another peak may still win


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The root between two points at which the function differs in sign, to full precision.

    False position, with the end that stays put weighed down (Illinois) and bisection as a guard.
    """
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise ValueError("the function has the same sign at both ends")
    for attempt in range(1, 400):
        if at_low == 0:
            return low
        if at_high == 0 or abs(high - low) <= 4e-16 * abs(high):
            break
        guess = high - at_high * (high - low) / (at_high - at_low)
        if attempt % 5 == 0 or not min(low, high) < guess < max(low, high):
            guess = (low + high) / 2
        at_guess = function(guess)
        if (at_guess > 0) != (at_high > 0):
            low, at_low = high, at_high
        else:
            at_low /= 2
        high, at_high = guess, at_guess
    return high


def find_maximum(
    function: Callable[[float], float],
    places: Sequence[float],
    values: Sequence[float] | None = None,
) -> tuple[float, float]:
    """The place and the value of a function's maximum, by golden section.

    `places` rise, and are close enough to show each peak. `values` are the function's there.
    """
    values = list(map(function, places)) if values is None else values
    best = max(zip(places, values, strict=True), key=itemgetter(1))
    padded, lowest = [-math.inf, *values, -math.inf], best[1] - _RIVAL_PEAKS * abs(best[1])
    for index, value in enumerate(values):
        if padded[index] <= value > padded[index + 2] and value >= lowest:
            low, high = places[max(index - 1, 0)], places[min(index + 1, len(places) - 1)]
            peak = _golden_section(function, low, high)
            best = peak if peak[1] > best[1] + 1e-14 * abs(best[1]) else best
    return best


def _golden_section(
    function: Callable[[float], float], low: float, high: float
) -> tuple[float, float]:
    inner, finest = low + _GOLDEN * (high - low), _PRECISION**1.5 * (high - low)
    at_inner = function(inner)
    while abs(high - low) > max(_PRECISION * abs(inner), finest):
        other = high - _GOLDEN * (high - low)
        if (at_other := function(other)) > at_inner:
            high, inner, at_inner = inner, other, at_other
        else:
            low, high = high, other
    return inner, at_inner
