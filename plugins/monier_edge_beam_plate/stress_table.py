"""A stress of the cracked section under many pairs of actions at once, to find the worst pair.

Stresses grow in proportion when moment and normal force do, so one table over their ratio holds
all of them. It only guides the search: the pair that it finds is then solved exactly, by
`solve`. For all rows of the table, `solve` would take as long as the whole search.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from monier.mechanics import Moduli, Section
from monier_edge_beam_plate.series import Array

_STRESSES = ("concrete_stress", "steel_stress", "compression_steel_stress")
_STEPS = 80  # of the normal force's share, from -1 to 1
_SHARES = np.append(np.linspace(-1.0, 1.0, _STEPS + 1), 1.0)  # the last twice, to have a slope
_ROWS = len(_SHARES)
_BISECTIONS = 44


def faces_with_bars(section: Section) -> dict[int, bool]:
    """By the sense of the moment that puts the face in tension: 1 sagging, -1 hogging."""
    offsets = [bar.depth - section.height / 2 for bar in section.bars]
    return {sense: any(sense * each >= 0 for each in offsets) for sense in (1, -1)}


def bars_alone_at(section: Section) -> float | None:
    """The depth of the bars, if one face has none."""
    if all(faces_with_bars(section).values()):
        return None
    return sum(bar.area * bar.depth for bar in section.bars) / sum(bar.area for bar in section.bars)


class _PlanesOfStress:
    """Under planes of stress a + b·u, where u runs from -1 at the bottom to 1 at the top."""

    def __init__(self, section: Section, moduli: Moduli) -> None:
        half, self._moduli = section.height / 2, moduli
        self._half_area = section.web_width * half
        self._levels = np.array([1 - bar.depth / half for bar in section.bars])
        self._areas = np.array([bar.area for bar in section.bars])

    def actions(self, a: Array, b: Array) -> tuple[Array, Array]:
        """The compression, and the moment over half the height."""
        axis = np.minimum(np.maximum(-a / (b + 1e-300), -1), 1)
        face = np.copysign(1.0, b + 1e-300)
        area, first = 1 - face * axis, face * (1 - axis * axis) / 2
        second = (1 - face * axis * axis * axis) / 3
        at_bars = a + b * self._levels[:, None]
        steel = at_bars * np.where(at_bars > 0, self._moduli.compression_area, self._moduli.tension)
        return (
            self._half_area * (a * area + b * first) + self._areas @ steel,
            self._half_area * (a * first + b * second) + self._areas * self._levels @ steel,
        )

    def stresses(self, compression: Array, couple: Array) -> Array:
        """Under many `actions` at once, in the order of _STRESSES."""
        # The angle of the actions grows with that of the plane, and stays within 90° of it.
        angle, step = np.arctan2(couple, compression), np.pi / 2
        for _ in range(_BISECTIONS):
            force, moment = self.actions(np.cos(angle), np.sin(angle))
            step /= 2
            angle += np.copysign(step, force * couple - moment * compression)
        a, b = np.cos(angle), np.sin(angle)
        at_bars, moduli = a + b * self._levels[:, None], self._moduli
        steel = -moduli.tension * at_bars, moduli.compression_stress * at_bars
        sizes = np.maximum([a + np.abs(b), *np.max(steel, axis=1)], 0)
        return np.asarray(sizes * np.hypot(compression, couple) / np.hypot(*self.actions(a, b)))


@lru_cache(maxsize=8)
def _stresses(section: Section, moduli: Moduli) -> Array:
    """By stress and row, sagging and then hogging, for |M| + |N|·h/2 = 1."""
    half, depth = section.height / 2, bars_alone_at(section)
    sizes, forces = 1 - np.abs(_SHARES), _SHARES / half
    if depth is not None:
        sizes = np.maximum(sizes, -forces * abs(depth - half))
    couples = np.concatenate([sizes, -sizes]) / half
    return _PlanesOfStress(section, moduli).stresses(np.tile(forces, 2), couples)


class StressTable:
    def __init__(
        self, section: Section, moduli: Moduli, stress: str, senses: Sequence[int]
    ) -> None:
        """It gives zero for a moment of a sense that is not listed."""
        values = _stresses(section._replace(web_steel=()), moduli)[_STRESSES.index(stress)]
        self._half_height = section.height / 2
        self._values = values * np.repeat([sense in senses for sense in (1, -1)], _ROWS)
        self._slopes = np.diff(self._values)

    def __call__(self, moment: Array, compression: Array) -> Array:
        force = compression * self._half_height
        size = np.abs(moment) + np.abs(force)
        place = (force / (size + 1e-300) + 1) * (_STEPS / 2) + (moment < 0) * _ROWS
        row = place.astype(np.intp)
        return np.asarray(size * (self._values.take(row) + self._slopes.take(row) * (place - row)))
