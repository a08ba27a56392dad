"""Stress from strain, for concrete and steel. Compression is positive."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

# A smooth law is integrated in pieces that shrink towards zero, where its slope may be infinite.
_SMOOTH_EDGES = (0.0, *(0.1 / 3**power for power in range(18, -1, -1)), math.inf)
_SMOOTH_DEGREE = 14


class LawPiece(NamedTuple):
    """The part of a law between two strains, where it is a polynomial of this degree."""

    start: float
    end: float
    stress: Callable[[float], float]
    degree: int


Law = tuple[LawPiece, ...]  # of concrete; outside its pieces the stress is zero


def stress_at(law: Law, strain: float) -> float:
    for start, end, stress, _ in law:
        if start < strain <= end:
            return stress(strain)
    return 0.0


def _level(start: float, strength: float) -> LawPiece:
    return LawPiece(start, math.inf, lambda strain: strength, 0)


@lru_cache(maxsize=256)
def parabola_rectangle(strength: float, plateau_strain: float) -> Law:
    def rising(strain: float) -> float:
        share = strain / plateau_strain
        return strength * share * (2 - share)

    return LawPiece(0.0, plateau_strain, rising, 2), _level(plateau_strain, strength)


@lru_cache(maxsize=256)
def stress_block(strength: float, crushing_strain: float, depth_factor: float) -> Law:
    return (_level(crushing_strain * (1 - depth_factor), strength),)


def smooth_law(stress: Callable[[float], float]) -> Law:
    """Any smooth curve through the origin, such as one that was fitted to a test."""
    return tuple(LawPiece(*ends, stress, _SMOOTH_DEGREE) for ends in pairwise(_SMOOTH_EDGES))


class Laws(NamedTuple):
    """The steel is elastic up to its strength, and keeps that stress beyond."""

    concrete: Law
    steel_modulus: float
    steel_strength: float = math.inf
    bars_displace_concrete: bool = False

    def steel_stress(self, strain: float) -> float:
        stress, strength = self.steel_modulus * strain, self.steel_strength
        return strength if stress > strength else -strength if stress < -strength else stress

    def net_steel_stress(self, strain: float) -> float:
        """Less that of the concrete whose place a bar takes, where the rules count that."""
        if self.bars_displace_concrete and strain > 0:
            return self.steel_stress(strain) - stress_at(self.concrete, strain)
        return self.steel_stress(strain)
