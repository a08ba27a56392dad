"""A vehicle as data, in N and mm."""

from typing import NamedTuple


class Pattern(NamedTuple):
    """One way in which a vehicle loads its lane: axles or tracks, a lane load, or both."""

    name: str = ""
    forces: tuple[float, ...] = ()  # of whole axles, front first
    spacings: tuple[tuple[float, float], ...] = ()  # the least and the greatest of each
    track_length: float = 0.0  # over which each force is spread
    trailing_load: float = 0.0
    trailing_gap: float = 0.0
    following_gap: float = 0.0  # the least, if a second vehicle follows
    lane_load: float = 0.0  # it lies only where it does harm
    moment_force: float = 0.0  # these go with the lane load
    shear_force: float = 0.0
    second_force: bool = False  # for hogging, in another span
    hogging_only: bool = False

    def times(self, of_axles: float, of_lane: float) -> "Pattern":
        return self._replace(
            forces=tuple(force * of_axles for force in self.forces),
            trailing_load=self.trailing_load * of_axles,
            lane_load=self.lane_load * of_lane,
            moment_force=self.moment_force * of_lane,
            shear_force=self.shear_force * of_lane,
        )


class Vehicle(NamedTuple):
    """A vehicle or traffic load, as the patterns of load that it can make."""

    name: str
    title: str
    source: str
    status: str
    patterns: tuple[Pattern, ...]  # whichever is worse
    weight: float  # which the rating factor multiplies to give the rated load
    note: str = ""
    group: str | None = None  # by which a pack chooses its rules
    impact: float | None = None  # where it is part of the load model
    lane_has_impact: bool = True
    gauge: float | None = None
    tyre_width: float | None = None
    tyre_length: float | None = None
    lane_width: float | None = None

    def patterns_times(self, factor: float, impact: float) -> tuple[Pattern, ...]:
        """Its patterns times a factor, with the fraction `impact` added where that applies."""
        of_axles = factor * (1 + impact)
        of_lane = of_axles if self.lane_has_impact else factor
        return tuple(pattern.times(of_axles, of_lane) for pattern in self.patterns)
