"""Turns what a method describes into SVG, for the HTML and the PDF report alike."""

from typing import NamedTuple

from monier.calc.drawings import Chart, Drawing, Elevation, SectionDrawing
from monier.calc.outline_drawing import OutlineDrawing
from monier.calc.strain_drawing import StrainDrawing
from monier.reports.phrases import printable
from monier.reports.svg.canvas import PAGE_WIDTH, Canvas
from monier.reports.svg.chart import draw_chart
from monier.reports.svg.elevation import draw_elevation
from monier.reports.svg.outline import draw_outline
from monier.reports.svg.plan import draw_plan
from monier.reports.svg.section import draw_section
from monier.reports.svg.strains import draw_strains
from monier.units.display import Display


class Drawn(NamedTuple):
    caption: str
    svg: str
    share: float  # of the width of the page


def draw(drawing: Drawing, display: Display) -> Drawn:
    try:
        canvas = _canvas(drawing, display)
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        # A plugin's faulty description must not cost the reader the whole report.
        canvas = Canvas()
        canvas.remarks.append(f"This could not be drawn from what the method gave: {error}.")
    caption = printable(" ".join([drawing.title.rstrip(".") + ".", *canvas.remarks]))
    return Drawn(caption, canvas.svg(drawing.title), canvas.width / PAGE_WIDTH)


def _canvas(drawing: Drawing, display: Display) -> Canvas:
    if isinstance(drawing, SectionDrawing):
        return draw_section(drawing, display)
    if isinstance(drawing, Chart):
        return draw_chart(drawing, display)
    if isinstance(drawing, Elevation):
        return draw_elevation(drawing, display)
    if isinstance(drawing, OutlineDrawing):
        return draw_outline(drawing, display)
    if isinstance(drawing, StrainDrawing):
        return draw_strains(drawing, display)
    return draw_plan(drawing, display)
