"""One deck under its loads, and how its results go on the sheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from monier.plugin import Force, Length, LineLoad, Moment, MomentPerWidth, Sheet
from monier_edge_beam_plate.deck import Deck, DeckLoading, Footprints
from monier_edge_beam_plate.formulas import SERIES
from monier_edge_beam_plate.names import EFFECTS, MID_SPAN, PLACES
from monier_edge_beam_plate.search import Found, Search
from monier_edge_beam_plate.series import Array, Plate

_AT_MID_SPAN = tuple(dict.fromkeys(effect for effect, _ in MID_SPAN.values()))
_ROUNDING = 1e-10  # of what the whole load could cause
_FINENESS = 6  # of the vehicle's steps for a given place, against those of the search's grid


def mid_span(deck: Deck, layout: Footprints, harmonics: int) -> dict[str, float]:
    """The named values, under loads that stand still."""
    plate = Plate(deck, harmonics, mid_span_only=True)
    effects = plate.effects(_AT_MID_SPAN, layout, (0.0, deck.width / 2, deck.width), deck.span / 2)
    return _named(effects[:, :, 0])


def _named(effects: Array) -> dict[str, float]:
    rows = dict(zip(_AT_MID_SPAN, effects.tolist(), strict=True))
    return {name: rows[effect][PLACES.index(place)] for name, (effect, place) in MID_SPAN.items()}


class WorstValues(NamedTuple):
    values: Array  # by effect and x
    wheels: Footprints  # where they make the first effect greatest at the middle x


@dataclass(frozen=True)
class Solution:
    deck: Deck
    loading: DeckLoading
    harmonics: int
    search: Search
    origin: float  # of y, from the first support; not 0 in a continuous deck
    variable_loads: Sequence[int]  # the place of each in the case's list

    @property
    def plate(self) -> Plate:
        return self.search.responses.plate

    def at(self, names: Sequence[str], x: Sequence[float], y: float) -> WorstValues:
        """Under all loads, with the vehicle where it makes each value greatest in size."""
        standing = self.plate.effects(names, self.loading.fixed, x, y)
        responses, vehicle = self.search.responses, self.loading.vehicle
        if vehicle is None:
            return WorstValues(standing[:, :, 0], ())
        totals, positions = [], []
        for direction in range(len(responses.directions)):
            across, along = responses.positions(direction, x, (y,), _FINENESS)
            wheels = vehicle.facing(direction)
            places = np.repeat(x, len(across)), [y] * len(along)
            moving = self.plate.effects(names, wheels, *places, np.tile(across, len(x)), along)
            totals.append(standing + moving.reshape(len(names), len(x), -1))
            positions += [(each, other, direction) for each in across for other in along]
        total = np.concatenate(totals, axis=2)
        size = np.abs(total)
        worst = np.argmax(size >= size.max(axis=2, keepdims=True) * (1 - _ROUNDING), axis=2)
        values = np.take_along_axis(total, worst[:, :, None], axis=2)[:, :, 0]
        return WorstValues(values, self.search.wheels(*positions[worst[0, len(x) // 2]]))

    def at_mid_span(self) -> tuple[dict[str, float], Footprints]:
        """The named values, and the loads under which my_centre has its value."""
        deck, fixed = self.deck, self.loading.fixed
        if self.loading.vehicle is None:
            return mid_span(deck, fixed, self.harmonics), fixed
        values, wheels = self.at(_AT_MID_SPAN, (0.0, deck.width / 2, deck.width), deck.span / 2)
        return _named(values), fixed + wheels

    def rounding(self, effect: str) -> float:
        """The size up to which a value is only rounding."""
        span, force = self.deck.span, sum(abs(each.force) for each in self.loading.footprints)
        scales: dict[object, float] = {
            Force: 1.0,
            Moment: span,
            MomentPerWidth: 1.0,
            LineLoad: 1 / span,
            Length: 0.0,
        }
        return _ROUNDING * force * scales[EFFECTS[effect].kind]

    def note(self, sheet: Sheet, effect: str, value: float, how: str, name: str = "") -> float:
        symbol, kind = EFFECTS[effect]
        value = float(value) if abs(value) > self.rounding(effect) else 0.0
        sheet.solved(symbol, value, kind, how=how, source=SERIES, name=name or None)
        if not name:
            sheet.caption(effect.replace("_", " "))
        return value

    def place(self, sheet: Sheet, x: float, y: float) -> str:
        return f"x = {sheet.show(x, Length)}, y = {sheet.show(y + self.origin, Length)}"

    def circumstances(self, sheet: Sheet, found: Found) -> str:
        """Where, and under which loads."""
        parts = [f"at {self.place(sheet, found.x, found.y)}"]
        pairs = zip(self.variable_loads, found.acting, strict=True)
        if absent := [f"loads[{index}]" for index, acts in pairs if not acts]:
            parts.append(f"without {', '.join(absent)}")
        if self.search.wheels(found.across, found.along, found.direction):
            facing = ", turned round" if found.direction else ""
            origin = self.place(sheet, found.across, found.along)
            parts.append(f"the vehicle's origin at {origin}{facing}")
        elif self.loading.vehicle:
            parts.append("the vehicle off the deck")
        return "; ".join(parts)
