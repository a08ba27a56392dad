"""The cracked elastic state of any outline, under an axial force and two moments.

The state is the minimum of a convex energy, so Newton's method reaches it from any start if no
step may raise that energy. It ends on the forces that are out of balance, relative to those
applied, and never on the size of a step.
"""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from monier.calc.drawings import Point
from monier.mechanics.outline.region import AreaMoments, Plane
from monier.mechanics.outline.section import CrossSection
from monier.mechanics.section import Moduli, NoEquilibriumError

_Triple = tuple[float, float, float]  # goes with 1, x and y
_PRECISION = 1e-12
# Where only a sliver is compressed, round-off may end all progress sooner. Then this will do.
_LEAST_PRECISION = 1e-7
_MOST_STEPS, _MOST_HALVINGS, _MOST_STALLS = 300, 80, 5
_NOISE = 1e-10  # of the greatest stress


class Forces(NamedTuple):
    """About the gross centroid. `moment_x` compresses the top, `moment_y` the right."""

    axial_force: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0

    @property
    def moment(self) -> float:
        """The size of the resultant moment."""
        return math.hypot(self.moment_x, self.moment_y)

    @property
    def direction(self) -> Point:
        """The unit vector towards the side that the moments compress; upwards without any."""
        return Plane(0.0, self.moment_y, self.moment_x).direction

    def times(self, on_force: float, on_moments: float) -> "Forces":
        """With one factor on the axial force, and one on both moments."""
        return Forces(self[0] * on_force, self[1] * on_moments, self[2] * on_moments)


class OutlineState(NamedTuple):
    """The stresses that `solve_outline` has found."""

    plane: Plane  # the stress that concrete has, or would have if it took tension
    peak: Point  # where that is greatest
    bar_stresses: Sequence[float]  # tension is positive
    regime: Literal["compressed", "cracked", "tension"]
    residual: float  # the forces out of balance, over those applied

    @property
    def concrete_stress(self) -> float:
        """The greatest compression in the concrete."""
        return 0.0 if self.regime == "tension" else self.plane.at(self.peak)

    @property
    def stresses(self) -> dict[str, float]:
        """The greatest of each kind that there is, by the name of its value."""
        stresses = {"concrete_stress": self.concrete_stress}
        if (tension := max(self.bar_stresses, default=0.0)) > 0:
            stresses["steel_stress"] = tension
        if (compression := -min(self.bar_stresses, default=0.0)) > 0:
            stresses["compression_steel_stress"] = compression
        return stresses


class _Estimate(NamedTuple):
    plane: Plane
    stiffness: AreaMoments
    unbalanced: _Triple
    energy: float


def solve_outline(section: CrossSection, moduli: Moduli, forces: Forces) -> OutlineState:
    """Raises NoEquilibriumError rather than give a state that is out of balance."""
    load = forces.axial_force, forces.moment_y, forces.moment_x
    applied = _magnitude(load, section.size)
    if not applied:
        return _state(section, moduli, Plane(0.0, 0.0, 0.0), 0.0)
    _require_equilibrium(section, forces)
    load = load[0] / applied, load[1] / applied, load[2] / applied
    if load[0] < 0:
        start = Plane(load[0] / (moduli.tension * section.steel_area), 0.0, 0.0)
    else:
        start = Plane(*_step(section, section.uncracked(moduli.compression_area), load))
    estimate = _estimate(section, moduli, load, start)
    residual, stalls = math.inf, 0
    for _ in range(_MOST_STEPS):
        before, residual = residual, _magnitude(estimate.unbalanced, section.size)
        stalls += before <= residual <= _LEAST_PRECISION
        if residual <= (_PRECISION if stalls < _MOST_STALLS else _LEAST_PRECISION):
            plane = Plane(*[term * applied for term in estimate.plane])
            return _state(section, moduli, plane, residual)
        estimate = _improved(section, moduli, load, estimate)
    raise NoEquilibriumError(
        "there is no equilibrium: the compressed concrete shrinks to nothing at the edge"
    )


def _require_equilibrium(section: CrossSection, forces: Forces) -> None:
    """With one bar inside the concrete there is always a state, however high its stresses."""
    if section.bars:
        return
    force, moment_x, moment_y = forces
    if force <= 0:
        raise NoEquilibriumError("there is no equilibrium: without bars it needs a compression")
    if not section.concrete.edge.surrounds((moment_y / force, moment_x / force)):
        raise NoEquilibriumError(
            "there is no equilibrium: the force acts outside the section, which has no bars"
        )


def _magnitude(forces: _Triple, size: float) -> float:
    return math.hypot(forces[0], forces[1] / size, forces[2] / size)


def _estimate(section: CrossSection, moduli: Moduli, load: _Triple, plane: Plane) -> _Estimate:
    a, b, c = plane
    pulled, pushed, _ = moduli
    factors = [pushed if a + b * x + c * y > 0 else pulled for x, y, _, _ in section.bars]
    stiffness = section.with_steel(section.concrete.compressed_moments(plane), factors)
    area, x, y, xx, xy, yy = stiffness
    force = load[0] - (a * area + b * x + c * y)
    along_x = load[1] - (a * x + b * xx + c * xy)
    along_y = load[2] - (a * y + b * xy + c * yy)
    energy = -(a * (load[0] + force) + b * (load[1] + along_x) + c * (load[2] + along_y)) / 2
    return _Estimate(plane, stiffness, (force, along_x, along_y), energy)


def _step(section: CrossSection, stiffness: AreaMoments, forces: _Triple) -> _Triple:
    """The plane that balances the forces on this stiffness."""
    area, x, y, xx, xy, yy = stiffness
    xx, xy, yy = xx - x * x / area, xy - x * y / area, yy - y * y / area  # about its centroid
    if xx * yy - xy * xy <= 1e-14 * (xx + yy) * area * section.size**2 or xx + yy <= 0:
        # Bars in one line resist no turn about it, until some concrete is compressed.
        spring = 1e-13 * area * section.size**2
        xx, yy = abs(xx) + spring, abs(yy) + spring
    force, determinant = forces[0], xx * yy - xy * xy
    along_x, along_y = forces[1] - force * x / area, forces[2] - force * y / area
    slope_x = (yy * along_x - xy * along_y) / determinant
    slope_y = (xx * along_y - xy * along_x) / determinant
    return (force - slope_x * x - slope_y * y) / area, slope_x, slope_y


def _improved(
    section: CrossSection, moduli: Moduli, load: _Triple, estimate: _Estimate
) -> _Estimate:
    """Newton's step, halved until it does not raise the energy."""
    (a, b, c), (da, db, dc) = (
        estimate.plane,
        _step(section, estimate.stiffness, estimate.unbalanced),
    )
    highest, share = estimate.energy + 1e-13 * abs(estimate.energy), 1.0
    for _ in range(_MOST_HALVINGS):
        new = _estimate(
            section, moduli, load, Plane(a + share * da, b + share * db, c + share * dc)
        )
        force, along_x, along_y = new.unbalanced
        is_still_falling = force * da + along_x * db + along_y * dc >= 0
        if (new.energy <= highest or is_still_falling) and new.stiffness.area > 0:
            return new
        share /= 2
    return estimate


def _state(section: CrossSection, moduli: Moduli, plane: Plane, residual: float) -> OutlineState:
    # What round-off leaves of a slope would tilt the neutral axis of a symmetric state.
    noise = 1e-14 * (abs(plane.at_origin) / section.size + plane.slope)
    plane = Plane(plane.at_origin, *[slope if abs(slope) > noise else 0.0 for slope in plane[1:]])
    (cos, sin), edge = plane.direction, section.concrete.edge
    peak = edge.farthest((cos, sin))
    greatest, least = plane.at(peak), plane.at(edge.farthest((-cos, -sin)))
    levels = [plane.at((x, y)) for x, y, _, _ in section.bars]
    bars = [-(moduli.compression_stress if at > 0 else moduli.tension) * at for at in levels]
    if least >= -_NOISE * greatest:
        return OutlineState(plane, peak, bars, "compressed", residual)
    is_cracked = greatest > _NOISE * -least or not bars
    return OutlineState(plane, peak, bars, "cracked" if is_cracked else "tension", residual)
