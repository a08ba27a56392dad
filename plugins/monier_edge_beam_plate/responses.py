"""What each load does at a size of one, on the grids that the search looks at.

Rating runs a case again with other sizes of the same loads, so these are remembered. They follow
from their arguments alone: remembering them changes no number.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import product
from threading import Lock
from typing import NamedTuple

import numpy as np

from monier_edge_beam_plate.deck import Deck, DeckLoading, Footprints
from monier_edge_beam_plate.nearby import NearbyEffects
from monier_edge_beam_plate.series import Array, Coordinates, Plate, distinct

_ACROSS, _ALONG = 12, 16  # the grid's divisions
_MOST_POSITIONS = 400  # along, in even steps
_MOST_NEARBY = 12  # places in each direction; a grid has more
_MOST_OTHERS, _MOST_NUMBERS = 3, 20_000_000  # remembered beside the responses in use; 160 MB
_Pairs = list[tuple[float, float]]
GridStep = tuple[float, float]  # across and along


class SearchArea(NamedTuple):
    names: tuple[str, ...]
    left: float
    right: float


class Window(NamedTuple):
    """Each x with its position of the vehicle, against each y with its own."""

    x: Coordinates
    across: Coordinates
    y: Coordinates
    along: Coordinates
    direction: int  # 1 with the vehicle turned round


def _window(across: _Pairs, along: _Pairs, direction: int) -> Window:
    x, shift_x = zip(*dict.fromkeys(across), strict=True)
    y, shift_y = zip(*dict.fromkeys(along), strict=True)
    return Window(x, shift_x, y, shift_y, direction)


def _marks(sides: Iterable[tuple[float, ...]]) -> list[float]:
    """The sides and the middle of each footprint."""
    return sorted({mark for low, high in sides for mark in (low, (low + high) / 2, high)})


def _within(values: Iterable[float], low: float, high: float) -> list[float]:
    return sorted({min(max(value, low), high) for value in values})


def _even(low: float, high: float, step: float) -> list[float]:
    count = min(int(np.ceil((high - low) / step - 1e-9)), _MOST_POSITIONS)
    places: list[float] = np.linspace(low, high, max(count, 0) + 1).tolist()
    return places


class Responses:
    def __init__(self, deck: Deck, units: DeckLoading, harmonics: int) -> None:
        self.deck, self._units = deck, units
        self.plate = Plate(deck, harmonics)
        self.spacing = deck.width / _ACROSS, deck.span / _ALONG
        wheels, turned = map(units.vehicle.facing, (0, 1)) if units.vehicle else ((), ())
        self.directions = [wheels] if _shape(wheels) == _shape(turned) else [wheels, turned]
        self._grids: dict[SearchArea, list[Window]] = {}
        self._known: dict[tuple[SearchArea, Window], Array] = {}
        self._nearby: dict[tuple[tuple[str, ...], Footprints], NearbyEffects] = {}
        self.size = 0  # how many numbers are remembered

    def at(self, area: SearchArea, window: Window) -> Array:
        """By effect, load (permanent, each variable one, vehicle), x and y."""
        if (units := self._known.get((area, window))) is None:
            units = self._known[area, window] = self._work_out(area.names, window)
            self.size += units.size
        return units

    def _work_out(self, names: tuple[str, ...], window: Window) -> Array:
        standing = self._units.permanent, *self._units.variable
        units = np.zeros((len(names), len(standing) + 1, len(window.x), len(window.y)))
        (x, i), (y, j) = distinct(window.x), distinct(window.y)
        for index, layout in enumerate(standing):
            if layout:
                units[:, index] = self._effects(names, layout, window)(x, y)[:, i][:, :, j]
        if wheels := self.directions[window.direction]:
            effects = self._effects(names, wheels, window)
            units[:, -1] = effects(window.x, window.y, window.across, window.along)
        return units

    def _effects(
        self, names: tuple[str, ...], layout: Footprints, window: Window
    ) -> Callable[..., Array]:
        if max(len(window.x), len(window.y)) > _MOST_NEARBY:
            return partial(self.plate.effects, names, layout)
        if (names, layout) not in self._nearby:
            self._nearby[names, layout] = NearbyEffects(self.plate, names, layout)
        return self._nearby[names, layout]

    def reach(self, direction: int) -> tuple[float, float, float, float]:
        """Where the vehicle's origin may be. At either end of its way it is off the deck."""
        if self._units.vehicle is None:
            return 0.0, 0.0, 0.0, 0.0
        lefts, rights, starts, ends, _ = zip(*self.directions[direction], strict=True)
        low, high = self._units.vehicle.left - min(lefts), self._units.vehicle.right - max(rights)
        return low, max(low, high), -max(ends), self.deck.span - min(starts)

    def positions(
        self, direction: int, x: Iterable[float], y: Iterable[float], fineness: int = 1
    ) -> tuple[list[float], list[float]]:
        """In even steps, and with each wheel's sides and middle on each x and y."""
        wheels, (left, right, first, last) = self.directions[direction], self.reach(direction)
        dx, dy = (spacing / fineness for spacing in self.spacing)
        across = [at - mark for at, mark in product(x, _marks(each[:2] for each in wheels))]
        along = [at - mark for at, mark in product(y, _marks(each[2:4] for each in wheels))]
        return (
            _within(_even(left, right, dx) + across, left, right),
            _within(_even(first, last, dy) + along, first, last),
        )

    def grids(self, area: SearchArea) -> list[Window]:
        if area not in self._grids:
            count = 1 if self._way_back_is_a_mirror_image() else len(self.directions)
            self._grids[area] = [self._grid(area, direction) for direction in range(count)]
        return self._grids[area]

    def _way_back_is_a_mirror_image(self) -> bool:
        wheels, span = self.directions[0], self.deck.span
        mirrored = tuple(each._replace(left=-each.right, right=-each.left) for each in wheels)
        is_centred = (abs(e.start + e.end - span) < 1e-9 * span for e in self._units.fixed)
        return _shape(wheels) == _shape(mirrored) and all(is_centred)

    def _grid(self, area: SearchArea, direction: int) -> Window:
        (span, width, thickness), fixed = self.deck[:3], self._units.fixed
        # What the edges and the supports cause fades within the lesser of span and width.
        fading = [min(span, width) / part for part in (1, 2, 4, 8)]
        near_edges = [min(thickness, width) / 2] + (fading if width > 2 * span else [])
        near_ends = [min(thickness, span) / 2] + (fading if span > 2 * width else [])
        xs = _even(0, width, self.spacing[0]) + _marks(each[:2] for each in fixed)
        ys = _even(0, span, self.spacing[1]) + _marks(each[2:4] for each in fixed)
        xs += near_edges + [width - each for each in near_edges]
        ys += near_ends + [span - each for each in near_ends]
        wheels = self.directions[direction]
        x_marks, y_marks = _marks(e[:2] for e in wheels), _marks(e[2:4] for e in wheels)
        shifts_x, shifts_y = self.positions(direction, (), ())
        # Shear is greatest with a wheel just inside a support.
        shifts_y += [shift for each in wheels for shift in (-each.start, span - each.end)]
        across = [
            (x, shift)
            for shift in shifts_x
            for x in _within(xs + [shift + mark for mark in x_marks], area.left, area.right)
        ]
        along = [
            (y, shift)
            for shift in shifts_y
            for y in _within(ys + [shift + mark for mark in y_marks], 0.0, span)
        ]
        return _window(across, along, direction)

    def around(
        self, area: SearchArea, centre: tuple[float, ...], direction: int, steps: Sequence[GridStep]
    ) -> Window:
        """Each step both ways from (x, y, across, along). Place and vehicle may step together."""
        left, right, first, last = self.reach(direction)
        limits = (area.left, area.right), (0.0, self.deck.span), (left, right), (first, last)
        dx, dy = zip(*steps, strict=True)
        x, y, across, along = (
            _within([at, *(at + way * size for size in sizes for way in (-1, 1))], *limit)
            for at, sizes, limit in zip(centre, (dx, dy, dx, dy), limits, strict=True)
        )
        return _window(list(product(x, across)), list(product(y, along)), direction)


def _shape(wheels: Footprints) -> list[list[float]]:
    """The same for two groups that differ only in their origin."""
    if not wheels:
        return []
    table = np.array(wheels)
    table[:, :2] -= table[:, 0].min()
    table[:, 2:4] -= table[:, 2].min()
    table[:, :4] /= table[:, :4].max()
    return sorted(table.round(9).tolist())


def _unit(layout: Footprints) -> tuple[Footprints, float]:
    """Rounded, so that any multiple of a layout has the same unit."""
    size = max((each.intensity for each in layout), key=abs, default=0.0) or 1.0
    return tuple(e._replace(intensity=float(f"{e.intensity / size:.12e}")) for e in layout), size


_recent: dict[tuple[Deck, DeckLoading, int], Responses] = {}  # the latest last
_recent_lock = Lock()


def _remembered(deck: Deck, units: DeckLoading, harmonics: int) -> Responses:
    """Several are kept, since each trial of a rating goes through all of a vehicle's patterns."""
    with _recent_lock:
        responses = _recent.pop((deck, units, harmonics), None) or Responses(deck, units, harmonics)
        while len(_recent) > _MOST_OTHERS or sum(e.size for e in _recent.values()) > _MOST_NUMBERS:
            del _recent[next(iter(_recent))]
        _recent[deck, units, harmonics] = responses
    return responses


def responses_to(deck: Deck, loading: DeckLoading, harmonics: int) -> tuple[Responses, Array]:
    """With the size of each load, in the order of `Responses.at`."""
    vehicle = loading.vehicle
    layouts = loading.permanent, *loading.variable, vehicle.wheels if vehicle else ()
    (permanent, *variable, wheels), sizes = zip(*map(_unit, layouts), strict=True)
    units = DeckLoading(permanent, tuple(variable), vehicle and vehicle._replace(wheels=wheels))
    return _remembered(deck, units, harmonics), np.array(sizes)
