"""Curves and readings over two axes, in the units of the case."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from monier.calc.drawings import Axis, Chart, Point, Series
from monier.reports.svg.canvas import (
    BLUE,
    FAINT,
    INK,
    LINE_HEIGHT,
    RUST,
    SOFT,
    Canvas,
    Style,
    text_width,
)
from monier.reports.svg.numbers import bare, round_steps
from monier.units.dimensions import dimension_of
from monier.units.display import Display
from monier.units.registry import factor

LEFT, RIGHT = 70.0, 730.0
_DIAGRAM_HEIGHT, _PLOT_HEIGHT = 140.0, 220.0
_NEGLIGIBLE = 1e-4
_PENS = [
    (BLUE, None),
    (RUST, "7 3"),
    ("#2c6e49", "1.5 2.5"),
    ("#5b3f8c", "9 3 2 3"),
    (SOFT, "14 4"),
    (INK, "3 5"),
]


@dataclass(frozen=True)
class _AxisScale:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


def _unit_size(axis: Axis, display: Display) -> float:
    """Of the unit in which the axis is labelled."""
    unit = display.station_unit if axis.is_station else display.unit(dimension_of(axis.kind))
    return factor(unit)


def axis_title(axis: Axis, display: Display) -> str:
    unit = display.station_unit if axis.is_station else display.label(dimension_of(axis.kind))
    return f"{axis.label} [{unit}]" if unit else axis.label


def draw_chart(chart: Chart, display: Display) -> Canvas:
    canvas = Canvas()
    x_unit, y_unit = _unit_size(chart.x, display), _unit_size(chart.y, display)
    curves = [
        [(x / x_unit, y / y_unit) for x, y in series.points if math.isfinite(x + y)]
        for series in chart.series
    ]
    xs, ys = ([point[i] for curve in curves for point in curve] or [0.0] for i in (0, 1))
    has_readings = any(series.style == "markers" for series in chart.series)
    height = _PLOT_HEIGHT if has_readings else _DIAGRAM_HEIGHT
    x_steps = round_steps(min(xs), max(xs), 12)
    low, high = min(*ys, 0.0), max(*ys, 0.0)
    room = 0 if has_readings else (high - low) * 0.17  # for the labels of the extremes
    noise = (high - low) * _NEGLIGIBLE
    low, high = low - room if low < -noise else 0.0, high + room if high > noise else 0.0
    y_steps = round_steps(low, high, 8)
    is_exact = not has_readings and max(xs) - min(xs) > (x_steps[-1] - x_steps[0]) / 2
    x = _AxisScale(*((min(xs), max(xs)) if is_exact else (x_steps[0], x_steps[-1])), LEFT, RIGHT)
    y = _AxisScale(y_steps[0], y_steps[-1], *((0.0, height) if chart.downward else (height, 0.0)))
    _grid(canvas, x, y, x_steps, y_steps, height)
    canvas.text(0, -20, axis_title(chart.y, display), colour=SOFT)
    canvas.text(RIGHT, height + 28, axis_title(chart.x, display), "end", SOFT)
    placed = [[(x(a), y(b)) for a, b in curve] for curve in curves]
    for index, (series, points) in enumerate(zip(chart.series, placed, strict=True)):
        if series.style != "limit":
            _series(canvas, series, index, points, y(0))
            continue
        for is_drawn, run in groupby(series.points, lambda point: math.isfinite(sum(point))):
            if is_drawn:
                _series(
                    canvas, series, index, [(x(a / x_unit), y(b / y_unit)) for a, b in run], y(0)
                )
    taken: list[tuple[float, float, float]] = []
    for at, label in chart.marks:
        if x.low <= at / x_unit <= x.high:
            mark = x(at / x_unit)
            canvas.line((mark, 0), (mark, height), stroke_dasharray="3 3", stroke_width=0.8)
            _label(canvas, mark, [-8, 9, 24], label, taken)
    if not has_readings:
        effects = (c for s, c in zip(chart.series, curves, strict=True) if s.style != "limit")
        _extremes(canvas, [point for curve in effects for point in curve], x, y, taken)
    if len(chart.series) > 1:
        if _is_legend_short(chart, display):
            canvas.bottom -= 20  # beside the axis's title
        canvas.legend(
            ((partial(_swatch, canvas, s, i), s.label) for i, s in enumerate(chart.series)), LEFT
        )
    return canvas


def _is_legend_short(chart: Chart, display: Display) -> bool:
    width = sum(text_width(series.label) + 36 for series in chart.series)
    return width + text_width(axis_title(chart.x, display)) < RIGHT - LEFT


def _grid(
    canvas: Canvas,
    x: _AxisScale,
    y: _AxisScale,
    xs: Sequence[float],
    ys: Sequence[float],
    height: float,
) -> None:
    xs = [step for step in xs if LEFT - 0.5 <= x(step) <= RIGHT + 0.5]
    lines = [[(x(step), 0.0), (x(step), height)] for step in xs]
    lines += [[(LEFT, y(step)), (RIGHT, y(step))] for step in ys]
    canvas.lines(lines, stroke=FAINT, stroke_width=0.7)
    canvas.line((LEFT, y(0)), (RIGHT, y(0)))
    is_crowded = max(text_width(bare(step)) for step in xs) * len(xs) > 0.85 * (RIGHT - LEFT)
    for step in xs[::2] if is_crowded else xs:
        canvas.text(x(step), height + 12, bare(step), "middle", SOFT)
    for step in ys:
        canvas.text(LEFT - 7, y(step), bare(step), "end", SOFT)


def _series(canvas: Canvas, series: Series, index: int, points: list[Point], zero: float) -> None:
    colour, dashes = (INK, None) if series.style == "limit" else _PENS[index % len(_PENS)]
    if series.style == "markers":
        for x, y in points:
            canvas.circle(x, y, 3, fill="#fff" if index % 2 else INK)
        return
    if series.style == "filled" and points:
        ends = (points[-1][0], zero), (points[0][0], zero)
        canvas.polygon(*points, *ends, fill=colour, fill_opacity="0.14", stroke="none")
    pen: dict[str, Style] = {"stroke": colour, "stroke_dasharray": dashes, "stroke_width": 1.5}
    canvas.line(*points, **pen)


def _swatch(canvas: Canvas, series: Series, index: int, x: float, y: float) -> None:
    sample = [(x + 12, y)] if series.style == "markers" else [(x - 2, y), (x + 20, y)]
    _series(canvas, series, index, sample, y)


def _extremes(
    canvas: Canvas,
    points: list[Point],
    x: _AxisScale,
    y: _AxisScale,
    taken: list[tuple[float, float, float]],
) -> None:
    """The greatest and the least value, each beyond its point."""
    noise = (y.high - y.low) * _NEGLIGIBLE
    for sign in (1, -1):
        at, value = max(points, key=lambda point: sign * point[1], default=(0.0, 0.0))
        if sign * value > noise:
            text, level = bare(value), y(value)
            canvas.circle(x(at), level, 2.2, fill=INK, stroke="none")
            half = text_width(text) / 2 + 6
            inward = 1 if level < y(0) else -1
            levels = [level - inward * 10, level + inward * 12]
            _label(canvas, min(max(x(at), LEFT + half), RIGHT - half), levels, text, taken)


def _label(
    canvas: Canvas,
    x: float,
    levels: Sequence[float],
    text: str,
    taken: list[tuple[float, float, float]],
) -> None:
    """At the first of the levels where no other label is."""
    half = text_width(text) / 2 + 2

    def is_free(y: float) -> bool:
        return all(abs(x - a) > half + size or abs(y - b) >= LINE_HEIGHT for a, b, size in taken)

    y = next(filter(is_free, levels), levels[-1])
    taken.append((x, y, half))
    canvas.tag(x, y, text)
