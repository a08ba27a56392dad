"""The planes of strain at which a section fails, and the moment that it then carries.

One number, the stage, runs through all of them: from -1 for uniform tension, over 0 with the
neutral axis at the compressed face, to 1 for uniform compression. The axial force grows with it.
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from monier.calc.drawings import Point
from monier.calc.search import find_root
from monier.mechanics.strength.laws import Laws
from monier.mechanics.strength.profiles import (
    Profile,
    ProfileFacing,
    concrete_forces,
    section_forces,
)

_NO_DEPTH = 1e-13  # the first stage where the steel has no strain limit
_SLIVER = 1e-2  # of the height
_BALANCED = 1e-13  # of the greatest force
_IN_LINE = 1e-11  # a moment across, as a share of that along
_STEPS_OF_THE_TRANSITION = 8


class StrengthReduction(NamedTuple):
    """φ, which goes by the strain of the farthest bar."""

    tension: float = 1.0
    compression: float = 1.0
    yield_strain: float = 0.0
    tension_strain: float = 0.0  # from which on tension controls

    def at(self, strain: float) -> float:
        tension, compression, start, end = self
        if strain >= end:
            return tension
        if strain <= start:
            return compression
        return compression + (tension - compression) * (strain - start) / (end - start)


class Failure(NamedTuple):
    """The materials, and the strains at which they fail."""

    laws: Laws
    crushing_strain: float
    uniform_strain: float  # a wholly compressed section turns about this one
    steel_strain: float | None = None
    reduction: StrengthReduction = StrengthReduction()


class Ultimate(NamedTuple):
    """A section as it fails. Forces and moments are nominal: φ is not in them."""

    profile: Profile
    top_strain: float
    curvature: float
    force: float
    moment: float
    across: float
    steel_strain: float  # of the farthest bar, tension positive
    reduction: float


class Resistance(NamedTuple):
    moment: float  # along the direction that was asked for, with φ; it may be negative
    state: Ultimate
    direction: Point  # of the most compressed fibre


def _first_stage(failure: Failure) -> float:
    return -1.0 if failure.steel_strain else _NO_DEPTH


def _plane(failure: Failure, height: float, farthest: float, stage: float) -> tuple[float, float]:
    """The strain at the top, and the curvature."""
    _, crushing, uniform, steel, _ = failure
    if abs(stage) == 1:
        return uniform if stage > 0 else -(steel or 0.0), 0.0
    x = height * stage / (1 - abs(stage))
    if x > height:
        curvature = uniform / (x - (1 - uniform / crushing) * height)
    else:
        curvature = crushing / x if x > 0 else math.inf
    if steel and x < farthest:
        curvature = min(curvature, steel / (farthest - x))
    return curvature * x, curvature


def _state(profile: Profile, failure: Failure, farthest: float, stage: float) -> Ultimate:
    top, curvature = _plane(failure, profile.height, farthest, stage)
    strain = curvature * farthest - top
    forces = section_forces(profile, failure.laws, top, curvature)
    return Ultimate(profile, top, curvature, *forces, strain, failure.reduction.at(strain))


def _farthest(profile: Profile) -> float:
    return max([depth for _, depth, _ in profile.bars])


def under_axial_force(profile: Profile, failure: Failure, is_compression: bool) -> Ultimate:
    """The state with the greatest force of that kind, whatever its moment."""
    stage = 1.0 if is_compression else _first_stage(failure)
    return _state(profile, failure, _farthest(profile), stage)


@lru_cache(maxsize=128)  # a rating asks for the same sections again and again
def ultimate(profile: Profile, failure: Failure, force: float) -> Ultimate:
    """The state in which φ times the force is this one, which must be within the section's reach.

    While φ falls, that product can fall too. Of several such states the weakest counts.
    """
    farthest, height, (laws, *_, reduction) = _farthest(profile), profile.height, failure
    yielding = laws.steel_strength * sum([area for area, _, _ in profile.bars])
    noise = _BALANCED * (abs(force) + yielding)

    def excess(stage: float) -> float:
        top, curvature = _plane(failure, height, farthest, stage)
        own = section_forces(profile, laws, top, curvature)[0]
        over = own * reduction.at(curvature * farthest - top) - force if force else own
        return over if abs(over) > noise else 0.0

    first = _first_stage(failure)
    if not force:  # the axis lies above the farthest bar
        x = min(_axis_if_all_steel_yields(profile, failure, yielding), farthest)
        guess, last = x / (height + x), farthest / (height + farthest)
        if not (over := excess(guess)):
            return _state(profile, failure, farthest, guess)
        stages = [find_root(excess, first if over > 0 else last, guess)]
    else:
        samples = [(stage, excess(stage)) for stage in (first, *_transition(profile, failure), 1.0)]
        stages = [
            find_root(excess, low, high)
            for (low, at_low), (high, at_high) in pairwise(samples)
            if at_low * at_high <= 0
        ] or [1.0 if force > 0 else first]  # it is at the very end, to round-off
    states = [_state(profile, failure, farthest, stage) for stage in stages]
    return min(states, key=lambda state: state.reduction * state.moment)


def _axis_if_all_steel_yields(profile: Profile, failure: Failure, yielding: float) -> float:
    """A first guess. It is exact where the compressed zone has one width, as in most beams."""
    x, crushing = _SLIVER * profile.height, failure.crushing_strain
    return x * yielding / concrete_forces(profile, failure.laws.concrete, crushing, crushing / x)[0]


def _transition(profile: Profile, failure: Failure) -> list[float]:
    """Stages across the range in which φ changes."""
    tension, compression, start, end = failure.reduction
    if tension == compression:
        return []
    steps, crushing = _STEPS_OF_THE_TRANSITION, failure.crushing_strain
    strains = (end + (start - end) * step / steps for step in range(steps + 1))
    depths = (_farthest(profile) * crushing / (crushing + strain) for strain in strains)
    return [x / (profile.height + x) for x in depths]


def resistance(
    view: ProfileFacing, failure: Failure, force: float, direction: Point
) -> Resistance | None:
    """The greatest moment that compresses the side in this direction, with none across it.

    The neutral axis is turned until that is so. None if this force always needs a moment across.
    """
    cos, sin = direction
    found: dict[float, tuple[Resistance, float]] = {}

    def across(turn: float) -> float:
        if turn not in found:
            c, s = math.cos(turn), math.sin(turn)
            turned = cos * c - sin * s, sin * c + cos * s
            state = ultimate(view(turned), failure, force)
            along = state.reduction * (state.moment * c - state.across * s)
            off = state.moment * s + state.across * c
            scale = abs(state.moment) + abs(force) * state.profile.height
            off = off if abs(off) > _IN_LINE * scale else 0.0
            found[turn] = Resistance(along, state, turned), off
        return found[turn][1]

    if not (off := across(0.0)):
        return found[0.0][0]
    end = -math.copysign(math.pi / 2, off)
    if across(end) * off > 0:
        return None
    return found[find_root(across, 0.0, end)][0]


def under_moment(
    profile: Profile, laws: Laws, moment: float, greatest_strain: float
) -> tuple[float, float] | None:
    """The top strain and the depth of the axis in pure bending; None beyond `greatest_strain`."""
    farthest = _farthest(profile)

    def axis(strain: float) -> float:
        def force(x: float) -> float:
            return section_forces(profile, laws, strain, strain / x)[0]

        return find_root(force, _NO_DEPTH * farthest, farthest)

    def excess(strain: float) -> float:
        own = section_forces(profile, laws, strain, strain / axis(strain))[1] if strain else 0.0
        return own - moment

    if excess(greatest_strain) < 0:
        return None
    strain = find_root(excess, 0.0, greatest_strain)
    return strain, axis(strain)
