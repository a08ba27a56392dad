"""Many polynomials at once: a list of arrays, from the constant term upwards."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Polynomial = Sequence[Array]

_NEWTON_STEPS = 4


def value_at(polynomial: Polynomial, t: Array) -> Array:
    value = polynomial[-1]
    for coefficient in polynomial[-2::-1]:
        value = value * t + coefficient
    return value


def shifted(polynomial: Polynomial, by: Array) -> list[Array]:
    """The coefficients of p(t + by)."""
    terms = list(polynomial)
    for low in range(len(terms) - 1):
        for power in range(len(terms) - 2, low - 1, -1):
            terms[power] = terms[power] + by * terms[power + 1]
    return terms


def derivative(polynomial: Polynomial) -> list[Array]:
    return [power * term for power, term in enumerate(polynomial[1:], 1)]


def integral(polynomial: Polynomial) -> list[Array]:
    return [0 * polynomial[0], *(term / power for power, term in enumerate(polynomial, 1))]


def within(t: Array, low: Array | float, high: Array) -> Array:
    """Like clip, but what is not a number becomes a bound too."""
    return np.asarray(np.fmax(np.fmin(t, high), low))


def quadratic_roots(polynomial: Polynomial) -> list[Array]:
    """Two places that include every root. They need not be finite."""
    c, b, a = polynomial
    half = -(b + np.copysign(np.sqrt(np.maximum(b * b - 4 * a * c, 0)), b)) / 2
    with np.errstate(all="ignore"):
        return [half / a, c / half]


def turning_places(polynomial: Polynomial, width: Array) -> list[Array]:
    """Four rising places from 0 to `width`, among which a cubic or quartic has its extremes."""
    slope = derivative(polynomial)
    if len(slope) == 3:
        roots = [within(root, 0, width) for root in quadratic_roots(slope)]
    else:
        middle, bend = width / 2, derivative(slope)
        roots = [within(middle + t, 0, width) for t in quadratic_roots(shifted(slope, middle)[:3])]
        with np.errstate(all="ignore"):
            for _ in range(_NEWTON_STEPS):
                roots = [
                    within(t - value_at(slope, t) / value_at(bend, t), 0, width) for t in roots
                ]
    return [0 * width, np.minimum(*roots), np.maximum(*roots), width]
