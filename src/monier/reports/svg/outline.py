"""Draws a section of any outline."""

from monier.calc.outline_drawing import OutlineDrawing
from monier.reports.svg.canvas import Canvas
from monier.units.display import Display


def draw_outline(drawing: OutlineDrawing, display: Display) -> Canvas:
    return Canvas()
