"""A member from the side, with its supports, steel and loads. It lines up with its charts."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from monier.calc.drawings import BarRun, DrawnLoad, Elevation, WebRun
from monier.reports.svg.canvas import BLUE, INK, LINE_HEIGHT, RUST, SOFT, Canvas, text_width
from monier.reports.svg.chart import LEFT, RIGHT
from monier.reports.svg.numbers import measure
from monier.units.dimensions import AREA, FORCE, LENGTH, LINE_LOAD
from monier.units.display import Display

Scale = Callable[[float], float]

_HEIGHT, _BARE_HEIGHT = 64.0, 4.0
_BAND, _ARROW = 17.0, 26.0
_CLOSEST_STIRRUPS = 4.0
_MOST_ROWS = 4  # of labels over the forces


def draw_elevation(drawing: Elevation, display: Display) -> Canvas:
    canvas, length = Canvas(), drawing.supports[-1][0]
    height = _HEIGHT if drawing.height else _BARE_HEIGHT

    def x(place: float) -> float:
        return LEFT + min(max(place / length, 0.0), 1.0) * (RIGHT - LEFT)

    canvas.box(LEFT, 0, RIGHT - LEFT, height, fill="#f1f2f4")
    for run in drawing.web_steel:
        _web_steel(canvas, run, x, drawing.height)
    _bars(canvas, drawing.bars, x, drawing.height, display)
    for place, kind in drawing.supports:
        _support(canvas, x(place), kind, height)
    for place, label in drawing.marks:
        canvas.line((x(place), -4), (x(place), height + 20), stroke_dasharray="3 3")
        station = display.show_station(round(place, 3))  # a shear acts a hair beside its support
        canvas.text(x(place), height + 27, f"{label} at {station}", "middle")
    level = height + (42 if drawing.marks else 24)
    for (start, _), (end, _) in pairwise(drawing.supports):
        text = display.show_station(end - start)
        fits = text_width(text) < x(end) - x(start)
        canvas.dimension(x(start), x(end), level, level - 9, text if fits else "")
    on_it = [load for load in drawing.loads if load.end >= 0 and load.start <= length * (1 + 1e-9)]
    top = _line_loads(canvas, [load for load in on_it if load.end > load.start], x, display)
    _forces(canvas, [load for load in on_it if load.end == load.start], x, top, display)
    if drawing.height:
        canvas.remarks.append("The height is not to scale.")
    if len({load.is_variable for load in on_it}) > 1:
        canvas.remarks.append("Variable loads are dashed.")
    canvas.remarks += [_web_steel_text(run, display) for run in drawing.web_steel]
    return canvas


def _support(canvas: Canvas, x: float, kind: str, height: float) -> None:
    if kind == "pinned":
        canvas.polygon((x, height), (x - 7, height + 12), (x + 7, height + 12), fill="#fff")
    elif kind == "fixed":
        left = x - 10 if x <= LEFT else x if x >= RIGHT else x - 5
        canvas.box(left, -8, 10, height + 16, fill="#fff")
        canvas.hatch(left, -8, 10, height + 16, INK)


def _web_steel(canvas: Canvas, run: WebRun, x: Scale, height: float) -> None:
    start, end = x(run.start), x(run.end)
    step = max(x(run.spacing) - LEFT, _CLOSEST_STIRRUPS)
    lean = (x(height / math.tan(run.angle)) - LEFT) / 2
    places = [start + step * (index + 0.5) for index in range(int((end - start) / step))]
    strokes = [[(place - lean, 3.0), (place + lean, _HEIGHT - 3)] for place in places]
    canvas.lines(strokes, stroke=SOFT, stroke_width=0.4)


def _web_steel_text(run: WebRun, display: Display) -> str:
    start, end = map(display.show_station, (run.start, run.end))
    sets = f"{measure(run.area, AREA, display)} every {measure(run.spacing, LENGTH, display)}"
    return f"Web steel from {start} to {end}: {sets}."


def _bars(
    canvas: Canvas, bars: Sequence[BarRun], x: Scale, height: float, display: Display
) -> None:
    """Layers that would hide each other are moved inwards."""
    drawn: list[tuple[float, float, float]] = []
    labels = []
    for bar in sorted(bars, key=lambda bar: bar.start - bar.end):
        start, end, y = x(bar.start), x(bar.end), bar.depth / height * _HEIGHT
        inward = 1 if y < _HEIGHT / 2 else -1
        while any(
            start < right and left < end and abs(y - level) < 4 for left, right, level in drawn
        ):
            y += inward
        drawn.append((start, end, y))
        ends = [(start, y + 3 * inward), (start, y), (end, y), (end, y + 3 * inward)]
        canvas.line(*ends, stroke=BLUE, stroke_width=1.6)
        labels.append((start, end, y + 10 * inward, measure(bar.area, AREA, display)))
    taken: list[tuple[float, float]] = []
    for start, end, y, text in reversed(labels):  # the short ones choose first
        places = [
            start + (end - start) * share for share in (0.5, 0.33, 0.67, 0.06, 0.94, 0.2, 0.8)
        ]

        def rivals(place: float, y: float = y, start: float = start, end: float = end) -> int:
            shorter = [run for run in drawn if run[1] - run[0] < end - start]
            over = sum(a - 25 < place < b + 25 and abs(y - level) < 9 for a, b, level in shorter)
            return over + 9 * sum(abs(place - a) < 60 and abs(y - b) < 13 for a, b in taken)

        taken.append((min(places, key=rivals), y))
        canvas.tag(*taken[-1], text, BLUE)


def _pen(load: DrawnLoad) -> tuple[str, str | None]:
    return (RUST, "5 2") if load.is_variable else (INK, None)


def _line_loads(canvas: Canvas, loads: Sequence[DrawnLoad], x: Scale, display: Display) -> float:
    """In rows over the member. Returns the top of the last."""
    rows: list[list[tuple[float, float]]] = []
    for load in loads:
        start, end = x(load.start), x(load.end)
        is_free = [all(end <= left or right <= start for left, right in row) for row in rows]
        level = [*is_free, True].index(True)
        if level == len(rows):
            rows.append([])
        rows[level].append((start, end))
        top, (colour, dashes) = -(_BAND + 3) * (level + 1), _pen(load)
        canvas.box(
            start,
            top,
            end - start,
            _BAND,
            stroke=colour,
            stroke_dasharray=dashes,
            fill=colour,
            fill_opacity="0.08",
        )
        if text_width(text := measure(load.size, LINE_LOAD, display)) < end - start + 10:
            canvas.text((start + end) / 2, top + _BAND / 2, text, "middle", colour)
    return -(_BAND + 3) * len(rows)


def _forces(
    canvas: Canvas, loads: Sequence[DrawnLoad], x: Scale, foot: float, display: Display
) -> None:
    ends = [-math.inf] * _MOST_ROWS  # of the last label in each row
    for load in sorted(loads, key=lambda load: load.start):
        place, text, (colour, dashes) = (
            x(load.start),
            measure(load.size, FORCE, display),
            _pen(load),
        )
        half = text_width(text) / 2
        row = next((row for row, end in enumerate(ends) if end < place - half), None)
        top = foot - _ARROW - (row or 0) * LINE_HEIGHT
        tip, back = (foot - 1, foot - 8) if load.size > 0 else (top, top + 7)
        canvas.line((place, top), (place, foot - 1), stroke=colour, stroke_dasharray=dashes)
        canvas.polygon(
            (place, tip), (place - 3, back), (place + 3, back), fill=colour, stroke=colour
        )
        if row is not None:
            ends[row] = place + half
            canvas.tag(place, top - 8, text, colour)
