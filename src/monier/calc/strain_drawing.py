"""Strains and stresses over the depth of a section, for the reports to draw."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class StrainDrawing:
    """Depths are from the top. Strains, and the stresses of the steel, are positive in tension."""

    title: str
    height: float
    strains: tuple[float, float]  # at the top and at the bottom
    stresses: Sequence[tuple[float, float]]  # depth and compression, from the compressed face
    bars: Sequence[tuple[float, float, float]]  # depth, strain and stress
