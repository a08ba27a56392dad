"""The part of a member that something lies on."""

from monier.calc.inputs import inputs, key
from monier.units.dimensions import Length


@inputs
class Extent:
    from_: Length | None = key(
        "Where it starts, from the left end; a bar is anchored there",
        default=None,
        sign="non-negative",
    )
    to: Length | None = key("Where it ends; a bar is anchored there", default=None)
