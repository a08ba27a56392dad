"""Bars round the perimeter of a rectangle or a circle, from their number and their distance."""

import math
from collections.abc import Sequence
from operator import attrgetter

from monier.calc.drawings import Point
from monier.mechanics.outline.section import PointBar
from monier.units.bars import BarGroup, Bars

_CORNERS = 4
_MOST_BARS = 2000


class PatternError(ValueError):
    def __init__(self, key: str, text: str) -> None:
        super().__init__(text)
        self.key = key


def bars_on_circle(steel: float, radius: float) -> list[PointBar]:
    """Evenly spaced, with one at the bottom."""
    bars = _thickest_first(steel, radius)
    if bars[0].diameter != bars[-1].diameter:
        raise PatternError("perimeter_bars", "on a circle they must be of one size; or give bars")
    angles = [math.tau * index / len(bars) for index in range(len(bars))]
    places = [(radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles]
    _require_room(math.dist(places[0], places[-1]) or math.inf, bars)
    return _placed(places, bars)


def bars_on_rectangle(
    steel: float, right: float, top: float, along_width: int | None
) -> list[PointBar]:
    """One in each corner (±right, ±top), and the others evenly between those."""
    bars = _thickest_first(steel, min(right, top))
    count = len(bars)
    if count < _CORNERS or count % 2:
        text = "a rectangle takes an even number, at least 4; give any other layout as bars"
        raise PatternError("perimeter_bars", text)
    corners, others = bars[:_CORNERS], bars[_CORNERS:] or bars
    if corners[0].diameter != corners[-1].diameter or others[0].diameter != others[-1].diameter:
        text = "only the four corner bars may be thicker, as in 4Ø25+4Ø20; or give bars"
        raise PatternError("perimeter_bars", text)
    if along_width is None:
        if count > _CORNERS and (count % _CORNERS or not math.isclose(right, top)):
            text = f"this key is missing; say how many of the {count} bars lie in the top row"
            raise PatternError("bars_along_width", text)
        along_width = count // _CORNERS + 1
    along_height = count // 2 - along_width + 2
    if along_height < 2:
        raise PatternError("bars_along_width", f"two such rows need more than {count} bars")
    step_x, step_y = 2 * right / (along_width - 1), 2 * top / (along_height - 1)
    _require_room(min(step_x, step_y), bars)
    places = [(x, y) for x in (-right, right) for y in (-top, top)]
    places += [(i * step_x - right, y) for i in range(1, along_width - 1) for y in (-top, top)]
    places += [(x, i * step_y - top) for i in range(1, along_height - 1) for x in (-right, right)]
    return _placed(places, bars)


def single_bars(steel: float, key: str) -> list[BarGroup]:
    """One entry for each bar; none if the steel is only an area."""
    groups = steel.groups if isinstance(steel, Bars) else ()
    if sum(group.number for group in groups) > _MOST_BARS:
        raise PatternError(key, f"there may be at most {_MOST_BARS} bars")
    return [group for group in groups for _ in range(round(group.number))]


def _thickest_first(steel: float, room: float) -> list[BarGroup]:
    if not (bars := single_bars(steel, "perimeter_bars")):
        raise PatternError("perimeter_bars", "give their number and size, as in 8Ø20")
    if room <= 0:
        raise PatternError("edge_distance", "it must be less than half of the section's least side")
    return sorted(bars, key=attrgetter("diameter"), reverse=True)


def _require_room(spacing: float, bars: Sequence[BarGroup]) -> None:
    if spacing < bars[-1].diameter:
        raise PatternError("perimeter_bars", "there is no room for so many bars; they overlap")


def _placed(places: Sequence[Point], bars: Sequence[BarGroup]) -> list[PointBar]:
    pairs = zip(places, bars, strict=True)
    return [PointBar(x, y, bar.area_each, (bar.diameter,)) for (x, y), bar in pairs]
