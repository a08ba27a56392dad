"""Suggests bars for a sized section, lays them in rows, and checks them where they lie.

The gaps and covers here are advice, not a code's rule.
"""

import heapq
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import islice, product
from typing import Any, NamedTuple, TypeVar

from monier.calc.record import Record
from monier.calc.sheet import Sheet
from monier.calc.verdict import PASS_LIMIT
from monier.mechanics.reinforcement import CLEAR_GAP, BarLayer, Reinforcement
from monier.mechanics.sizing import for_one_face
from monier.units.bars import BarGroup, Bars, round_bars, us_bars
from monier.units.dimensions import Area, Length, Ratio

R = TypeVar("R", bound=Reinforcement)

BAR_VALUES: dict[str, object] = {
    "suggested_bar_count": Ratio,
    "suggested_bar_diameter": Length,
    "suggested_steel_area": Area,
    "suggested_bar_rows": Ratio,
    "suggested_height": Length,
}

_METRIC = {
    f"Ø{size}": round_bars(1, size)
    for size in (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
}
_US_SIZES = range(3, 12)
_LEAST_COVER, _USUAL_COVER = 10.0, 20.0  # mm, beyond the outer row
_WIDEST_SPACING = 200.0
_MOST_ROWS = 3
_MOST_SPARE = 2.5  # times the steel that is needed
_MOST_TRIALS = 150
_DEEPER = (1.0, 1.05, 1.1, 1.2, 1.35)  # times the effective depth
_STEELS = ("steel_area", "compression_steel_area")


class _BarSet(NamedTuple):
    """Equal bars. Sets sort from the best to the worst."""

    rows: int
    cost: float
    size: str
    bars: BarGroup
    in_a_row: int

    @property
    def area(self) -> float:
        return self.bars.number * self.bars.area_each

    @property
    def pitch(self) -> float:
        return self.bars.diameter + max(CLEAR_GAP, self.bars.diameter)

    @property
    def counts(self) -> list[int]:
        """Of each row, from the outer one."""
        full, rest = divmod(int(self.bars.number), self.in_a_row)
        return [self.in_a_row] * full + ([rest] if rest else [])


class _RowOfBars(NamedTuple):
    bars: BarGroup
    depth: float  # from the compressed face


def _sets(area: float, width: float, is_us: bool) -> list[list[_BarSet]]:
    """For each size that fits, its sets of at least this area, from the smallest."""
    sizes = {f"-#{size}": us_bars(1, size) for size in _US_SIZES} if is_us else _METRIC
    fewest, found = max(2, math.ceil(width / _WIDEST_SPACING)), []
    for size, bar in sizes.items():
        gap = max(CLEAR_GAP, bar.diameter)  # the same is left to each side
        in_a_row = int((width - gap) // (bar.diameter + gap))
        least = max(fewest, math.ceil(area / bar.area_each - 1e-9))
        most = min(in_a_row * _MOST_ROWS, max(least, int(_MOST_SPARE * area / bar.area_each)))
        step = 1 + least // 25
        sets = [
            _BarSet(
                math.ceil(number / in_a_row),
                # Among sets that waste about the same, fewer bars are less work.
                number * bar.area_each * (1 + 0.02 * number / fewest),
                size,
                BarGroup(number, bar.diameter, bar.area_each),
                in_a_row,
            )
            for number in range(least, most + 1, step)[:8]
        ]
        if sets:
            found.append(sets)
    return found


def _best_first(steels: Sequence[list[list[_BarSet]]]) -> Iterator[list[_BarSet]]:
    """One set for each steel. A choice that is passed over is followed by those with more bars."""

    def entry(lists: Any, places: tuple[int, ...]) -> Any:
        chosen = [sets[place] for sets, place in zip(lists, places, strict=True)]
        return sum(s.rows for s in chosen), sum(s.cost for s in chosen), chosen, places, lists

    waiting = [entry(lists, (0,) * len(steels)) for lists in product(*steels)]
    heapq.heapify(waiting)
    previous = None
    while waiting:
        _, _, chosen, places, lists = heapq.heappop(waiting)
        if chosen == previous:
            continue
        yield (previous := chosen)
        for index, place in enumerate(places):
            if place + 1 < len(lists[index]):
                more = (*places[:index], place + 1, *places[index + 1 :])
                heapq.heappush(waiting, entry(lists, more))


def _lay_out(
    chosen: Sequence[_BarSet], depths: Sequence[float], height: float | None, grid: float
) -> tuple[list[list[_RowOfBars]], float] | None:
    """The rows of each steel and the height that holds them; None if they do not fit.

    Depths are multiples of `grid`, so that they can be typed in as they are shown.
    """

    def up(length: float) -> float:
        return math.ceil(length / grid - 1e-6) * grid

    def rows(bar_set: _BarSet, first: float, direction: int) -> list[_RowOfBars]:
        step = direction * up(bar_set.pitch)
        counts = enumerate(bar_set.counts)
        return [_RowOfBars(bar_set.bars._replace(number=n), first + i * step) for i, n in counts]

    tension, radius = chosen[0], chosen[0].bars.diameter / 2
    rise = sum(i * n for i, n in enumerate(tension.counts)) / tension.bars.number
    outer = up(depths[0] + rise * up(tension.pitch))  # the centroid is at the effective depth
    if height is None:
        height = up(outer + radius + _USUAL_COVER)
    else:
        as_given = min(up(depths[0]), -up(radius + _LEAST_COVER - height))
        outer = min(outer, max(as_given, -up(radius + _USUAL_COVER - height)))
    laid, top = [rows(tension, outer, -1)], _LEAST_COVER
    for bar_set, depth in zip(chosen[1:], depths[1:], strict=True):
        own_radius = bar_set.bars.diameter / 2
        laid.append(rows(bar_set, up(max(depth, own_radius + _LEAST_COVER)), 1))
        top = laid[-1][-1].depth + own_radius + CLEAR_GAP
    return (laid, height) if laid[0][-1].depth - radius >= top else None


def _failures(record: Record) -> set[str]:
    failed = {check.name for check in record.checks if check.utilisation > PASS_LIMIT}
    return failed | {""} if record.has_failed or record.was_stopped else failed


def finish_sizing(
    sheet: Sheet,
    section: R,
    width: float,
    is_hogging: bool,
    check: Callable[[R, Any, Sheet], object],
    *,
    may_deepen: bool = False,
) -> None:
    """Have a sized section checked in all situations, and suggest bars that hold in all of them.

    `check(section, case, sheet)` checks a section; `width` is the room for the bars. Call it last.
    With `may_deepen`, bars that do not hold at the effective depth are tried further down.
    """
    sheet.sized(for_one_face(partial(check, section), is_hogging))
    steels = section.steel_from_compressed_face()
    is_us = sheet.units == "us"

    @cache
    def failures_as_sized() -> list[set[str]]:
        """No choice of bars is to blame for these, as for a web that is too thin."""
        records = sheet.trials(for_one_face(partial(check, section), is_hogging))
        return list(map(_failures, records))

    def holds(laid: list[list[_RowOfBars]], height: float) -> bool:
        layers = tuple(
            BarLayer(area=Bars([bars]), depth=height - depth if is_hogging else depth)
            for rows in laid
            for bars, depth in rows
        )
        drawn = replace(section, height=height, bars=layers, steel_area=None, effective_depth=None)
        records = sheet.trials(for_one_face(partial(check, drawn), is_hogging))
        return all(
            not failed or failed <= failures_as_sized()[index]
            for index, failed in enumerate(map(_failures, records))
        )

    grid, sets = 2.54 if is_us else 1.0, [_sets(steel.area, width, is_us) for steel in steels]
    for share in _DEEPER if may_deepen else _DEEPER[:1]:
        depths = [steels[0].depth * share, *(steel.depth for steel in steels[1:])]
        laid_out = ((c, _lay_out(c, depths, section.height, grid)) for c in _best_first(sets))
        fitting = ((chosen, layout) for chosen, layout in laid_out if layout)
        for chosen, (laid, height) in islice(fitting, _MOST_TRIALS):
            if not holds(laid, height):
                continue
            for name, bar_set, rows in zip(_STEELS, chosen, laid, strict=False):
                _report(sheet, name, bar_set, width, rows)
            sheet.give("suggested_height", height, Length)
            if section.height is None:
                sheet.note(f"the suggested bars need a height of {sheet.show(height, Length)}")
            if share > 1:
                sheet.warn("no bars hold at effective_depth, so the suggested ones lie deeper")
            return
    sheet.warn(
        f"no set of bars was found that fits this section in {_MOST_ROWS} rows and holds where it "
        "lies; make the section wider or deeper"
    )
    sheet.not_checked("bar_layout", "the layout of the bars, since none was found that holds")


def suggest_bars(sheet: Sheet, area: float, width: float, name: str = "steel_area") -> float | None:
    """Name equal bars of at least `area` that fit `width` in the fewest rows; give their area.

    Unlike `finish_sizing`, this does not check the bars where they lie, and says so.
    """
    sets = _sets(area, width, sheet.units == "us")
    if not sets:
        sheet.warn(f"no set of bars for {name} fits this width in {_MOST_ROWS} rows")
        return None
    chosen = min(each[0] for each in sets)
    _report(sheet, name, chosen, width, ())
    sheet.not_checked("bar_layout", "the suggested bars where they really lie")
    return chosen.area


def _report(
    sheet: Sheet, name: str, chosen: _BarSet, width: float, rows: Sequence[_RowOfBars]
) -> None:
    number = int(chosen.bars.number)
    layout = "one row" if chosen.rows == 1 else f"{chosen.rows} rows"
    if chosen.rows == 1 and width > 3 * _WIDEST_SPACING:
        layout += f", {sheet.show(width / number, Length)} apart"
    if rows:
        places = (f"{n:g}{chosen.size} at {sheet.show(at, Length)}" for (n, _, _), at in rows)
        layout += f": {', '.join(places)} from the compressed face"
    area = sheet.show(chosen.area, Area)
    sheet.note(f"suggested bars for {name}: {number}{chosen.size} ({area}), in {layout}")
    if name == "steel_area":
        sheet.give("suggested_bar_count", number, Ratio)
        sheet.give("suggested_bar_diameter", chosen.bars.diameter, Length)
        sheet.give("suggested_steel_area", chosen.area, Area)
        sheet.give("suggested_bar_rows", chosen.rows, Ratio)
