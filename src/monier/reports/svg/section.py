"""A cross-section to scale, with its sizes, and beside it the stresses over its depth."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, pairwise

from monier.calc.drawings import Block, Point, SectionDrawing, SteelLayer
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
from monier.reports.svg.stresses import NEUTRAL_AXIS, draw_stresses
from monier.units.dimensions import AREA, LENGTH
from monier.units.display import Display

_LEFT, _WIDTH, _HEIGHT = 96.0, 350.0, 210.0
_DASHED = "4 3"


@dataclass(frozen=True)
class _Frame:
    """From mm in the section to the sheet."""

    origin: float
    scale: float

    def x(self, across: float) -> float:
        return self.origin + across * self.scale

    def y(self, depth: float) -> float:
        return depth * self.scale

    def box(self, block: Block) -> tuple[float, float, float, float]:
        return self.x(block.left), self.y(block.top), self.y(block.width), self.y(block.height)


def draw_section(drawing: SectionDrawing, display: Display) -> Canvas:
    canvas = Canvas()
    solid = [block for block in drawing.blocks if block.material != "ignored"]
    if not solid:
        return canvas
    left = min(block.left for block in drawing.blocks)
    width = max(block.left + block.width for block in drawing.blocks) - left
    height = max(block.top + block.height for block in drawing.blocks)
    scale = min(_WIDTH / width, _HEIGHT / height)
    start = _LEFT + (_WIDTH - width * scale) / 2
    frame = _Frame(start - left * scale, scale)
    show = partial(measure, kind=LENGTH, display=display)
    shown = _with_cover(drawing, solid, scale)
    _concrete(canvas, frame, drawing, shown)
    for layer in drawing.steel:
        _steel(canvas, frame, layer, solid)
    _widths(canvas, frame, drawing, shown, show)
    _depths(canvas, frame, drawing, start, height, show)
    right = start + width * scale
    if drawing.neutral_axis is not None:
        y = frame.y(drawing.neutral_axis)
        canvas.line((start - 4, y), (right + 6, y), stroke=BLUE, stroke_dasharray=NEUTRAL_AXIS)
    canvas.remarks.append(f"To scale; depths from the {_origin(drawing)}; steel spread evenly.")
    draw_stresses(canvas, drawing, display, (right + 6, frame.y(height)), height)
    canvas.legend(_legend(canvas, drawing, display, height))
    return canvas


def _origin(drawing: SectionDrawing) -> str:
    return "underside" if drawing.open_face == "top" else "top"


def _with_cover(drawing: SectionDrawing, solid: list[Block], scale: float) -> list[Block]:
    """Where the height is not known, the concrete goes on a little beyond the steel."""
    bars = [diameter for layer in drawing.steel for diameter in layer.diameters]
    cover = max(bars, default=0.0) / 2 + 7 / scale
    blocks = sorted(solid, key=lambda block: block.top)
    if drawing.open_face == "top":
        blocks[0] = replace(blocks[0], top=blocks[0].top - cover, height=blocks[0].height + cover)
    elif drawing.open_face == "bottom":
        blocks[-1] = replace(blocks[-1], height=blocks[-1].height + cover)
    return blocks


def _concrete(canvas: Canvas, frame: _Frame, drawing: SectionDrawing, solid: list[Block]) -> None:
    for block in drawing.blocks:
        if block.material == "ignored":
            canvas.box(*frame.box(block), stroke=SOFT, stroke_dasharray="2 2")
    for block in solid:
        canvas.box(*frame.box(block), fill=CONCRETE, stroke=CONCRETE, stroke_width=0.5)
    zone_ends = [(depth, 1.0) for depth in drawing.compressed_zone or ()]
    for (upper, first), (lower, second) in pairwise(drawing.stresses or zone_ends):
        for block in solid if first + second > 0 else ():
            top, bottom = max(upper, block.top), min(lower, block.top + block.height)
            if bottom > top:
                zone = replace(block, top=top, height=bottom - top)
                canvas.box(*frame.box(zone), fill=PALE_BLUE, stroke=PALE_BLUE, stroke_width=0.5)
    for block in solid:
        if block.material != "concrete":
            canvas.hatch(*frame.box(block), RUST)
            canvas.box(*frame.box(block), stroke_width=0.7)
    _outline(canvas, frame, solid, drawing.open_face)


def _outline(canvas: Canvas, frame: _Frame, solid: list[Block], open_face: str | None) -> None:
    lefts: list[Point] = []
    rights: list[Point] = []
    if any(a.top + a.height > b.top + 1e-6 * a.height for a, b in pairwise(solid)):
        for block in solid:  # they are not stacked, so they have no one outline
            canvas.box(*frame.box(block), stroke_width=1.2)
        return
    for left, top, width, height in map(frame.box, solid):
        lefts += [(left, top), (left, top + height)]
        rights += [(left + width, top), (left + width, top + height)]
    canvas.lines([lefts, rights], stroke_width=1.2)
    for face, end in (("top", 0), ("bottom", -1)):
        if face == open_face:
            canvas.line(lefts[end], rights[end], stroke=SOFT, stroke_dasharray=_DASHED)
        else:
            canvas.line(lefts[end], rights[end], stroke_width=1.2)


def _steel(canvas: Canvas, frame: _Frame, layer: SteelLayer, solid: list[Block]) -> None:
    def distance(block: Block) -> tuple[float, float]:
        return max(block.top - layer.depth, layer.depth - block.top - block.height, 0), block.width

    web = min(solid, key=lambda block: block.width)
    fits_the_web = 2 * sum(layer.diameters) < web.width
    left, _, width, _ = frame.box(web if fits_the_web else min(solid, key=distance))
    middle, y = left + width / 2, frame.y(layer.depth)
    colour = RUST if layer.loss else INK
    if layer.profile_height:
        _profile(canvas, middle, y, frame.y(layer.profile_height), width)
    elif layer.diameters and frame.y(sum(layer.diameters)) < 0.9 * width:
        sizes = sorted(layer.diameters, reverse=True)
        for index, size in enumerate(sizes[::2] + sizes[1::2][::-1]):  # the thickest outside
            x = middle + 0.94 * width * ((index + 0.5) / len(sizes) - 0.5)
            canvas.circle(x, y, max(frame.y(size) / 2, 1.4), fill=colour, stroke="none")
    elif layer.area > 0:
        band = 0.84 * width
        thickness = max(layer.area * frame.scale**2 / band, 2)
        canvas.box(
            middle - band / 2, y - thickness / 2, band, thickness, fill=colour, stroke="none"
        )


def _profile(canvas: Canvas, x: float, y: float, height: float, room: float) -> None:
    """Only its depth is known; the flanges have the proportions of a rolled joist."""
    half, thickness = min(0.23 * height, 0.4 * room), max(0.05 * height, 1.2)
    ends = (y - (height - thickness) / 2, y + (height - thickness) / 2)
    canvas.lines([[(x - half, end), (x + half, end)] for end in ends], stroke_width=thickness)
    canvas.line((x, ends[0]), (x, ends[1]), stroke_width=max(0.7 * thickness, 1))


def _widths(
    canvas: Canvas,
    frame: _Frame,
    drawing: SectionDrawing,
    solid: list[Block],
    show: Callable[[float], str],
) -> None:
    ignored = [block for block in drawing.blocks if block.material == "ignored"]
    distinct = [next(same) for _, same in groupby(solid, key=lambda block: block.width)]
    above, below = [distinct[0], *ignored], distinct[:0:-1]
    top, bottom = frame.y(solid[0].top), frame.y(solid[-1].top + solid[-1].height)
    for blocks, edge, away in ((above, top, -1), (below, bottom, 1)):
        for index, block in enumerate(blocks):
            left, _, width, _ = frame.box(block)
            is_effective = ignored and block is distinct[0] and block.top == ignored[0].top
            text = show(block.width) + (" effective" if is_effective else "")
            canvas.dimension(left, left + width, edge + away * (13 + 23 * index), edge, text)


def _depths(
    canvas: Canvas,
    frame: _Frame,
    drawing: SectionDrawing,
    left: float,
    height: float,
    show: Callable[[float], str],
) -> None:
    """Running dimensions, all from one face."""
    origin = height if drawing.open_face == "top" else 0.0
    levels = [edge for block in drawing.blocks for edge in (block.top, block.top + block.height)]
    levels += [layer.depth for layer in drawing.steel]
    depths = {show(abs(d - origin)): frame.y(d) for d in levels if abs(d - origin) > height * 1e-9}
    x, ys = left - 16, list(depths.values())
    runs = [[(x, 0.0), (x, frame.y(height))], [(x, frame.y(origin)), (left - 3, frame.y(origin))]]
    for (text, y), moved in zip(depths.items(), spread(ys), strict=True):
        runs.append([(left - 3, y), (x - 5, y), (x - 13, moved)])
        canvas.text(x - 16, moved, text, "end")
    canvas.lines(runs, stroke=SOFT, stroke_width=0.6)
    canvas.ticks((x, y) for y in ys)
    canvas.circle(x, frame.y(origin), 2.5, fill="#fff")


def _legend(
    canvas: Canvas, drawing: SectionDrawing, display: Display, height: float
) -> Iterator[tuple[Swatch, str]]:
    def patch(**style: str) -> Swatch:
        return lambda x, y: canvas.box(x, y - 5, 18, 10, **style)

    def hatched(x: float, y: float) -> None:
        canvas.hatch(x, y - 5, 18, 10, RUST)
        canvas.box(x, y - 5, 18, 10, stroke_width=0.7)

    def steel(layer: SteelLayer) -> Swatch:
        if layer.profile_height:
            return lambda x, y: _profile(canvas, x + 12, y, 12, 18)
        colour = RUST if layer.loss else INK
        if not layer.diameters:
            return lambda x, y: canvas.line((x, y), (x + 18, y), stroke=colour, stroke_width=3)
        return lambda x, y: canvas.circle(x + 13, y, 3, fill=colour, stroke="none")

    if drawing.compressed_zone or any(stress > 0 for _, stress in drawing.stresses):
        yield patch(fill=PALE_BLUE, stroke="none"), "in compression"
    for material in dict.fromkeys(block.material for block in drawing.blocks):
        if material == "ignored":
            yield patch(stroke=SOFT, stroke_dasharray="2 2"), "not counted"
        elif material != "concrete":
            yield hatched, material
    for layer in drawing.steel:
        depth = height - layer.depth if drawing.open_face == "top" else layer.depth
        area, at = measure(layer.area, AREA, display), measure(depth, LENGTH, display)
        if layer.profile_height:
            deep = measure(layer.profile_height, LENGTH, display)
            yield steel(layer), f"profile {deep} deep, {area}, centroid at {at}"
        elif layer.loss:
            bars = _bars(layer.diameters, layer.area / (1 - layer.loss)).replace(" = ", " ")
            yield steel(layer), f"{bars}corroded by {bare(layer.loss * 100)} %: {area} at {at}"
        else:
            yield steel(layer), f"{_bars(layer.diameters, layer.area)}{area} at {at}"
    if drawing.open_face:

        def edge(x: float, y: float) -> None:
            canvas.line((x, y), (x + 18, y), stroke=SOFT, stroke_dasharray=_DASHED)

        yield edge, "cover not given"


def _bars(diameters: Sequence[float], area: float) -> str:
    """`4Ø20 = `, if those bars are the whole area; a strip may hold a fraction of one."""
    if not math.isclose(sum(math.pi * size**2 / 4 for size in diameters), area, rel_tol=1e-6):
        return ""
    groups = (f"{len(list(same))}Ø{bare(size)}" for size, same in groupby(diameters))
    return " + ".join(groups) + " = " if diameters else ""
