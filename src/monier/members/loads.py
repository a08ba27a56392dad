"""The keys of the loads on a beam."""

from collections.abc import Iterator
from typing import Literal

from monier.calc.inputs import Problem, inputs, key
from monier.units.dimensions import Force, Length, LineLoad

_MOST_AXLES = 100


@inputs
class _Load:
    variable: bool = key("Whether the rating factor multiplies it", default=False)


@inputs
class LineLoadOnBeam(_Load):
    type: Literal["line"]
    intensity: LineLoad = key("Load per length, on every span, downward", sign="any")


@inputs
class PointLoad(_Load):
    type: Literal["point"]
    force: Force = key("Downward", sign="any")
    at: Length = key("Distance from the first support", sign="non-negative")


@inputs
class AxleTrain(_Load):
    type: Literal["axles"]
    forces: tuple[Force, ...] = key("Load of each axle")
    spacings: tuple[Length, ...] = key("Distances between the axles", default=())

    def problems(self) -> Iterator[Problem]:
        if not 1 <= len(self.forces) <= _MOST_AXLES:
            yield "forces", f"a train has from 1 to {_MOST_AXLES} axles"
        elif len(self.spacings) != len(self.forces) - 1:
            yield "spacings", f"{len(self.forces)} axles need {len(self.forces) - 1} spacings"


BeamLoad = LineLoadOnBeam | PointLoad | AxleTrain
