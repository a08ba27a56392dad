"""The exact elastic section under a moment of either sign and an axial force.

Sections stay plane, materials are linear, and only steel takes tension.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from monier.calc.search import find_root
from monier.calc.sheet import Sheet
from monier.mechanics import section_formulas as f
from monier.mechanics.cracked import (
    Cracked,
    Fibre,
    cracked_section,
    cracked_stresses,
    extreme_fibres,
    second_moment_at,
)
from monier.mechanics.section import Bar, Moduli, NoEquilibriumError, Section, moments_about
from monier.units.dimensions import LENGTH, STRESS

_ROUNDING = 1e-12


class State(NamedTuple):
    """The solved section. Its depths run from the more compressed face."""

    regime: Literal["cracked", "compressed", "tension"]
    section: Section
    is_upside_down: bool
    moduli: Moduli
    face_stress: float  # of the plane of stresses, in concrete terms, compression positive
    gradient: float  # by which that falls with depth
    neutral_axis: float | None
    stresses: dict[str, float]  # concrete_stress, steel_stress and so on, all positive
    cracked: Cracked | None = None  # in pure bending
    fibres: Sequence[Fibre] = ()

    def plane_stress(self, depth: float) -> float:
        """The stress that concrete would have at this depth; compression is positive."""
        return self.face_stress - self.gradient * depth

    def bar_stress(self, bar: Bar) -> float:
        """Tension positive; for a profile, at the fibre where it is greatest."""
        edges = (self.plane_stress(bar.depth + side * bar.height / 2) for side in (1, -1))
        stress = max(edges, key=abs)
        return -self.moduli.stress_factor(bar, stress > 0) * stress


def solve(
    section: Section,
    moduli: Moduli,
    moment: float,
    axial_force: float = 0.0,
    about: float | None = None,
    sheet: Sheet | None = None,
) -> State:
    """Sagging and compression are positive; `about` is the moment's depth, from the top.

    Given a sheet, the steps and the values go on it.
    """
    sheet = sheet or Sheet.blank()
    if axial_force == 0:
        return _pure_bending(sheet, section, moduli, moment)
    if about is None:
        raise TypeError("with an axial force, say which depth the moment is about")
    views = (
        _View(section, False, moment, axial_force, about),
        _View(section.upside_down(), True, -moment, axial_force, section.height - about),
    )
    for attempt in (_uncracked, _cracked):
        for view in views:
            if state := attempt(sheet, view, moduli):
                return state
    raise NoEquilibriumError("no state of stress in this section can carry the actions")


def _stresses(sheet: Sheet, section: Section, stresses: dict[str, float]) -> dict[str, float]:
    """Adds a zero for a material, or for tension steel, that is not stressed."""
    for layer in section.layers:
        if (name := layer.material + "_stress") not in stresses:
            stresses[name] = sheet.give(name, 0.0, STRESS)
    if "steel_stress" not in stresses:
        stresses["steel_stress"] = sheet.give("steel_stress", 0.0, STRESS)
    return stresses


def _pure_bending(sheet: Sheet, section: Section, moduli: Moduli, moment: float) -> State:
    if not section.bars:
        raise NoEquilibriumError("a section without steel cannot carry a moment")
    is_hogging = moment < 0
    if is_hogging:
        section = section.upside_down()
    cracked = sheet.reuse(cracked_section, section, moduli)
    x, inertia = cracked.neutral_axis, cracked.second_moment
    fibres = extreme_fibres(section, moduli, x)
    found = cracked_stresses(sheet, fibres, abs(moment), x, inertia, cracked.effective_depth)
    stresses = _stresses(sheet, section, found)
    slope = abs(moment) / inertia
    return State(
        "cracked", section, is_hogging, moduli, slope * x, slope, x, stresses, cracked, fibres
    )


class _View(NamedTuple):
    """The problem with one of the two faces on top."""

    section: Section
    is_upside_down: bool
    moment: float
    axial_force: float
    about: float


def _cracked(sheet: Sheet, view: _View, moduli: Moduli) -> State | None:
    section, is_upside_down, moment, force, about = view

    def imbalance(x: float) -> float:
        first, second = moments_about(section, moduli, x)
        return force * second - (moment + force * (x - about)) * first

    # On either side of the axis of pure bending the resultant moves one way only, so the root
    # is unique: deeper than that axis under compression, shallower under tension.
    height = section.height
    pure = find_root(lambda x: moments_about(section, moduli, x)[0], 0.0, height)
    start, end = max(pure, height * _ROUNDING), height if force > 0 else 0.0
    if (force < 0 and not section.bars) or imbalance(start) * imbalance(end) > 0:
        # A force too small to move the axis leaves only rounding in the imbalance.
        if not (section.bars and moment > abs(force) * height / _ROUNDING):
            return None
        x = pure
    else:
        x = find_root(imbalance, start, end)
    first, second = moments_about(section, moduli, x)
    if second <= _ROUNDING * height**2 * sum(bar.area for bar in section.bars):
        return None  # one layer of steel with no concrete to bear on
    slope = (moment + force * (x - about)) / second
    residual = abs(slope * first - force) / (abs(force) + abs(moment) / height)
    how = "the depth at which the stresses balance the axial force and the moment"
    sheet.solved(
        "x", x, LENGTH, how=how, source=f.CRACKED, residual=residual, name="neutral_axis_depth"
    )
    inertia = second_moment_at(sheet, section, moduli, x)
    about_axis = sheet.step(f.moment_about_the_neutral_axis, moment, force, x, about)
    fibres = extreme_fibres(section, moduli, x)
    d = section.bars[0].depth if len(section.bars) == 1 else None
    stresses = _stresses(sheet, section, cracked_stresses(sheet, fibres, about_axis, x, inertia, d))
    return State("cracked", section, is_upside_down, moduli, slope * x, slope, x, stresses)


def _uncracked(sheet: Sheet, view: _View, moduli: Moduli) -> State | None:
    """The whole section in compression, or the steel alone in tension."""
    if _linear(Sheet.blank(), view, moduli) is None:
        return None
    return _linear(sheet, view, moduli)


def _linear(sheet: Sheet, view: _View, moduli: Moduli) -> State | None:
    section, is_upside_down, moment, force, about = view
    is_compressed, height = force > 0, section.height
    parts = [
        (moduli.area_factor(bar, is_compressed), bar.area, bar.depth, bar.second_moment)
        for bar in section.bars
    ]
    fibres, top = [], 0.0
    for width, thickness, modulus, material in section.layers if is_compressed else ():
        if modulus:
            parts.append(
                (modulus, width * thickness, top + thickness / 2, width * thickness**3 / 12)
            )
            fibres.append(Fibre(f"{material}_stress", modulus, top))
        top += thickness
    if not parts:
        return None
    factors, areas, depths, own = zip(*parts, strict=True)
    area = sheet.step(f.transformed_area, factors, areas)
    centroid = sheet.step(f.transformed_centroid, factors, areas, depths, area)
    inertia = sheet.step(f.transformed_second_moment, factors, areas, depths, own, centroid)
    about_centroid = sheet.step(f.moment_about_the_centroid, moment, force, centroid, about)
    mean, noise = force / area, abs(force) * height * _ROUNDING
    is_one_layer = inertia <= area * (height * _ROUNDING) ** 2
    if about_centroid < -noise or (is_one_layer and about_centroid > noise):
        return None
    slope = 0.0 if is_one_layer else about_centroid / inertia
    least_stressed = mean + slope * (centroid - (height if is_compressed else 0.0))
    if least_stressed / mean < -1e-9:
        return None
    plane = force, area, about_centroid, centroid
    if is_compressed:
        fibres += [
            Fibre("compression_steel_stress", moduli.stress_factor(b, True), b.depth - b.height / 2)
            for b in section.bars
        ]
        fibres.sort(key=lambda fibre: fibre.factor * (mean + slope * (centroid - fibre.depth)))
        worst = {fibre.name: fibre for fibre in fibres}
        for name, fibre in worst.items():
            sheet.value(name, f.compression_at, fibre.factor, *plane, fibre.depth, inertia)
    elif is_one_layer:
        sheet.value("steel_stress", f.direct_tension, force, sum(areas))
    else:
        deepest = max(bar.depth + bar.height / 2 for bar in section.bars)
        sheet.value("steel_stress", f.tension_at, moduli.tension, *plane, deepest, inertia)
    names = worst if is_compressed else ["steel_stress"]
    stresses = _stresses(sheet, section, {name: sheet.values[name] for name in names})
    regime: Literal["compressed", "tension"] = "compressed" if is_compressed else "tension"
    face = mean + slope * centroid
    return State(regime, section, is_upside_down, moduli, face, slope, None, stresses)
