"""A deck from above, to scale: its beams and loads, or the contours of a value."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from monier.calc.drawings import Contours, Patch, Plan, Point
from monier.reports.svg.canvas import (
    BLUE,
    INK,
    LINE_HEIGHT,
    PAGE_WIDTH,
    RUST,
    SOFT,
    Canvas,
    Swatch,
    text_width,
)
from monier.reports.svg.chart import axis_title
from monier.reports.svg.contours import rings
from monier.reports.svg.numbers import bare, measure, round_steps
from monier.units.dimensions import LENGTH, dimension_of
from monier.units.display import Display
from monier.units.registry import factor

_LEFT, _WIDTH, _HEIGHT = 76.0, 210.0, 230.0
_DECK, _BEAM = "#f3f4f6", "#c3c8cf"
_POSITIVE, _NEGATIVE = (0x6F, 0x9A, 0xC4), (0xDD, 0x9A, 0x6C)
_PIN = 7.0  # the radius of a load's number


@dataclass(frozen=True)
class _PlanFrame:
    left: float
    scale: float
    plan: Plan

    def at(self, x: float, y: float) -> Point:
        return self.left + x * self.scale, (self.plan.length - y) * self.scale

    def box(self, patch: Patch) -> tuple[float, float, float, float]:
        x, y = self.at(patch.x, patch.y)
        width, height = max(patch.width * self.scale, 3), max(patch.length * self.scale, 3)
        return x - width / 2, y - height / 2, width, height

    @property
    def deck(self) -> tuple[float, float, float, float]:
        return self.left, 0.0, self.plan.width * self.scale, self.plan.length * self.scale


def draw_plan(plan: Plan, display: Display) -> Canvas:
    canvas = Canvas(PAGE_WIDTH / 2 - 8)
    sides = [0, plan.width, *(p.x + side * p.width / 2 for p in plan.patches for side in (-1, 1))]
    breadth = max(sides) - min(sides)
    scale = min(_WIDTH / breadth, _HEIGHT / plan.length)
    start = _LEFT + (_WIDTH - breadth * scale) / 2
    frame = _PlanFrame(start - min(sides) * scale, scale, plan)
    canvas.top = -28  # as high as a scale's title, so that plans side by side are level
    canvas.box(*frame.deck, fill=_DECK, stroke="none")
    labels = _contours(canvas, frame, plan.contours, display) if plan.contours else []
    for patch in sorted(plan.patches, key=lambda p: (p.role == "load", -p.width * p.length)):
        _patch(canvas, frame, patch, is_filled=plan.contours is None)
    canvas.box(*frame.deck)
    _supports(canvas, frame, start, display)
    for (x, y), text in labels:
        canvas.tag(x, y, text)
    if plan.contours is None:
        canvas.legend(list(_pins(canvas, frame)), 30)
    return canvas


def _supports(canvas: Canvas, frame: _PlanFrame, start: float, display: Display) -> None:
    left, _, width, height = frame.deck
    for y, outward in ((0.0, -6), (height, 0)):
        canvas.hatch(left, y + outward, width, 6, SOFT)
        canvas.line((left, y), (left + width, y), stroke_width=2)
    across, along = (
        measure(size, LENGTH, display) for size in (frame.plan.width, frame.plan.length)
    )
    canvas.dimension(left, left + width, height + 19, height + 6, f"{across}  (x →)")
    x = start - 14
    canvas.upright_dimension(x, start, height)
    canvas.text(x - 5, height / 2 - LINE_HEIGHT / 2, along, "end")
    canvas.text(x - 5, height / 2 + LINE_HEIGHT / 2, "(y ↑)", "end")


def _patch(canvas: Canvas, frame: _PlanFrame, patch: Patch, is_filled: bool) -> None:
    box = frame.box(patch)
    if patch.role == "beam":
        canvas.box(*box, fill=_BEAM if is_filled else None, stroke_width=0.7)
    elif is_filled:
        canvas.box(*box, fill=RUST, fill_opacity=_opacity(frame, patch), stroke=RUST)
    else:
        canvas.box(*box, stroke=RUST, stroke_width=0.8, stroke_dasharray="2 2")


def _opacity(frame: _PlanFrame, patch: Patch) -> str:
    """A load over most of the deck is a tint, so that those on top of it show."""
    is_wide = patch.width * patch.length > frame.plan.width * frame.plan.length / 4
    return "0.07" if is_wide else "0.55"


def _pins(canvas: Canvas, frame: _PlanFrame) -> Iterator[tuple[Swatch, str]]:
    """Numbers the labelled patches, and yields their key. Equal labels share a number."""
    labelled = [patch for patch in frame.plan.patches if patch.label]
    numbers = {label: n for n, label in enumerate(dict.fromkeys(p.label for p in labelled), 1)}
    small = [box for box in map(frame.box, frame.plan.patches) if max(box[2:]) < 4 * _PIN]
    taken = [(left + width / 2, top + height / 2) for left, top, width, height in small]
    for patch in sorted(labelled, key=lambda patch: patch.width * patch.length):
        box = left, top, width, height = frame.box(patch)
        x, y = left + width / 2, top + height / 2
        if box in small:
            reach = max(width, height) / 2 + _PIN + 5
            turns = [math.radians(angle) for angle in (0, 180, 90, 270, 45, 135, 225, 315)]
            spots = [(x + reach * math.cos(a), y + reach * math.sin(a)) for a in turns]
        else:
            spots = [(x, y + part * height) for part in (0, -0.2, 0.2, -0.38, 0.38, -0.1, 0.1)]
        spot = max(spots, key=lambda s: min([2.4 * _PIN, *(math.dist(s, t) for t in taken)]))
        taken.append(spot)
        if box in small:
            canvas.line((x, y), spot, stroke_width=0.6)
        _pin(canvas, numbers[patch.label], spot[0] - 10, spot[1])
    for label, number in numbers.items():
        yield partial(_pin, canvas, number), label


def _pin(canvas: Canvas, number: int, left: float, y: float) -> None:
    canvas.circle(left + 10, y, _PIN, fill="#fff", stroke_width=0.7)
    canvas.text(left + 10, y, str(number), "middle")


def _contours(
    canvas: Canvas, frame: _PlanFrame, contours: Contours, display: Display
) -> list[tuple[Point, str]]:
    """Draws the bands and their scale, and returns the labels of the lines."""
    kind = dimension_of(contours.axis.kind)
    unit = factor(display.unit(kind))
    values = [[value / unit for value in row] for row in contours.values]
    known = [value for row in values for value in row if math.isfinite(value)] or [0.0]
    noise = max(map(abs, known)) * 1e-6  # or a support, at zero, would get a ragged line
    values = [[value if abs(value) > noise else 0.0 for value in row] for row in values]
    low, high = (value if abs(value) > noise else 0.0 for value in (min(known), max(known)))
    levels = round_steps(low, high, 9)
    size = max(-levels[0], levels[-1])
    colours = [_colour((a + b) / 2 / size) for a, b in pairwise(levels)]
    canvas.box(*frame.deck, fill=colours[0], stroke="none")
    labels: list[tuple[Point, str]] = []
    for level, colour in zip(levels[1:], colours[1:], strict=False):
        found = rings(contours.x, contours.y, values, level + noise)
        loops = [[frame.at(*point) for point in ring] for ring in found]
        pen = BLUE if level > 0 else RUST if level < 0 else INK
        canvas.lines(loops, True, fill=colour, fill_rule="evenodd", stroke=pen, stroke_width=0.5)
        _label_line(frame, loops, bare(level), labels)
    _scale_bar(canvas, levels, colours, max(frame.deck[3], 120))
    canvas.text(canvas.width, -20, axis_title(contours.axis, display), "end", SOFT)
    extremes = (measure(v * unit, kind, display) for v in (low, high))
    canvas.remarks.append("On the plotted grid, from {} to {}.".format(*extremes))
    return labels


def _colour(share: float) -> str:
    full = _POSITIVE if share >= 0 else _NEGATIVE
    return "#" + "".join(f"{round(255 + (part - 255) * abs(share)):02x}" for part in full)


def _label_line(
    frame: _PlanFrame, loops: list[list[Point]], text: str, labels: list[tuple[Point, str]]
) -> None:
    """Where the line lies clear of the deck's edge and farthest from the other labels."""
    left, _, width, height = frame.deck
    half = text_width(text) / 2 + 2

    def clearance(point: Point) -> float:
        x, y = point
        edge = min(x - left - half, left + width - x - half, y - 8, height - y - 8)
        gaps = (
            max(abs(x - a) - half - text_width(other) / 2 - 2, abs(y - b) - LINE_HEIGHT)
            for (a, b), other in labels
        )
        return min(edge, 14, *gaps)

    for loop in sorted(loops, key=len, reverse=True)[:2]:
        xs, ys = zip(*loop, strict=True)
        best = max(loop, key=clearance)
        if clearance(best) > 0 and max(max(xs) - min(xs), max(ys) - min(ys)) > 3 * half:
            labels.append((best, text))


def _scale_bar(
    canvas: Canvas, levels: Sequence[float], colours: Sequence[str], height: float
) -> None:
    left, step = _LEFT + _WIDTH + 14, height / len(colours)
    for index, colour in enumerate(colours, 1):
        canvas.box(
            left, height - index * step, 10, step, fill=colour, stroke=SOFT, stroke_width=0.5
        )
    for index, level in enumerate(levels):
        if step >= LINE_HEIGHT or index % 2 == 0:
            canvas.text(left + 15, height - index * step, bare(level), colour=SOFT)
