"""Impact, and the share of a vehicle that a member carries: the load's own, or the pack's."""

from dataclasses import replace
from typing import Any

from monier.calc.case_sheet import CaseSheet
from monier.calc.formula import formula
from monier.calc.inputs import inputs, key
from monier.calc.lookup import Lookup
from monier.calc.trace import RuleValue
from monier.members.patterns import Vehicle
from monier.members.shapes import slab_width
from monier.units.dimensions import Length, Ratio


@inputs
class Traffic:
    impact_fraction: Ratio | None = key(
        "Added to each vehicle that has no impact of its own",
        default=None,
        sign="non-negative",
        usual=(0, 1),
        rule=True,
    )
    vehicle_group: str | None = key(
        "By which a pack chooses its rules; default: the vehicle's own", default=None
    )


@inputs
class BeamTraffic(Traffic):
    wheel_strip_width: Length | None = key(
        "Of a slab, that carries one line of wheels",
        default=None,
        usual=("50 cm", "8 m"),
        rule=True,
    )


@formula("s", source="a vehicle has two lines of wheels")
def share_of_a_strip(b: Length, E: Length) -> Ratio:
    return b / (2 * E)


def cite_vehicle(sheet: CaseSheet, vehicle: Vehicle, path: str) -> None:
    sheet.cite(RuleValue("vehicle", vehicle.name, None, vehicle.source, vehicle.status))
    if vehicle.status != "confirmed":
        text = f"the loads of {vehicle.name} are not confirmed: their status is {vehicle.status}"
        sheet.warn(text, path)
    if vehicle.note:
        sheet.assume(f"{vehicle.name}: {vehicle.note}")


def _rule(sheet: CaseSheet, case: Any, vehicle: Vehicle, name: str) -> Lookup:
    """On the shortest span, which gives the greatest impact and the narrowest strip."""
    traffic = replace(case.traffic, vehicle_group=case.traffic.vehicle_group or vehicle.group)
    span = min(case.spans or [case.span])
    found = sheet.rule_of(replace(case, span=span, traffic=traffic), name)
    if found.steps and len(set(case.spans)) > 1:
        sheet.assume(f"The {name.replace('_', ' ')} of the shortest span holds for all spans.")
    return found


def impact_of(
    sheet: CaseSheet, case: Any, vehicle: Vehicle, given: float | None, path: str
) -> float | None:
    """None if it is not known; the case is then incomplete. `path` is that of the load."""
    if given is not None:
        return given
    if vehicle.impact is not None:
        own = RuleValue("impact", vehicle.impact, None, vehicle.source, vehicle.status)
        sheet.cite(own._replace(name=f"impact of {vehicle.name}"))
        return vehicle.impact
    found = _rule(sheet, case, vehicle, "impact_fraction")
    if found.value is None:
        why = found.gap or "no rule gives it"
        text = (
            f"the impact of {vehicle.name} is not known: {why}; give it, as in 0.3, or 0 for none"
        )
        sheet.incomplete(text, f"{path}.impact")
        return None
    return float(found.value)


def share_of(
    sheet: CaseSheet, case: Any, vehicle: Vehicle, given: float | None, path: str
) -> float | None:
    """None if it is not known; the case is then incomplete."""
    if given is not None:
        return given
    width, why = slab_width(case), "no rule gives it for a beam"
    if width is None and not hasattr(getattr(case, "section", None), "web_width"):
        why += " (for a slab, say options.member: slab)"
    elif "free" in case.supports and case.traffic.wheel_strip_width is None:
        why = "no rule gives it for a member with a free end"
    elif width is not None:
        found = _rule(sheet, case, vehicle, "wheel_strip_width")
        if found.value is not None:
            sheet.assume(
                "The member is an inner strip of a slab. Two wheel strips carry one vehicle, or "
                "one lane load, in bending and in shear."
            )
            sheet.not_checked("slab_edge", "the free edges of the slab, which carry more")
            return sheet.step(share_of_a_strip, width, found.value)
        why = found.gap or "no rule gives the width of slab under a wheel"
    text = (
        f"the share of {vehicle.name} is not known: {why}; give the part of one whole vehicle that "
        "this member carries, which is half the number of wheel lines"
    )
    sheet.incomplete(text, f"{path}.share")
    return None
