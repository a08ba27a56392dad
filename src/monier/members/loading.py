"""From the keys under `loads` to the loads that act together."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from monier.calc.case_sheet import CaseSheet
from monier.calc.formula import formula
from monier.members.effects import Concentrated, Distributed, Load, Moving
from monier.members.loads import (
    AreaLoad,
    AxleTrain,
    BeamSelfWeight,
    LineLoadOnBeam,
    PointLoad,
    VehicleLoad,
)
from monier.members.patterns import Pattern, Vehicle
from monier.members.shapes import gross_area, slab_width
from monier.members.traffic import cite_vehicle, impact_of, share_of, shear_gains
from monier.members.vehicles import find_vehicles
from monier.units.dimensions import Area, Length, LineLoad, Pressure, Ratio, UnitWeight

_LIGHTEST_CONCRETE = 18e-6  # N/mm3


class BeamLoading(NamedTuple):
    loads: tuple[Load, ...]
    name: str | None = None  # of its vehicle
    weight: float = 0.0  # of that


@formula("g", source="the whole cross-section")
def self_weight(w_c: UnitWeight, A_g: Area) -> LineLoad:
    return w_c * A_g


@formula("q", source="the width that the member carries")
def load_from_the_floor(p: Pressure, b_q: Length) -> LineLoad:
    return p * b_q


@formula("k_v", source="the load's factor, its share and its impact")
def factor_on_the_vehicle(f_v: Ratio, s_v: Ratio, i_v: Ratio) -> Ratio:
    return f_v * s_v * (1 + i_v)


def loadings_of(case: Any, sheet: CaseSheet, length: float) -> list[BeamLoading]:
    """One for each vehicle that can be placed, with all the other loads; or just those."""
    others: list[Load] = []
    entries: list[list[tuple[Vehicle, Moving]]] = []
    sheet.heading("Loads on the member")
    for load in case.loads:
        if not isinstance(load, VehicleLoad):
            others.append(_plain_load(case, sheet, load, length))
    for index, load in enumerate(case.loads):
        if isinstance(load, VehicleLoad):
            entries.append(list(_vehicles(case, sheet, load, f"loads[{index}]", length)))
    if entries:
        for text in _doubts(case, others, len(entries), length):
            sheet.warn(text, "loads")
    if sheet.sizes and all(entries):  # one section must do for all
        worst = (_whichever_is_worse([moving for _, moving in entry]) for entry in entries)
        return [BeamLoading((*others, *worst))]
    return [
        BeamLoading(
            (*others, *(moving for _, moving in together)),
            " + ".join(vehicle.name for vehicle, _ in together) or None,
            sum(vehicle.weight for vehicle, _ in together),
        )
        for together in product(*entries)
    ]


def _whichever_is_worse(vehicles: Sequence[Moving]) -> Moving:
    patterns = tuple(pattern for each in vehicles for pattern in each.patterns)
    gains = max(each.shear_gains for each in vehicles)
    return vehicles[0]._replace(patterns=patterns, shear_gains=gains)


def _doubts(case: Any, others: Sequence[Load], entries: int, length: float) -> Iterator[str]:
    """What makes a rating table look better than it is. `others` are all loads but vehicles."""
    permanent = [load for load in others if not load.is_variable]
    if not permanent:
        yield "there is no permanent load; self-weight acts only if it is listed"
    elif not any(isinstance(load, BeamSelfWeight) for load in case.loads):
        spread = (load for load in permanent if isinstance(load, Distributed))
        weight = sum(load.intensity * (load.end - load.start) for load in spread)
        area = gross_area(getattr(case, "section", None))
        if area and weight < _LIGHTEST_CONCRETE * area * length:
            yield (
                "the permanent line loads weigh less than the member; self-weight acts only if it "
                "is listed"
            )
    if len(permanent) < len(others):
        yield (
            "the rating factor multiplies the other variable loads too, so a rated load holds "
            "only with them scaled alike; to keep one at its full size, make it permanent"
        )
    if entries > 1:
        yield (
            "the vehicles of different entries act together; to rate each on its own, list their "
            "names in one entry"
        )


def _plain_load(case: Any, sheet: CaseSheet, load: Any, length: float) -> Load:
    factor, is_variable = load.factor, load.variable
    match load:
        case PointLoad():
            return Concentrated(factor * load.force, min(load.at, length), is_variable)
        case AxleTrain():
            pattern = Pattern("axles", load.forces, load.gaps).times(factor, factor)
            return Moving((pattern,), length, is_variable)
        case BeamSelfWeight():
            weight = sheet.step(self_weight, load.unit_weight, gross_area(case.section) or 0.0)
            return Distributed(factor * weight, 0.0, length, False)
        case AreaLoad():
            width = load.width or slab_width(case) or 0.0
            intensity = sheet.step(load_from_the_floor, load.pressure, width)
        case LineLoadOnBeam():
            intensity = load.intensity
    end = min(load.to or length, length)
    return Distributed(factor * intensity, load.from_ or 0.0, end, is_variable)


def _vehicles(
    case: Any, sheet: CaseSheet, load: VehicleLoad, path: str, length: float
) -> Iterator[tuple[Vehicle, Moving]]:
    last = None
    for vehicle in find_vehicles(load.name, sheet.file, f"{path}.name"):
        cite_vehicle(sheet, vehicle, f"{path}.name")
        if (vehicle.group, vehicle.impact) != last:  # else the same rules give the same factor
            sheet.heading("Impact and share" + (f", {vehicle.name}" if last else ""))
            impact = impact_of(sheet, case, vehicle, load.impact, path)
            share = share_of(sheet, case, vehicle, load.share, path)
            if impact is not None and share is not None:
                sheet.step(factor_on_the_vehicle, load.factor, share, impact)
                is_ruled = load.impact is None and vehicle.impact is None
                gains = shear_gains(sheet, case, vehicle, impact) if is_ruled else ()
            last = vehicle.group, vehicle.impact
        if impact is None or share is None:
            continue
        if any(0 < 2 * each.following_gap < length - _length_of(each) for each in vehicle.patterns):
            sheet.not_checked("vehicle_queue", "more than two vehicles behind each other")
        patterns = vehicle.patterns_times(load.factor * share, impact)
        yield vehicle, Moving(patterns, length, True, gains)


def _length_of(pattern: Pattern) -> float:
    return sum(low for low, _ in pattern.spacings) + pattern.track_length * len(pattern.forces)
