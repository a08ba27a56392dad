"""One root finder and one search for a maximum, for every iterative solve."""

import math
from collections.abc import Callable, Sequence
from typing import Any

_POINTS = 17  # in each round, which narrows the search eightfold
_ROUNDS = 8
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
    function: Callable[[Any], Any], places: Sequence[float], *, takes_lists: bool = False
) -> tuple[float, float]:
    """The place and the value of a function's maximum.

    `places` rise, and are close enough to show each peak. With `takes_lists` the function gets
    many places at a time, and returns as many values.
    """

    def sample(points: list[float]) -> list[float]:
        return list(map(float, function(points) if takes_lists else map(function, points)))

    def around(points: Sequence[float], index: int) -> tuple[float, float]:
        return points[max(index - 1, 0)], points[min(index + 1, len(points) - 1)]

    values = sample(list(places))
    best = max(values)
    place, padded = float(places[values.index(best)]), [-math.inf, *values, -math.inf]
    intervals = [
        around(places, index)
        for index, value in enumerate(values)
        if padded[index] <= value > padded[index + 2] and value >= best - _RIVAL_PEAKS * abs(best)
    ]
    for _ in range(_ROUNDS):
        grids = [[a + (b - a) * i / (_POINTS - 1) for i in range(_POINTS)] for a, b in intervals]
        found, intervals = sample([point for grid in grids for point in grid]), []
        for number, grid in enumerate(grids):
            own = found[number * _POINTS : (number + 1) * _POINTS]
            index = own.index(max(own))
            if own[index] > best + abs(best) * 1e-14:
                place, best = grid[index], own[index]
            intervals.append(around(grid, index))
    return place, best
