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
    value = polynomial[-1] * t
    for coefficient in polynomial[-2:0:-1]:  # in place, since new arrays cost more than the sums
        value += coefficient
        value *= t
    value += polynomial[0]
    return value


def shifted(polynomial: Polynomial, by: Array) -> list[Array]:
    """The coefficients of p(t + by)."""
    terms = list(polynomial)
    for low in range(len(terms) - 1):
        for power in range(len(terms) - 2, low - 1, -1):
            terms[power] = terms[power] + by * terms[power + 1]
    return terms


def derivative(polynomial: Polynomial) -> list[Array]:
    return [polynomial[1], *(power * term for power, term in enumerate(polynomial[2:], 2))]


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


def turning_places(polynomial: Polynomial, low: Array, high: Array) -> Array:
    """Four rising places from `low` to `high`, among which a cubic or quartic has its extremes."""
    slope = derivative(polynomial)
    if len(slope) == 3:
        first, second = (within(root, low, high) for root in quadratic_roots(slope))
    else:
        middle, bend = (low + high) / 2, derivative(slope)
        roots = within(middle + quadratic_roots(shifted(slope, middle)[:3]), low, high)
        with np.errstate(all="ignore"):
            for _ in range(_NEWTON_STEPS):
                roots = within(roots - value_at(slope, roots) / value_at(bend, roots), low, high)
        first, second = roots
    return np.array([low, np.minimum(first, second), np.maximum(first, second), high])
