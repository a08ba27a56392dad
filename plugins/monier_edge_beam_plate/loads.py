"""The keys of the loads."""

from collections.abc import Iterator
from typing import Literal

from monier.plugin import Force, Length, LineLoad, Pressure, Problem, Ratio, UnitWeight, inputs, key
from monier_edge_beam_plate.deck import Footprint, Side

_MOST_WHEELS = 40
UNIT_WEIGHT = ("10 kN/m3", "90 kN/m3")


@inputs
class _LoadOnDeck:
    variable: bool = key("Whether it may be absent, and is multiplied in rating", default=False)


@inputs
class Uniform(_LoadOnDeck):
    type: Literal["uniform"]
    pressure: Pressure = key("On the whole slab, downward", sign="any")


@inputs
class LineLoadOnEdge(_LoadOnDeck):
    type: Literal["line"]
    side: Side = key("The edge that it lies on, over the whole length")
    intensity: LineLoad = key("Load per length, downward", sign="any")


@inputs
class DeckSelfWeight(_LoadOnDeck):
    type: Literal["self-weight"]
    unit_weight: UnitWeight = key("Of the slab and of rectangular beams", usual=UNIT_WEIGHT)


@inputs
class Wheel:
    force: Force = key("Downward")
    x: Length = key("Its centre across the vehicle, from any origin", sign="any")
    y: Length = key("Its centre along the vehicle, from any origin", sign="any")
    width: Length = key("Across, spread to the slab's mid-plane", minimum="1 mm")
    length: Length = key("Along, spread to the slab's mid-plane", minimum="1 mm")

    @property
    def footprint(self) -> Footprint:
        x, y, across, along = self.x, self.y, self.width / 2, self.length / 2
        pressure = self.force / (self.width * self.length)
        return Footprint(x - across, x + across, y - along, y + along, pressure)


@inputs
class PatchLoad(Wheel, _LoadOnDeck):
    type: Literal["patch"]
    force: Force = key("Downward", sign="any")
    x: Length = key("Its centre, from the left edge")
    y: Length = key("Its centre, from the first support")


@inputs
class MovingVehicle(_LoadOnDeck):
    type: Literal["vehicle"]
    wheels: tuple[Wheel, ...] = key("Patches that move together, in both directions", default=())
    name: tuple[str, ...] = key(
        "Instead: a bundled vehicle or the path of a file, which is always variable; of several, "
        "each is rated on its own",
        default=(),
    )
    impact: Ratio | None = key(
        "With name: the fraction added for impact", default=None, sign="non-negative", usual=(0, 1)
    )
    spread: Length = key(
        "With name: added on each side of a tyre, to reach the slab's mid-plane; default 0",
        default=0.0,
        sign="non-negative",
    )
    left_clearance: Length = key(
        "From the left edge to the nearest that a wheel's patch may come; default 0",
        default=0.0,
        sign="non-negative",
    )
    right_clearance: Length = key(
        "The same, from the right edge; default 0", default=0.0, sign="non-negative"
    )

    @property
    def breadth(self) -> float:
        prints = [wheel.footprint for wheel in self.wheels]
        return max(each.right for each in prints) - min(each.left for each in prints)

    def problems(self) -> Iterator[Problem]:
        if self.name:
            if self.wheels:
                yield "wheels", "give either wheels or name, not both"
            return
        if not 1 <= len(self.wheels) <= _MOST_WHEELS:
            yield "wheels", f"a vehicle has from 1 to {_MOST_WHEELS} wheels, or else a name"
        if self.impact is not None:
            yield "impact", "this key goes with name; include it in the forces of the wheels"
        if self.spread:
            yield "spread", "this key goes with name; include it in the sizes of the wheels"


PlateLoad = Uniform | PatchLoad | LineLoadOnEdge | DeckSelfWeight | MovingVehicle
