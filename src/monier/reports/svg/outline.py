"""A section of any outline to scale, with its compressed zone and its neutral axis."""

import math
from collections.abc import Callable, Iterator, Sequence

from monier.calc.drawings import Point
from monier.calc.outline_drawing import OutlineDrawing
from monier.reports.svg.canvas import (
    BLUE,
    CONCRETE,
    INK,
    PALE_BLUE,
    RUST,
    SOFT,
    Canvas,
    Swatch,
    spread,
)
from monier.reports.svg.numbers import bare, measure
from monier.reports.svg.stresses import NEUTRAL_AXIS
from monier.units.dimensions import AREA, LENGTH, STRESS
from monier.units.display import Display

_LEFT, _WIDTH, _HEIGHT = 110.0, 380.0, 240.0
_OVERRUN = 14.0  # of the neutral axis, beyond the section

_Placing = Callable[[Point], Point]  # from the section to the sheet


def draw_outline(drawing: OutlineDrawing, display: Display) -> Canvas:
    canvas = Canvas()
    xs, ys = zip(*drawing.outline, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    scale = min(_WIDTH / width, _HEIGHT / height)
    left = _LEFT + (_WIDTH - width * scale) / 2
    right, bottom, least_x, top_y = left + width * scale, height * scale, min(xs), max(ys)

    def place(point: Point) -> Point:
        return left + (point[0] - least_x) * scale, (top_y - point[1]) * scale

    contours = [drawing.outline, *drawing.holes]
    whole = [list(map(place, contour)) for contour in contours]
    zones = [list(map(place, _compressed(drawing, contour)[0])) for contour in contours]
    canvas.lines(whole, True, fill=CONCRETE, fill_rule="evenodd", stroke="none")
    canvas.lines(zones, True, fill=PALE_BLUE, fill_rule="evenodd", stroke="none")
    canvas.lines(whole, True, stroke_width=1.2)
    has_axis = _neutral_axis(canvas, drawing, place)
    _axes(canvas, *place((0.0, 0.0)))
    for x, y, area, stress in drawing.bars:
        _bar(canvas, *place((x, y)), max(math.sqrt(area / math.pi) * scale, 2.0), stress > 0)
    for (x, y, area, _), loss in zip(drawing.bars, drawing.losses, strict=False):
        if loss:
            _rust(canvas, *place((x, y)), math.sqrt(area / math.pi) * scale)
    canvas.dimension(left, right, bottom + 22, bottom, measure(width, LENGTH, display))
    _height(canvas, left, bottom, measure(height, LENGTH, display))
    _stresses(canvas, drawing, display, place, right + 40)
    canvas.remarks.append("To scale; the axes start at the centroid of the gross concrete.")
    canvas.legend(_legend(canvas, drawing, display, has_axis))
    return canvas


def _level(drawing: OutlineDrawing, point: Point) -> float:
    at_origin, slope_x, slope_y = drawing.stress_plane
    return at_origin + slope_x * point[0] + slope_y * point[1]


def _compressed(
    drawing: OutlineDrawing, contour: Sequence[Point]
) -> tuple[list[Point], list[Point]]:
    """The compressed part of a contour, and the points where the neutral axis cuts it."""
    kept, cuts = [], []
    for start, end in zip(contour, [*contour[1:], contour[0]], strict=True):
        first, second = _level(drawing, start), _level(drawing, end)
        if first > 0:
            kept.append(start)
        if (first > 0) != (second > 0):
            t = first / (first - second)
            cuts.append((start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1])))
            kept.append(cuts[-1])
    return kept, cuts


def _neutral_axis(canvas: Canvas, drawing: OutlineDrawing, place: _Placing) -> bool:
    _, slope_x, slope_y = drawing.stress_plane
    cuts = _compressed(drawing, drawing.outline)[1]
    if not cuts:
        return False
    cuts.sort(key=lambda point: point[0] * slope_y - point[1] * slope_x)
    (x_1, y_1), (x_2, y_2) = place(cuts[0]), place(cuts[-1])
    more = _OVERRUN / math.hypot(slope_x, slope_y)
    ends = (
        (x_1 - more * slope_y, y_1 - more * slope_x),
        (x_2 + more * slope_y, y_2 + more * slope_x),
    )
    canvas.line(*ends, stroke=BLUE, stroke_dasharray=NEUTRAL_AXIS)
    return True


def _axes(canvas: Canvas, x: float, y: float) -> None:
    canvas.line((x + 18, y), (x, y), (x, y - 18), stroke=SOFT, stroke_width=0.8)
    canvas.text(x + 21, y, "x", colour=SOFT)
    canvas.text(x, y - 27, "y", "middle", SOFT)


def _bar(canvas: Canvas, x: float, y: float, radius: float, is_in_tension: bool) -> None:
    if is_in_tension:
        canvas.circle(x, y, radius, fill="#fff", stroke=RUST, stroke_width=1.6)
    else:
        canvas.circle(x, y, radius, fill=INK, stroke="none")


def _rust(canvas: Canvas, x: float, y: float, radius: float = 3.0) -> None:
    canvas.circle(x, y, max(radius, 2.0) + 3, fill="none", stroke=RUST, stroke_dasharray="1.5 1.5")


def _height(canvas: Canvas, left: float, bottom: float, text: str) -> None:
    x = left - 22
    canvas.upright_dimension(x, left, bottom)
    canvas.text(x - 6, bottom / 2, text, "end")


def _stresses(
    canvas: Canvas, drawing: OutlineDrawing, display: Display, place: _Placing, column: float
) -> None:
    """The greatest of each kind, with a line to where it is."""
    labels = []
    if drawing.peak_stress > 0:
        peak = max(drawing.outline, key=lambda point: (_level(drawing, point), point[0]))
        labels.append((place(peak), "concrete", drawing.peak_stress, BLUE))
    for sign, name, colour in ((-1, "steel in compression", INK), (1, "steel in tension", RUST)):
        stressed = [(sign * bar[3], bar[:2]) for bar in drawing.bars if sign * bar[3] > 0]
        if stressed:
            stress, point = max(stressed)
            labels.append((place(point), name, stress, colour))
    levels = spread([point[1] - 10 for point, _, _, _ in labels])
    for (point, name, stress, colour), y in zip(labels, levels, strict=True):
        bend = point[0] + 10, y
        canvas.line(point, bend, (column - 4, y), stroke=colour, stroke_width=0.6)
        canvas.text(column, y, f"{name}: {measure(stress, STRESS, display)}", colour=colour)


def _legend(
    canvas: Canvas, drawing: OutlineDrawing, display: Display, has_axis: bool
) -> Iterator[tuple[Swatch, str]]:
    def zone(x: float, y: float) -> None:
        canvas.box(x, y - 5, 18, 10, fill=PALE_BLUE, stroke="none")

    def axis(x: float, y: float) -> None:
        canvas.line((x, y), (x + 18, y), stroke=BLUE, stroke_dasharray=NEUTRAL_AXIS)

    def bar(is_in_tension: bool) -> Swatch:
        return lambda x, y: _bar(canvas, x + 13, y, 3, is_in_tension)

    if drawing.peak_stress > 0:
        yield zone, "in compression"
    if loss := max(drawing.losses, default=0.0):
        yield lambda x, y: _rust(canvas, x + 13, y), f"corroded by up to {bare(loss * 100)} %"
    if has_axis:
        yield axis, "neutral axis"
    for is_in_tension, words in ((False, "in compression"), (True, "in tension")):
        if areas := [area for _, _, area, stress in drawing.bars if (stress > 0) == is_in_tension]:
            yield bar(is_in_tension), f"{measure(sum(areas), AREA, display)} of steel {words}"
