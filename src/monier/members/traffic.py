"""Impact, and the share of a vehicle that a member carries: the load's own, or the pack's."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal

from monier.calc.case_sheet import CaseSheet
from monier.calc.formula import formula
from monier.calc.inputs import inputs, key
from monier.calc.lookup import Lookup
from monier.calc.trace import RuleValue
from monier.members.patterns import Vehicle
from monier.members.shapes import hint_for_a_slab, slab_width
from monier.units.dimensions import Length, Ratio

_LOADED_LENGTHS = 60  # between so many, a straight line is within 0.1 % of the formula


@inputs
class Traffic:
    """The options that a rule pack's rules for traffic read."""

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
    shear_impact_length: Literal["span", "to-far-support"] | None = key(
        "What stands for the span in the impact rule, for shear; default: span",
        default=None,
        rule=True,
    )


@formula("s_v", source="a vehicle has two lines of wheels")
def share_of_a_strip(b: Length, b_v: Length) -> Ratio:
    return b / (2 * b_v)


def cite_vehicle(sheet: CaseSheet, vehicle: Vehicle, path: str) -> None:
    sheet.cite(RuleValue("vehicle", vehicle.name, None, vehicle.source, vehicle.status))
    if vehicle.status != "confirmed":
        text = f"the loads of {vehicle.name} are not confirmed: their status is {vehicle.status}"
        sheet.warn(text, path)
    if vehicle.note:
        sheet.assume(f"{vehicle.name}: {vehicle.note}")


def _under(case: Any, vehicle: Vehicle) -> Any:
    group = case.traffic.vehicle_group or vehicle.group
    return replace(case, traffic=replace(case.traffic, vehicle_group=group))


def _worst_rule(sheet: CaseSheet, case: Any, name: str, worst: Callable[..., float]) -> Lookup:
    """On the span that gives the `worst` value, max or min. A gap on any span is a gap."""
    span, *others = spans = sorted(set(case.spans or [case.span]))
    if others:
        values = {each: sheet.look_up_for(replace(case, span=each), name).value for each in spans}
        gaps = [each for each in spans if values[each] is None]
        span = gaps[0] if gaps else worst(spans, key=values.get)
        if not gaps and len(set(values.values())) > 1:
            sheet.assume(
                f"The {name.replace('_', ' ')} of the span of {sheet.show_station(span)} is the "
                "worst, and holds for all spans."
            )
    return sheet.rule_of(replace(case, span=span), name)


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
    found = _worst_rule(sheet, _under(case, vehicle), "impact_fraction", max)
    if found.value is None:
        why = found.gap or "no rule gives it"
        text = (
            f"the impact of {vehicle.name} is not known: {why}; give it, as in 0.3, or 0 for none"
        )
        sheet.incomplete(text, f"{path}.impact")
        return None
    return float(found.value)


def shear_gains(
    sheet: CaseSheet, case: Any, vehicle: Vehicle, impact: float
) -> tuple[tuple[float, float], ...]:
    """Loaded lengths, each with the factor by which its own impact raises the shear.

    `impact` is the one that the rule gave for the spans. None are returned if nothing is raised.
    """
    case, spans = _under(case, vehicle), case.all_spans
    if sheet.look_up_for(case, "shear_impact_length").value != "to-far-support":
        return ()

    def gain(length: float) -> float:
        own = sheet.look_up_for(replace(case, span=length), "impact_fraction").value
        return max((1 + float(own or 0.0)) / (1 + impact), 1.0)

    steps = (max(spans) * index / _LOADED_LENGTHS for index in range(1, _LOADED_LENGTHS))
    lengths = sorted({*steps, *spans})
    if gain(lengths[0]) == 1:
        return ()
    sheet.rule_of(case, "shear_impact_length")
    sheet.assume(
        "For shear, the length from the section to the far support stands for the span in the "
        f"impact rule. That raises the impact from {impact:.3g} to at most "
        f"{gain(lengths[0]) * (1 + impact) - 1:.3g}."
    )
    return tuple((length, gain(length)) for length in lengths)


def share_of(
    sheet: CaseSheet, case: Any, vehicle: Vehicle, given: float | None, path: str
) -> float | None:
    """None if it is not known; the case is then incomplete."""
    if given is not None:
        return given
    width, why = slab_width(case), "no rule gives it for a beam"
    if width is None:
        why += hint_for_a_slab(case)
    elif "free" in case.supports and case.traffic.wheel_strip_width is None:
        why = "no rule gives it for a member with a free end"
    elif width is not None:
        found = _worst_rule(sheet, _under(case, vehicle), "wheel_strip_width", min)
        if found.value is not None:
            sheet.assume(
                "The member is an inner strip of a slab that spans along the road. Two wheel "
                "strips carry one vehicle, or one lane load, in bending and in shear."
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
