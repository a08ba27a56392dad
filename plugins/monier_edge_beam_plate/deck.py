"""The structure and its loads as the series sees them.

x runs across from the left edge and y along from the first support; loads act downward.
"""

from typing import Literal, NamedTuple

Side = Literal["left", "right"]
SIDES: tuple[Side, Side] = ("left", "right")


class EdgeStiffness(NamedTuple):
    """The stiffness of an edge beam. All zero is a free edge."""

    axial: float = 0.0
    bending: float = 0.0  # about its own axis
    eccentricity: float = 0.0  # of that axis, below the slab's mid-plane
    torsion: float = 0.0
    lateral: float = 0.0


class Deck(NamedTuple):
    span: float
    width: float
    thickness: float
    modulus: float
    poisson: float
    left: EdgeStiffness = EdgeStiffness()
    right: EdgeStiffness = EdgeStiffness()

    @property
    def rigidity(self) -> float:
        return self.modulus * self.thickness**3 / (12 * (1 - self.poisson**2))

    def edge(self, side: Side) -> EdgeStiffness:
        return self.left if side == "left" else self.right

    def x_of(self, side: Side) -> float:
        return 0.0 if side == "left" else self.width


class Footprint(NamedTuple):
    """A pressure on a rectangle or, if it has no width, a line load on an edge."""

    left: float
    right: float
    start: float
    end: float
    intensity: float

    @property
    def per_length(self) -> float:
        return self.intensity * ((self.right - self.left) or 1.0)

    @property
    def force(self) -> float:
        return self.per_length * (self.end - self.start)

    def moved(self, across: float, along: float, span: float) -> "Footprint":
        """What lies beyond a support is cut off."""
        start, end = (min(max(y + along, 0.0), span) for y in (self.start, self.end))
        return Footprint(self.left + across, self.right + across, start, end, self.intensity)

    def turned(self) -> "Footprint":
        return Footprint(-self.right, -self.left, -self.end, -self.start, self.intensity)


Footprints = tuple[Footprint, ...]


class WheelGroup(NamedTuple):
    wheels: Footprints  # about the vehicle's own origin
    left: float  # the wheels stay between these two
    right: float

    def facing(self, direction: int) -> Footprints:
        """The wheels; in direction 1 with the vehicle turned round."""
        return tuple(each.turned() for each in self.wheels) if direction else self.wheels


class DeckLoading(NamedTuple):
    permanent: Footprints = ()
    variable: tuple[Footprints, ...] = ()  # each may be absent
    vehicle: WheelGroup | None = None

    @property
    def fixed(self) -> Footprints:
        return sum(self.variable, self.permanent)

    @property
    def footprints(self) -> Footprints:
        return self.fixed + (self.vehicle.wheels if self.vehicle else ())

    def least_size(self, deck: Deck) -> float:
        """The shortest length that the series must resolve."""
        sides = [(each.right - each.left, each.end - each.start) for each in self.footprints]
        return min(deck.span, deck.width, *(size for pair in sides for size in pair if size))
