"""A sheet of SVG. It uses no ids and no style sheet, so that many can share a page or a PDF."""

import math
import textwrap
from collections.abc import Callable, Iterable, Sequence
from html import escape
from itertools import groupby
from typing import Literal

from monier.calc.drawings import Point
from monier.reports.phrases import printable
from monier.reports.svg.numbers import marked_up

PAGE_WIDTH = 760.0
FONT_SIZE, LINE_HEIGHT = 12.0, 15.0
_CHARACTER = 6.4  # a generous mean width
_RAISED = '<tspan baseline-shift="4" font-size="9">{}</tspan>'

# Any two that meet differ in lightness or in dashes, so that a grey print loses nothing.
INK, SOFT, FAINT = "#1c2430", "#6b7480", "#dde1e6"
BLUE, PALE_BLUE, RUST = "#1f4e79", "#b9cde2", "#a1441c"
CONCRETE = "#eceef1"

Anchor = Literal["start", "middle", "end"]
Style = str | float | None
Swatch = Callable[[float, float], None]  # draws a sample 18 wide, from its left middle


def text_width(text: str) -> float:
    return len(text) * _CHARACTER


def _short(number: float) -> str:
    return f"{number:.1f}".removesuffix(".0")


def trace(points: Iterable[Point], is_closed: bool = False) -> str:
    steps = [step for step, _ in groupby([f"{x:.1f} {y:.1f} " for x, y in points])]
    path = "".join(steps).replace(".0 ", " ")[:-1]
    return f"M{path}{'Z' if is_closed else ''}" if path else ""


def spread(places: Sequence[float], gap: float = LINE_HEIGHT) -> list[float]:
    """Places at least `gap` apart, each as near to the given one as that allows."""
    order = sorted(range(len(places)), key=places.__getitem__)
    clusters: list[list[float]] = []  # each holds where its members would have its first lie
    for rank, index in enumerate(order):
        clusters.append([places[index] - rank * gap])
        while len(clusters) > 1 and _mean(clusters[-2]) > _mean(clusters[-1]):
            clusters[-2:] = [clusters[-2] + clusters[-1]]
    starts = [_mean(cluster) for cluster in clusters for _ in cluster]
    moved = {index: starts[rank] + rank * gap for rank, index in enumerate(order)}
    return [moved[index] for index in range(len(places))]


def _mean(numbers: Sequence[float]) -> float:
    return sum(numbers) / len(numbers)


class Canvas:
    """It has a fixed width, and grows up and down to hold what is drawn."""

    def __init__(self, width: float = PAGE_WIDTH) -> None:
        self.width = width
        self.top = self.bottom = 0.0
        self.remarks: list[str] = []  # for the caption
        self._elements: list[str] = []

    def _add(self, tag: str, content: str = "", **attributes: Style) -> None:
        listed = "".join(
            f' {name.replace("_", "-")}="{value if isinstance(value, str) else _short(value)}"'
            for name, value in attributes.items()
            if value is not None
        )
        self._elements.append(
            f"<{tag}{listed}>{content}</{tag}>" if content else f"<{tag}{listed}/>"
        )

    def _reach(self, *levels: float) -> None:
        if not math.isfinite(sum(levels)):
            raise ValueError("a size is not a number")
        self.top, self.bottom = min(self.top, *levels), max(self.bottom, *levels)

    def lines(
        self, runs: Iterable[Sequence[Point]], is_closed: bool = False, **style: Style
    ) -> None:
        drawn = [run for run in runs if run]
        if drawn:
            self._reach(*[y for run in drawn for _, y in run])
            self._add("path", "", d="".join(trace(run, is_closed) for run in drawn), **style)

    def line(self, *points: Point, **style: Style) -> None:
        self.lines([points], False, **style)

    def polygon(self, *points: Point, **style: Style) -> None:
        self.lines([points], True, **style)

    def box(self, left: float, top: float, width: float, height: float, **style: Style) -> None:
        right, bottom = left + width, top + height
        self.polygon((left, top), (right, top), (right, bottom), (left, bottom), **style)

    def hatch(self, left: float, top: float, width: float, height: float, colour: str) -> None:
        strokes = []
        for offset in range(3, int(width + height), 6):
            start, end = max(offset - height, 0), min(offset, width)
            strokes.append([(left + x, top + offset - x) for x in (start, end)])
        self.lines(strokes, stroke=colour, stroke_width=0.6)

    def circle(self, x: float, y: float, radius: float, **style: Style) -> None:
        self._reach(y - radius, y + radius)
        self._add("circle", "", cx=x, cy=y, r=radius, **style)

    def text(
        self, x: float, y: float, text: str, anchor: Anchor = "start", colour: str = INK
    ) -> None:
        """Centred on `y`, and moved sideways if it would leave the sheet."""
        width = text_width(text)
        before = {"start": 0, "middle": width / 2, "end": width}[anchor]
        x = max(min(x, self.width - width + before), before)
        self._reach(y - LINE_HEIGHT / 2, y + LINE_HEIGHT / 2)
        self._add(
            "text",
            marked_up(printable(text), _RAISED),
            x=x,
            y=y + FONT_SIZE * 0.34,
            fill=colour,
            stroke="none",
            text_anchor=None if anchor == "start" else anchor,
        )

    def tag(self, x: float, y: float, text: str, colour: str = INK) -> None:
        """Text centred on a white ground, to stand over lines."""
        width = text_width(text) + 4
        x = max(min(x, self.width - width / 2), width / 2)
        self.box(x - width / 2, y - 6.5, width, 13, fill="#fff", fill_opacity="0.85", stroke="none")
        self.text(x, y, text, "middle", colour)

    def dimension(self, left: float, right: float, y: float, edge: float, text: str) -> None:
        """A width, on a line at `y` beside the edge that it measures."""
        away = 1 if y > edge else -1
        runs = [[(left - 4, y), (right + 4, y)]]
        runs += [[(x, edge + 3 * away), (x, y + 4 * away)] for x in (left, right)]
        self.lines(runs, stroke=SOFT, stroke_width=0.6)
        self.ticks([(left, y), (right, y)])
        self.text((left + right) / 2, y + (11 if away > 0 else -9), text, "middle")

    def upright_dimension(self, x: float, edge: float, bottom: float) -> None:
        """The line of a height from 0 to `bottom`, at `x` to the left of the edge, without text."""
        runs = [[(x, -4.0), (x, bottom + 4)], *([(x - 4, y), (edge - 3, y)] for y in (0.0, bottom))]
        self.lines(runs, stroke=SOFT, stroke_width=0.6)
        self.ticks([(x, 0.0), (x, bottom)])

    def ticks(self, points: Iterable[Point]) -> None:
        self.lines([(x - 3, y + 3), (x + 3, y - 3)] for x, y in points)

    def legend(self, entries: Iterable[tuple[Swatch, str]], left: float = 0.0) -> None:
        """Under all that is drawn so far, in as many rows as it takes."""
        x, y = left, self.bottom + 14
        for swatch, label in entries:
            rows = textwrap.wrap(label, int((self.width - left - 24) / _CHARACTER)) or [""]
            width = 24 + max(map(text_width, rows))
            if x > left and x + width > self.width:
                x, y = left, self.bottom + LINE_HEIGHT / 2 + 2
            swatch(x, y)
            for index, row in enumerate(rows):
                self.text(x + 24, y + index * LINE_HEIGHT, row)
            x += width + 12

    def svg(self, title: str) -> str:
        top, height = self.top - 2, self.bottom - self.top + 4
        box = " ".join(map(_short, (0, top, self.width, height)))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" role="img" '
            f'aria-label="{escape(printable(title))}" fill="none" stroke="{INK}" '
            f'stroke-linejoin="round" font-family="Libertinus Serif" font-size="{FONT_SIZE + 1:g}">'
            f"{''.join(self._elements)}</svg>"
        )
