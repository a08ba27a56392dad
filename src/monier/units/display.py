"""Numbers for people: sensible digits, in a chosen system or in the units of the case."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from monier.units.dimensions import ANGLE, AREA, LENGTH, RATIO, SYSTEMS, Dimension, System
from monier.units.registry import factor
from monier.units.spellings import Unit, label

DIGITS = 5


def show_number(value: float, digits: int = DIGITS) -> str:
    """`digits` significant digits, but never fewer than the whole part has, up to ten million."""
    if value == 0:
        return "0"
    power = math.floor(math.log10(abs(value)))
    if -5 <= power < 7:
        text = f"{value:.{max(digits - 1 - power, 0)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


@dataclass(frozen=True)
class Display:
    system: System
    preferred: Mapping[Dimension, str] = field(default_factory=dict)

    @classmethod
    def as_written(cls, typed: Iterable[tuple[Dimension, Unit]]) -> "Display":
        """The system that a case mostly uses, with the unit that it uses most for each kind."""
        return cls._for_units(tuple(typed))

    @classmethod
    @lru_cache(maxsize=256)
    def _for_units(cls, typed: tuple[tuple[Dimension, Unit], ...]) -> "Display":
        votes = Counter(typed)
        tally = dict.fromkeys(SYSTEMS, 0.0)
        for (_, unit), count in votes.items():
            if unit.system:
                tally[unit.system] += count if unit.shape.force else count / 100
        system = max(SYSTEMS, key=tally.__getitem__)
        preferred: dict[Dimension, str] = {}
        for kind, unit in sorted(votes, key=lambda pair: (-votes[pair], pair[1].factor)):
            fits = unit.system == system or (unit.system is None and system != "us")
            is_own = unit.shape == kind.shape and kind not in (RATIO, ANGLE)  # not per width
            if fits and is_own and unit.code != "mPa":
                preferred.setdefault(kind, unit.code)
        if preferred.get(LENGTH) in ("mm", "cm"):
            preferred.setdefault(AREA, f"{preferred[LENGTH]}^2")
        return cls(system, preferred)

    def unit(self, kind: Dimension) -> str:
        """The unit as pint spells it."""
        if kind in self.preferred:
            return self.preferred[kind]
        force, length = kind.powers
        if not force and length > 2 and (own := self.preferred.get(LENGTH)) in ("mm", "cm"):
            return f"{own}^{length}"
        return kind.unit(self.system)

    def label(self, kind: Dimension) -> str:
        return label(self.unit(kind))

    def magnitude(self, value: float, kind: Dimension) -> float:
        return value / factor(self.unit(kind))

    def show(self, value: float, kind: Dimension, digits: int = DIGITS) -> str:
        return with_unit(show_number(self.magnitude(value, kind), digits), self.label(kind))

    @property
    def station_unit(self) -> str:
        """Places along a member are in metres or feet, whatever unit its section has."""
        return "ft" if self.system == "us" else "m"

    def show_station(self, position: float) -> str:
        return with_unit(show_number(position / factor(self.station_unit), 4), self.station_unit)


def with_unit(number: str, unit_label: str) -> str:
    return f"{number}{unit_label}" if unit_label in ("", "°") else f"{number} {unit_label}"
