"""A section of any outline, for the reports to draw."""

from dataclasses import dataclass


@dataclass(frozen=True)
class OutlineDrawing:
    title: str
