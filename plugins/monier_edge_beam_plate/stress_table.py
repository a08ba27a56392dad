"""A stress of the cracked section under many pairs of actions at once, to find the worst pair.

Stresses grow in proportion when moment and normal force do, so one table over their ratio holds
all of them. It only guides the search: the pair that it finds is then solved exactly.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from monier.mechanics import Moduli, Section, solve
from monier_edge_beam_plate.series import Array

_STRESSES = ("concrete_stress", "steel_stress", "compression_steel_stress")
_STEPS = 80  # of the normal force's share, from -1 to 1
_SHARES = [*np.linspace(-1.0, 1.0, _STEPS + 1).tolist(), 1.0]  # the last twice, to have a slope
_ROWS = len(_SHARES)


def faces_with_bars(section: Section) -> dict[int, bool]:
    """By the sense of the moment that puts the face in tension: 1 sagging, -1 hogging."""
    offsets = [bar.depth - section.height / 2 for bar in section.bars]
    return {sense: any(sense * each >= 0 for each in offsets) for sense in (1, -1)}


def bars_alone_at(section: Section) -> float | None:
    """The depth of the bars, if one face has none."""
    if all(faces_with_bars(section).values()):
        return None
    return sum(bar.area * bar.depth for bar in section.bars) / sum(bar.area for bar in section.bars)


class _Stresses:
    """By stress and row, for |M| + |N|·h/2 = 1. A row is solved when it is first needed."""

    def __init__(self, section: Section, moduli: Moduli) -> None:
        self._section, self._moduli = section, moduli
        self.values = np.full((len(_STRESSES), 2 * _ROWS), np.nan)  # sagging, then hogging

    def solve(self, row: int) -> None:
        half, depth = self._section.height / 2, bars_alone_at(self._section)
        sense, share = (1 if row < _ROWS else -1), _SHARES[row % _ROWS]
        size, force = 1 - abs(share), share / half
        if depth is not None:
            size = max(size, -force * abs(depth - half))
        stresses = solve(self._section, self._moduli, sense * size, force, half).stresses
        self.values[:, row] = [stresses.get(name, 0.0) for name in _STRESSES]


_remembered = lru_cache(maxsize=8)(_Stresses)


class StressTable:
    def __init__(
        self, section: Section, moduli: Moduli, stress: str, senses: Sequence[int]
    ) -> None:
        """It gives zero for a moment of a sense that is not listed."""
        self._half_height, self._stress = section.height / 2, _STRESSES.index(stress)
        self._stresses = _remembered(section._replace(web_steel=()), moduli)
        self._is_listed = np.repeat([sense in senses for sense in (1, -1)], _ROWS)
        self._read()

    def __call__(self, moment: Array, compression: Array) -> Array:
        force = compression * self._half_height
        size = np.abs(moment) + np.abs(force)
        place = (force / (size + 1e-300) + 1) * (_STEPS / 2) + (moment < 0) * _ROWS
        row = place.astype(np.intp)
        slopes = self._slopes.take(row)
        if math.isnan(slopes.sum()):
            self._solve(set(row[np.isnan(slopes)].tolist()))
            slopes = self._slopes.take(row)
        return np.asarray(size * (self._values.take(row) + slopes * (place - row)))

    def _solve(self, rows: set[int]) -> None:
        for row in rows | {row + 1 for row in rows}:
            if math.isnan(self._values[row]):
                self._stresses.solve(row)
        self._read()

    def _read(self) -> None:
        self._values = np.where(self._is_listed, self._stresses.values[self._stress], 0.0)
        self._slopes = self._values[1:] - self._values[:-1]
