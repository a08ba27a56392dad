"""The part of a member that something lies on."""

import math
from collections.abc import Iterator

from monier.calc.inputs import Problem, inputs, key
from monier.units.dimensions import Length


@inputs
class Extent:
    from_: Length | None = key(
        "From the left end of the member to where it starts, fully anchored",
        default=None,
        sign="non-negative",
    )
    to: Length | None = key(
        "From the left end of the member to where it ends, fully anchored", default=None
    )

    @property
    def is_partial(self) -> bool:
        """Whether it has a `from` or a `to`."""
        return self.from_ is not None or self.to is not None

    def covers(self, place: float) -> bool:
        """Whether it is there at this place along the member. Its ends do not count."""
        start = -math.inf if self.from_ is None else self.from_
        return start < place < (math.inf if self.to is None else self.to)

    def problems(self) -> Iterator[Problem]:
        if self.to is not None and self.from_ is not None and self.to <= self.from_:
            yield "to", "it must be greater than from; both are measured from the left end"
