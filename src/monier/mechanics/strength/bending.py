"""Checks an axial force and moments against the strength of a section."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from monier.calc.drawings import Point
from monier.calc.sheet import Sheet
from monier.calc.verdict import PASS_LIMIT
from monier.mechanics.outline.elastic import Forces
from monier.mechanics.strength import formulas as f
from monier.mechanics.strength.profiles import UP, ProfileFacing
from monier.mechanics.strength.solver import Failure, Resistance, resistance, under_axial_force
from monier.mechanics.strength.working import note_resistance
from monier.units.dimensions import FORCE, MOMENT


class _MomentRange(NamedTuple):
    """The moments in one direction that a section carries under one axial force."""

    greatest: Resistance
    least: float  # above zero where the force cannot be carried without a moment

    @property
    def holds_zero(self) -> bool:
        return self.least <= 0 < self.greatest.moment

    def sides(self, moment: float) -> tuple[float, float]:
        """Demand and limit: from zero or, if the range does not hold that, from its middle."""
        greatest = self.greatest.moment
        if self.holds_zero:
            return moment, greatest
        return abs(moment - (greatest + self.least) / 2), (greatest - self.least) / 2


def check_bending(
    sheet: Sheet, view: ProfileFacing, failure: Failure, forces: Forces, axes: Sequence[Point] = ()
) -> Resistance | None:
    """None if no state of failure goes with these forces.

    The least eccentricity is applied along each of the `axes`, one at a time.
    """
    force, moment = forces.axial_force, forces.moment
    if force and not _check_axial_force(sheet, view, failure, force):
        return None
    sheet.heading("Bending with axial force" if force else "Bending")
    if (found := _range(view, failure, forces)) is None:
        _fail_off_centre(sheet)
        return None
    note_resistance(sheet, failure, found.greatest, force)
    if (greatest := found.greatest.moment) > 0:
        grows_with = None if force else "moment"
        sheet.compare(
            "moment_resistance", moment, greatest, MOMENT, source=f.PLANE, grows_with=grows_with
        )
    if not found.holds_zero:
        low, high = sheet.show(found.least, MOMENT), sheet.show(greatest, MOMENT)
        sheet.note(f"this axial force is carried only with a moment between {low} and {high}")
        source = "the distance of the moment from the middle of the range that is carried"
        sheet.compare("moment_range", *found.sides(moment), MOMENT, source=source)
    if force > 0:
        _check_least_eccentricity(sheet, view, failure, forces, axes)
    return found.greatest


def _range(view: ProfileFacing, failure: Failure, forces: Forces) -> _MomentRange | None:
    force, (cos, sin) = forces.axial_force, forces.direction
    if (greatest := resistance(view, failure, force, (cos, sin))) is None:
        return None
    if not force:
        return _MomentRange(greatest, -math.inf)
    opposite = resistance(view, failure, force, (-cos, -sin))
    return None if opposite is None else _MomentRange(greatest, -opposite.moment)


def _fail_off_centre(sheet: Sheet) -> None:
    text = "the steel is off centre, so this axial force needs a moment in another direction"
    sheet.fail(text, "actions")


def _check_axial_force(sheet: Sheet, view: ProfileFacing, failure: Failure, force: float) -> bool:
    sheet.heading("Axial force")
    state = under_axial_force(view(UP), failure, force > 0)
    how = "of the concrete and the steel, under a uniform strain" if force > 0 else "of the steel"
    N_u = sheet.solved("N_u", abs(state.force), FORCE, how=how, source=f.PLANE)
    sheet.caption("greatest axial force")
    share, name = sheet.rule("greatest_axial_share", 1.0) if force > 0 else 1.0, "axial_resistance"
    if share * state.reduction == 1:
        limit = sheet.give(name, N_u, FORCE)
    else:
        limit = sheet.value(name, f.reduced_axial_force, state.reduction, share, N_u)
    sheet.compare(name, abs(force), limit, FORCE, source=f.PLANE, grows_with="axial_force")
    return abs(force) <= N_u * state.reduction * PASS_LIMIT


def _check_least_eccentricity(
    sheet: Sheet, view: ProfileFacing, failure: Failure, forces: Forces, axes: Sequence[Point]
) -> None:
    sides = []
    for raised in _with_least_eccentricity(sheet, view, forces, axes):
        if (found := _range(view, failure, raised)) is None:
            _fail_off_centre(sheet)
            return
        sides.append(found.sides(raised.moment))
    if sides:
        worst = max(sides, key=lambda pair: pair[0] / pair[1] if pair[1] > 0 else math.inf)
        source = sheet.look_up("least_eccentricity").source
        sheet.compare("least_eccentricity", *worst, MOMENT, source=source)


def _with_least_eccentricity(
    sheet: Sheet, view: ProfileFacing, forces: Forces, axes: Sequence[Point]
) -> Iterator[Forces]:
    """It stands for what is not known, so it may lie on either side."""
    force, moment_x, moment_y = forces
    for cos, sin in axes:
        sheet.facts["bending_depth"] = view((cos, sin)).height
        least = force * sheet.rule("least_eccentricity", 0.0)
        if abs(given := moment_y * cos + moment_x * sin) < least:
            for more in (least - given, -least - given):
                yield Forces(force, moment_x + more * sin, moment_y + more * cos)
