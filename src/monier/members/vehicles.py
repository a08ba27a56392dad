"""Finds vehicles by name: the bundled ones, and an office's own files."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from monier.calc.case_sheet import CaseSheet
from monier.calc.lookup import InvalidInputError
from monier.members.patterns import Vehicle
from monier.members.traffic import cite_vehicle, impact_of
from monier.members.vehicle_files import VehicleError, read_vehicles
from monier.reading.folders import ONE_DOCUMENT_SUFFIXES
from monier.wording import did_you_mean, found

_BUNDLED = Path(__file__).with_name("vehicle_data")


@cache
def bundled_vehicles() -> list[tuple[Vehicle, dict[str, Any]]]:
    """Each with its data as typed."""
    files = sorted(_BUNDLED.glob("*.yaml"))
    return [each for file in files for each in read_vehicles(file)]


def _normalised(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).casefold()


def _digits(name: str) -> str:
    return re.sub(r"\D", "", name)


def _names() -> Iterator[tuple[str, Vehicle]]:
    """`HS20 truck` is that one pattern of HS20."""
    for vehicle, data in bundled_vehicles():
        for name in (vehicle.name, *data.get("aliases", ())):
            yield name, vehicle
        for pattern in vehicle.patterns if len(vehicle.patterns) > 1 else ():
            name, weight = f"{vehicle.name} {pattern.name}", sum(pattern.forces) or vehicle.weight
            if not pattern.hogging_only:
                yield name, vehicle._replace(name=name, patterns=(pattern,), weight=weight)


@cache
def _by_name() -> dict[str, Vehicle]:
    return {_normalised(name): vehicle for name, vehicle in _names()}


def find_vehicle(name: str, beside: str | None = None) -> Vehicle:
    """A bundled one, or that of a file. A relative path starts at the file `beside`."""
    if name.lower().endswith(ONE_DOCUMENT_SUFFIXES):
        file = Path(beside or "").parent / name
        if len(read := read_vehicles(file)) != 1:
            raise VehicleError(f"{file}:1: a vehicle is one YAML document with a name and loads")
        vehicle = read[0][0]
        if _by_name().get(_normalised(vehicle.name), vehicle) != vehicle:
            # Else a changed copy would stand in the rating table as the standard vehicle.
            return vehicle._replace(name=f"{vehicle.name} ({file.name})")
        return vehicle
    if _normalised(name) not in _by_name():
        # HS25 is no slip for HS20: it is a heavier truck.
        hint = did_you_mean(
            name, [known for known, _ in _names() if _digits(known) == _digits(name)]
        )
        if _normalised(name).startswith(("din", "slw", "lkw")):
            hint = (
                "; no full source for DIN 1072 was found, so give its loads in a file of your own"
            )
        raise VehicleError(
            f"there is no vehicle {found(name)}"
            + (hint or "; `monier vehicles` lists them, and a file of your own ends in .yaml")
        )
    return _by_name()[_normalised(name)]


def find_vehicles(names: Sequence[str], beside: str | None, path: str) -> list[Vehicle]:
    """Those of a case, each once. `path` is the key that names them."""
    try:
        vehicles = list(dict.fromkeys(find_vehicle(name, beside) for name in names))
    except VehicleError as error:
        raise InvalidInputError(path, str(error)) from error
    for name, count in Counter(vehicle.name for vehicle in vehicles).items():
        if count > 1:
            text = f"{count} different vehicles are named {found(name)}; give each its own name"
            raise InvalidInputError(path, text)
    return vehicles


def vehicles_with_impact(
    case: Any, sheet: CaseSheet, names: Sequence[str], impact: float | None, path: str
) -> Iterator[Vehicle]:
    """The vehicles of the load at `path`, cited on the sheet, with impact added to their loads.

    The case needs the keys span, spans and traffic. It is incomplete if an impact is not known.
    """
    sheet.heading("Impact")
    for vehicle in find_vehicles(names, sheet.file, f"{path}.name"):
        cite_vehicle(sheet, vehicle, f"{path}.name")
        if (fraction := impact_of(sheet, case, vehicle, impact, path)) is not None:
            yield vehicle._replace(patterns=vehicle.patterns_times(1.0, fraction))
