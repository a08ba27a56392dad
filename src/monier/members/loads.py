"""The keys of the loads on a beam."""

from collections.abc import Iterator
from typing import Literal

from monier.calc.inputs import Problem, inputs, key
from monier.members.extent import Extent
from monier.units.dimensions import Force, Length, LineLoad, Pressure, Ratio, UnitWeight

MOST_AXLES, MOST_VARYING_SPACINGS = 100, 3


@inputs
class _LoadOnBeam:
    variable: bool = key(
        "Whether it acts only where it does harm, and the rating factor multiplies it",
        default=False,
    )
    factor: Ratio = key("Multiplies the load", default=1.0, usual=(0.02, 5))


@inputs
class SpreadLoad(Extent, _LoadOnBeam):
    from_: Length | None = key(
        "Where it starts; default: at the left end", default=None, sign="non-negative"
    )
    to: Length | None = key("Where it ends; default: at the right end", default=None)


@inputs
class LineLoadOnBeam(SpreadLoad):
    type: Literal["line"]
    intensity: LineLoad = key("Load per length, downward", sign="any")


@inputs
class AreaLoad(SpreadLoad):
    type: Literal["area"]
    pressure: Pressure = key("Load per area, downward", sign="any")
    width: Length | None = key(
        "Of the floor that this member carries; for a slab, by default that of its strip",
        default=None,
        usual=("10 cm", "30 m"),
    )


@inputs
class BeamSelfWeight(_LoadOnBeam):
    type: Literal["self-weight"]
    unit_weight: UnitWeight = key(
        "Of the concrete with its steel; the whole flange counts", usual=("10 kN/m3", "40 kN/m3")
    )

    def problems(self) -> Iterator[Problem]:
        if self.variable:
            yield "variable", "self-weight is permanent; leave this key out"


@inputs
class PointLoad(_LoadOnBeam):
    type: Literal["point"]
    force: Force = key("Downward", sign="any")
    at: Length = key("Distance from the left end", sign="non-negative")


@inputs
class Range:
    min: Length = key("The least")
    max: Length = key("The greatest")

    def problems(self) -> Iterator[Problem]:
        if self.max < self.min:
            yield "max", "it must not be less than min"


@inputs
class AxleTrain(_LoadOnBeam):
    type: Literal["axles"]
    forces: tuple[Force, ...] = key("Load of each axle")
    spacings: tuple[Length | Range, ...] = key(
        "Distances between the axles; one that varies is {min: 4.3 m, max: 9 m}", default=()
    )

    @property
    def gaps(self) -> tuple[tuple[float, float], ...]:
        return tuple((s.min, s.max) if isinstance(s, Range) else (s, s) for s in self.spacings)

    def problems(self) -> Iterator[Problem]:
        return axle_problems(len(self.forces), self.gaps)


def axle_problems(count: int, gaps: tuple[tuple[float, float], ...]) -> Iterator[Problem]:
    if not 1 <= count <= MOST_AXLES:
        yield "forces", f"a train has from 1 to {MOST_AXLES} axles"
    elif len(gaps) != count - 1:
        yield "spacings", f"{count} axles need {count - 1} spacings"
    elif sum(low < high for low, high in gaps) > MOST_VARYING_SPACINGS:
        yield "spacings", f"at most {MOST_VARYING_SPACINGS} spacings may vary"


@inputs
class VehicleLoad(_LoadOnBeam):
    type: Literal["vehicle"]
    name: tuple[str, ...] = key(
        "A bundled vehicle (see `monier vehicles`) or the path of a file; of several, each is "
        "rated on its own"
    )
    share: Ratio | None = key(
        "The part of one whole vehicle or lane that this member carries",
        default=None,
        usual=(0.02, 2),
    )
    impact: Ratio | None = key(
        "The fraction that is added for impact", default=None, sign="non-negative", usual=(0, 1)
    )
    variable: bool = key("A vehicle is always variable", default=True)

    def problems(self) -> Iterator[Problem]:
        if not self.name:
            yield "name", "give at least one vehicle"
        if not self.variable:
            yield "variable", "a vehicle is always variable; leave this key out"


BeamLoad = LineLoadOnBeam | PointLoad | AxleTrain | AreaLoad | BeamSelfWeight | VehicleLoad
