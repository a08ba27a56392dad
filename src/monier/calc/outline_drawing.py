"""A section of any outline, for the reports to draw."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class OutlineDrawing:
    """Places are (x, y), with y upwards, from the point that the moments are about."""

    title: str
    outline: Sequence[tuple[float, float]]
    holes: Sequence[Sequence[tuple[float, float]]] = ()
    bars: Sequence[tuple[float, float, float, float]] = ()  # x, y, area, and stress as a tension
    # The concrete's compression at the origin, and how it grows with x and with y.
    stress_plane: tuple[float, float, float] = (0.0, 0.0, 0.0)
    peak_stress: float = 0.0
    losses: Sequence[float] = ()  # of each bar, the share that corrosion has taken
