"""What a method wants drawn, as plain data in N and mm. The reports decide how it looks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from monier.calc.outline_drawing import OutlineDrawing
from monier.calc.strain_drawing import StrainDrawing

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
    """A layer of bars, or a steel profile, in the drawing of a section."""

    depth: float  # of the centroid, from the top
    area: float
    stress: float | None = None  # tension positive; for a profile, at its most stressed fibre
    diameters: Sequence[float] = ()  # one per bar, where the bars are known
    profile_height: float = 0.0  # over zero for an embedded I-section
    loss: float = 0.0  # the share that corrosion has taken; `area` is what is left


@dataclass(frozen=True)
class SectionDrawing:
    """A drawing of a layered section, with its steel and its stresses."""

    title: str
    blocks: Sequence[Block]
    steel: Sequence[SteelLayer]
    neutral_axis: float | None = None  # from the top
    stresses: Sequence[Point] = ()  # (depth, compression) from the top down
    open_face: Literal["top", "bottom"] | None = None  # the height is not known beyond the steel
    compressed_zone: Point | None = None  # between two depths, where no stresses are given


@dataclass(frozen=True)
class Axis:
    """An axis of a chart, with the kind of quantity along it."""

    label: str
    kind: object  # Length, Moment, ...
    is_station: bool = False  # places along a member are in metres or feet


@dataclass(frozen=True)
class Series:
    """One curve of a chart."""

    label: str
    points: Sequence[Point]
    style: Literal["line", "filled", "markers", "limit"] = "line"  # NaN interrupts a limit


@dataclass(frozen=True)
class Chart:
    """A drawing of curves over one pair of axes."""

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
    """Values on a grid, to draw as contours in a plan."""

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


@dataclass(frozen=True)
class DrawnLoad:
    """A line load or, if it has no length, a force. Downward is positive."""

    start: float
    end: float
    size: float
    is_variable: bool = False


@dataclass(frozen=True)
class BarRun:
    start: float
    end: float
    depth: float
    area: float


@dataclass(frozen=True)
class WebRun:
    start: float
    end: float
    spacing: float
    angle: float
    area: float


@dataclass(frozen=True)
class Elevation:
    """A member from the side. Without a height it is drawn as a line."""

    title: str
    supports: Sequence[tuple[float, str]]  # pinned, fixed or free, from one end to the other
    loads: Sequence[DrawnLoad] = ()
    marks: Sequence[tuple[float, str]] = ()
    height: float = 0.0
    bars: Sequence[BarRun] = ()
    web_steel: Sequence[WebRun] = ()


Drawing = SectionDrawing | Chart | Plan | OutlineDrawing | Elevation | StrainDrawing
