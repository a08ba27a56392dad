"""The plane of strain over the depth of a section, and beside it the stresses that it causes."""

from collections.abc import Sequence

from monier.calc.strain_drawing import StrainDrawing
from monier.reports.svg.canvas import BLUE, CONCRETE, INK, PALE_BLUE, SOFT, Canvas
from monier.reports.svg.numbers import bare, measure
from monier.reports.svg.stresses import NEUTRAL_AXIS, Label, write_labels
from monier.units.dimensions import LENGTH, STRESS
from monier.units.display import Display

_TALL = 170.0
_STRAIN_LEFT, _STRAIN_WIDTH, _STRAIN_LABELS = 60.0, 150.0, 236.0
_AXIS, _ARROW, _BLOCK, _STRESS_LABELS = 470.0, 70.0, 80.0, 590.0
_MOST_LABELLED = 5

_BarLevels = Sequence[tuple[float, float, float]]


def draw_strains(drawing: StrainDrawing, display: Display) -> Canvas:
    canvas = Canvas()
    bars = sorted((_level(drawing, depth), *rest) for depth, *rest in drawing.bars)
    rows = [(y, strain, stress) for y, strain, stress in bars]
    labelled = rows if len(rows) <= _MOST_LABELLED else [rows[0], rows[-1]]
    _strains(canvas, drawing, display, labelled)
    _stresses(canvas, drawing, display, rows, labelled)
    canvas.remarks.append("Tension is positive; the steel's stresses have a scale of their own.")
    return canvas


def _level(drawing: StrainDrawing, depth: float) -> float:
    return depth / drawing.height * _TALL


def _strains(canvas: Canvas, drawing: StrainDrawing, display: Display, bars: _BarLevels) -> None:
    top, bottom = drawing.strains
    stretch = max(top, bottom, 0.0)
    scale = _STRAIN_WIDTH / (stretch - min(top, bottom, 0.0))
    zero = _STRAIN_LEFT + stretch * scale
    ends = (zero - top * scale, 0.0), (zero - bottom * scale, _TALL)
    canvas.text(_STRAIN_LEFT + _STRAIN_WIDTH / 2, -18, "strain", "middle", SOFT)
    canvas.polygon((zero, 0.0), *ends, (zero, _TALL), fill=CONCRETE, stroke=INK)
    face, strain = (ends[0], top) if top <= bottom else (ends[1], bottom)
    labels = [(face, f"concrete {_per_mille(strain)}", BLUE)]
    for y, strain, _ in bars:
        canvas.line((zero, y), (zero - strain * scale, y), stroke_width=1.8)
        labels.append(((max(zero, zero - strain * scale), y), f"steel {_per_mille(strain)}", INK))
    if top * bottom < 0:
        y, x = _TALL * top / (top - bottom), drawing.height * min(top, bottom) / -abs(top - bottom)
        for start, end in ((_STRAIN_LEFT - 10, zero), (_AXIS - _ARROW, _AXIS + _BLOCK)):
            canvas.line((start, y), (end, y), stroke=BLUE, stroke_dasharray=NEUTRAL_AXIS)
        labels.append(((zero, y), f"x = {measure(x, LENGTH, display)}", BLUE))
    write_labels(canvas, labels, _STRAIN_LABELS)


def _per_mille(strain: float) -> str:
    return f"{'+' if strain > 0 else ''}{bare(round(strain * 1000, 2))} ‰"


def _stresses(
    canvas: Canvas, drawing: StrainDrawing, display: Display, bars: _BarLevels, labelled: _BarLevels
) -> None:
    canvas.text(_AXIS, -18, "stress", "middle", SOFT)
    labels: list[Label] = []
    if (peak := max((stress for _, stress in drawing.stresses), default=0.0)) > 0:
        block = [(_AXIS + _BLOCK * s / peak, _level(drawing, d)) for d, s in drawing.stresses]
        feet = (_AXIS, block[-1][1]), (_AXIS, block[0][1])
        canvas.polygon(*block, *feet, fill=PALE_BLUE, stroke=BLUE)
        labels.append((block[0], f"concrete {measure(-peak, STRESS, display)}", BLUE))
    canvas.line((_AXIS, 0.0), (_AXIS, _TALL))
    greatest = max((abs(stress) for _, _, stress in bars), default=0.0) or 1.0
    for y, _, stress in bars:
        canvas.line((_AXIS, y), (_AXIS - _ARROW * stress / greatest, y), stroke_width=1.8)
    for y, _, stress in labelled:
        text = f"steel {'+' if stress > 0 else ''}{measure(stress, STRESS, display)}"
        labels.append(((max(_AXIS, _AXIS - _ARROW * stress / greatest), y), text, INK))
    write_labels(canvas, labels, _STRESS_LABELS)
