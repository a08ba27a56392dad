"""Turns a vehicle that is given by its name into wheels."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import Any

from monier.plugin import CaseSheet, Scenario, Situation, Vehicle, vehicles_with_impact
from monier_edge_beam_plate.loads import MovingVehicle, Wheel


def vehicle_scenarios(case: Any, sheet: CaseSheet, usual: Scenario, index: int) -> list[Scenario]:
    """One for each name in the load at `index`. `usual` scales the other loads."""
    load, path, scenarios = case.loads[index], f"loads[{index}]", []
    for vehicle in vehicles_with_impact(case, sheet, load.name, load.impact, path):
        if lacking := _lacking(vehicle):
            text = (
                f"the {lacking} of {vehicle.name} is not known; give wheels, or a file of your own"
            )
            sheet.incomplete(text, f"{path}.name")
            continue
        layouts = {
            pattern.name: replace(load, wheels=tuple(_wheels(vehicle, pattern, load, case.length)))
            for pattern in vehicle.patterns
            if not pattern.hogging_only
        }
        room = case.section.width - load.left_clearance - load.right_clearance
        if any(each.breadth > room * (1 + 1e-9) for each in layouts.values()):
            text = f"{vehicle.name} or its lane is wider than the slab between the clearances"
            sheet.incomplete(text, f"{path}.name")
            continue
        _state_the_limits(sheet, vehicle)
        at = partial(_situations, usual, index, vehicle.name, layouts)
        scenarios.append(Scenario(at, True, name=vehicle.name, weight=vehicle.weight))
    return scenarios


def _lacking(vehicle: Vehicle) -> str | None:
    for pattern in vehicle.patterns:
        if pattern.forces and not vehicle.gauge:
            return "gauge"
        has_length = vehicle.tyre_length or (pattern.track_length and not pattern.shear_force)
        if (pattern.forces or pattern.shear_force) and not (vehicle.tyre_width and has_length):
            return "tyre patch"
        if (pattern.lane_load or pattern.trailing_load or pattern.shear_force) and (
            not vehicle.lane_width
        ):
            return "lane width"
    return None


def _wheels(vehicle: Any, pattern: Any, load: MovingVehicle, span: float) -> Iterator[Wheel]:
    """The first axle stands at y = 0, and the middle of the lane at x = 0."""
    more = 2 * load.spread
    steps = (least + pattern.track_length for least, _ in pattern.spacings)
    places = list(accumulate(steps, initial=0.0))
    for force, y in zip(pattern.forces, places, strict=False):
        width, length = vehicle.tyre_width, pattern.track_length or vehicle.tyre_length
        for x in (-vehicle.gauge / 2, vehicle.gauge / 2):
            yield Wheel(force=force / 2, x=x, y=y, width=width + more, length=length + more)
    across = partial(Wheel, x=0.0, width=vehicle.lane_width)
    if pattern.lane_load:  # so long that it covers the span wherever an axle is on it
        length = 2 * span + places[-1]
        yield across(force=pattern.lane_load * length, y=places[-1] / 2, length=length)
    if pattern.trailing_load:
        start = places[-1] + pattern.track_length / 2 + pattern.trailing_gap
        yield across(force=pattern.trailing_load * span, y=start + span / 2, length=span)
    if force := max(pattern.moment_force, pattern.shear_force):
        yield across(force=force, y=0.0, length=vehicle.tyre_length + more)


def _state_the_limits(sheet: CaseSheet, vehicle: Vehicle) -> None:
    sheet.not_checked("other_lanes", "a second vehicle on the deck, unless the loads include it")
    for pattern in vehicle.patterns:
        if any(least < most for least, most in pattern.spacings):
            sheet.assume("A spacing of axles that may vary is at its least.")
        if pattern.moment_force != pattern.shear_force:
            sheet.assume("The greater of a lane load's two forces acts in bending and in shear.")


def _situations(
    usual: Scenario, index: int, name: str, layouts: dict[str, MovingVehicle], factor: float
) -> Sequence[Situation]:
    (scaled,) = usual.at(factor)
    situations = []
    for pattern, load in layouts.items():
        loads = list(scaled.case.loads)
        wheels = tuple(replace(wheel, force=wheel.force * factor) for wheel in load.wheels)
        loads[index] = replace(load, wheels=wheels)
        label = f"{name}, {pattern}" if len(layouts) > 1 else name
        situations.append(Situation(replace(scaled.case, loads=tuple(loads)), label))
    return situations
