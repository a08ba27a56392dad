"""The stress diagram that stands beside a section."""

from collections.abc import Callable, Sequence

from monier.calc.drawings import Point, SectionDrawing, SteelLayer
from monier.reports.svg.canvas import BLUE, INK, PALE_BLUE, SOFT, Canvas, spread
from monier.reports.svg.numbers import measure
from monier.units.dimensions import LENGTH, STRESS
from monier.units.display import Display

NEUTRAL_AXIS = "9 2.5 1.5 2.5"  # its dashes
_AXIS, _ARROW, _BLOCK, _LABELS = 532.0, 42.0, 56.0, 612.0
_LEAST_HEIGHT = 110.0


Label = tuple[Point, str, str]  # where it points, its text and its colour


def draw_stresses(
    canvas: Canvas, drawing: SectionDrawing, display: Display, corner: Point, height: float
) -> None:
    """`corner` is the lower right one of the section on the sheet; `height` is its own, in mm."""
    stressed = [layer for layer in drawing.steel if layer.stress is not None]
    if not stressed and not drawing.stresses:
        return
    edge, drawn = corner
    tall = max(drawn, _LEAST_HEIGHT)

    def level(depth: float) -> float:
        return (drawn - tall) / 2 + depth / height * tall

    def projection(depth: float) -> list[Point]:
        y, turn = depth / height * drawn, _AXIS - _ARROW - 6
        return [(edge, y), (turn - 30, y), (turn, level(depth)), (_AXIS, level(depth))]

    depths = {0.0, height, *(_fibre(drawing, layer, height) for layer in stressed)}
    canvas.lines(map(projection, sorted(depths)), stroke="#b4bac2", stroke_width=0.6)
    labels = _concrete(canvas, drawing, display, level)
    if (axis := drawing.neutral_axis) is not None:
        canvas.line(*projection(axis), stroke=BLUE, stroke_dasharray=NEUTRAL_AXIS)
        x = height - axis if _is_compressed_below(drawing, height) else axis
        labels.append(((_AXIS, level(axis)), f"x = {measure(x, LENGTH, display)}", BLUE))
    canvas.line((_AXIS, level(0)), (_AXIS, level(height)))
    greatest = max((abs(layer.stress or 0) for layer in stressed), default=0.0)
    for layer in stressed:
        stress, y = layer.stress or 0.0, level(_fibre(drawing, layer, height))
        tip = _AXIS - _ARROW * stress / (greatest or 1)
        _arrow(canvas, tip, y)
        text = f"steel {'+' if stress > 0 else ''}{measure(stress, STRESS, display)}"
        labels.append(((max(tip, _AXIS), y), text, INK))
    write_labels(canvas, labels, _LABELS)
    enlarged = ", depth enlarged" if tall > drawn else ""
    canvas.remarks.append(f"Stresses: tension positive, steel to its own scale{enlarged}.")


def write_labels(canvas: Canvas, labels: Sequence[Label], column: float) -> None:
    """In a column, each with a dotted line to its point."""
    for (at, text, colour), y in zip(labels, spread([at[1] for at, _, _ in labels]), strict=True):
        leader = (at[0] + 3, at[1]), (column - 18, at[1]), (column - 4, y)
        canvas.line(*leader, stroke=SOFT, stroke_width=0.6, stroke_dasharray="1 2")
        canvas.text(column, y, text, colour=colour)


def _is_compressed_below(drawing: SectionDrawing, height: float) -> bool:
    return bool(drawing.stresses) and drawing.stresses[0][0] > height * 1e-9


def _fibre(drawing: SectionDrawing, layer: SteelLayer, height: float) -> float:
    """The depth of a layer's stress: for a profile, its edge farthest from the neutral axis."""
    axis = height / 2 if drawing.neutral_axis is None else drawing.neutral_axis
    return layer.depth + layer.profile_height / 2 * (1 if layer.depth >= axis else -1)


def _concrete(
    canvas: Canvas, drawing: SectionDrawing, display: Display, level: Callable[[float], float]
) -> list[Label]:
    points = drawing.stresses
    greatest = max((stress for _, stress in points), default=0.0)
    if greatest <= 0:
        return []
    outline = [(_AXIS + _BLOCK * stress / greatest, level(depth)) for depth, stress in points]
    ends = (_AXIS, outline[-1][1]), (_AXIS, outline[0][1])
    canvas.polygon(*outline, *ends, fill=PALE_BLUE, stroke=BLUE)
    labels: list[Label] = []
    for index, (depth, stress) in enumerate(points):
        twins = [other for at, other in points if at == depth]
        is_kink_only = len(twins) > 1 and max(twins) - min(twins) < greatest * 1e-6
        if stress > greatest * 1e-6 and not is_kink_only:
            # The point belongs to the material between it and its neighbour at another depth.
            below = points[min(index + 1, len(points) - 1)][0]
            inside = (depth + (below if below > depth else points[index - 1][0])) / 2
            text = f"{_material(drawing, inside)} {measure(-stress, STRESS, display)}"
            labels.append((outline[index], text, BLUE))
    return labels


def _material(drawing: SectionDrawing, depth: float) -> str:
    there = [block for block in drawing.blocks if 0 <= depth - block.top <= block.height]
    return next((block.material for block in there if block.material != "ignored"), "concrete")


def _arrow(canvas: Canvas, tip: float, y: float) -> None:
    head = max(min(_AXIS - tip, 7), -7)
    canvas.line((_AXIS, y), (tip + head, y), stroke_width=1.8)
    canvas.polygon((tip, y), (tip + head, y - 3), (tip + head, y + 3), fill=INK, stroke="none")
