"""The greatest moments and shears that some loads cause along a beam, under any load factors."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from monier.members.beam import Beam
from monier.members.effects import Load, Moving, both_ways
from monier.members.influence import Lines
from monier.members.polynomials import Array

# The four curves of an envelope. Each is the size of an effect in its own direction.
SAGGING, POSITIVE_SHEAR, HOGGING, NEGATIVE_SHEAR = range(4)


class Factors(NamedTuple):
    """What the loads are multiplied by."""

    harmful: float = 1.0  # a permanent load, where it adds to the effect
    helpful: float = 1.0  # a permanent load, where it takes from it
    variable: float = 1.0

    def applied_to(self, parts: Array) -> Array:
        return np.asarray(self[0] * parts[0] + self[1] * parts[1] + self[2] * parts[2])


@lru_cache(maxsize=1)
def _lines(beam: Beam, stations: bytes) -> Lines:
    """Of the moments, then of the shears."""
    x = np.frombuffer(stations)
    return beam.lines(np.concatenate([x, x]), np.arange(2 * len(x)) < len(x))


@lru_cache(maxsize=64)
def _harm(load: Moving, beam: Beam, stations: bytes) -> Array:
    """Remembered for the next case, which often differs only in its section or its rules."""
    return load.harm(_lines(beam, stations))


class BeamEnvelope(NamedTuple):
    beam: Beam
    loads: Sequence[Load]

    def parts(self, x: Array) -> Array:
        """For each of the Factors and each of the four curves, the values at the stations."""
        stations = np.asarray(x, float).tobytes()
        lines = _lines(self.beam, stations)
        harmful, helpful, variable = parts = np.zeros((3, 2, 2 * len(x)))
        for load in self.loads:
            if isinstance(load, Moving):
                own = variable if load.is_variable else harmful
                own += _harm(load, self.beam, stations)
            elif load.is_variable:
                variable += load.harm(lines)
            else:
                sizes = both_ways(load.effect(lines))
                harmful += sizes
                helpful -= sizes[::-1]
        return parts.reshape(3, 4, len(x))

    def curves(self, x: Array, factors: Factors) -> Array:
        return factors.applied_to(self.parts(x))


class FactoredMoments(NamedTuple):
    """What a method finds in `sheet.envelope`."""

    envelope: BeamEnvelope
    factors: Factors

    @property
    def length(self) -> float:
        return self.envelope.beam.length

    def greatest_moment(self, position: float) -> float:
        return float(self.envelope.curves(np.array([position]), self.factors)[SAGGING, 0])
