"""What a method wants drawn, as plain data in N and mm. The reports decide how it looks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from monier.calc.outline_drawing import OutlineDrawing

Point = tuple[float, float]


@dataclass(frozen=True)
class Block:
    """A rectangle of a cross-section; `left` is measured from the axis of the web."""

    left: float
    top: float
    width: float
    height: float
    material: str = "concrete"  # or clinker; "ignored" is concrete that is not counted


@dataclass(frozen=True)
class SteelLayer:
    depth: float  # of the centroid, from the top
    area: float
    stress: float | None = None  # tension positive; for a profile, at its most stressed fibre
    diameters: Sequence[float] = ()  # one per bar, where the bars are known
    profile_height: float = 0.0  # over zero for an embedded I-section


@dataclass(frozen=True)
class SectionDrawing:
    title: str
    blocks: Sequence[Block]
    steel: Sequence[SteelLayer]
    neutral_axis: float | None = None  # from the top
    stresses: Sequence[Point] = ()  # (depth, compression) from the top down
    open_face: Literal["top", "bottom"] | None = None  # the height is not known beyond the steel


@dataclass(frozen=True)
class Axis:
    label: str
    kind: object  # Length, Moment, ...


@dataclass(frozen=True)
class Series:
    label: str
    points: Sequence[Point]
    style: Literal["line", "filled", "markers"] = "line"


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    downward: bool = False  # positive values hang below the axis, as moments do
    marks: Sequence[tuple[float, str]] = ()  # labelled places on the x axis


@dataclass(frozen=True)
class Patch:
    """A labelled rectangle on a plan, by its centre."""

    x: float
    y: float
    width: float
    length: float
    label: str = ""
    role: Literal["load", "beam"] = "load"


@dataclass(frozen=True)
class Contours:
    axis: Axis
    x: Sequence[float]
    y: Sequence[float]
    values: Sequence[Sequence[float]]  # values[i][j] lies at x[i], y[j]


@dataclass(frozen=True)
class Plan:
    """A deck from above: x runs across its width, y along its length between two supports."""

    title: str
    width: float
    length: float
    patches: Sequence[Patch] = ()
    contours: Contours | None = None


Drawing = SectionDrawing | Chart | Plan | OutlineDrawing
