"""Reads a file of vehicles, and refuses what is wrong in it with line and key."""

from functools import cache
from pathlib import Path
from typing import Any

from monier.calc.trace import STATUSES
from monier.members.loads import MOST_VARYING_SPACINGS, axle_problems
from monier.members.patterns import Pattern, Vehicle
from monier.reading.decimal_mark import mark_of_data
from monier.reading.existence import is_file_to_read
from monier.reading.places import KeyPath, locate, path_text
from monier.reading.schema_errors import SchemaErrors
from monier.reading.text import UnreadableError, decode
from monier.reading.yaml.documents import documents
from monier.units.dimensions import FORCE, LENGTH, LINE_LOAD, RATIO, Dimension
from monier.units.errors import NotationError
from monier.units.values import read_value
from monier.wording import found

_LARGEST = 100_000  # bytes
_MOST_PATTERNS = 10

_OF_A_PATTERN = {
    "track_length": LENGTH,
    "trailing_load": LINE_LOAD,
    "trailing_gap": LENGTH,
    "following_gap": LENGTH,
    "lane_load": LINE_LOAD,
    "moment_force": FORCE,
    "shear_force": FORCE,
}
_OF_A_VEHICLE = {
    "weight": FORCE,
    "impact": RATIO,
    "gauge": LENGTH,
    "tyre_width": LENGTH,
    "tyre_length": LENGTH,
    "lane_width": LENGTH,
}
_MAY_BE_ZERO = ("impact", "trailing_gap")
_NEEDS = {
    "spacings": "forces",
    "track_length": "forces",
    "trailing_load": "forces",
    "following_gap": "forces",
    "trailing_gap": "trailing_load",
    "moment_force": "shear_force",
    "shear_force": "moment_force",
    "second_force": "moment_force",
}


def _group(keys: dict[str, Any], *required: str) -> dict[str, Any]:
    closed = {"additionalProperties": False, "required": list(required)}
    return {"type": "object", "properties": keys, **closed}


_TEXT, _FLAG = {"type": "string", "minLength": 1}, {"type": "boolean"}
_VALUE = {"type": ["string", "number"]}  # its unit is judged when it is read
_RANGE = _group({"min": _VALUE, "max": _VALUE}, "min", "max")
_PATTERN_KEYS = {
    "forces": {"type": "array", "items": _VALUE},
    "spacings": {"type": "array", "items": {**_RANGE, "type": ["string", "number", "object"]}},
    **dict.fromkeys([*_OF_A_PATTERN, "factor"], _VALUE),
    **dict.fromkeys(("second_force", "hogging_only"), _FLAG),
}
_SCHEMA = _group(
    {
        **dict.fromkeys(("name", "title", "source", "note", "group"), _TEXT),
        "aliases": {"type": "array", "items": _TEXT},
        "status": {"enum": list(STATUSES)},
        **dict.fromkeys(_OF_A_VEHICLE, _VALUE),
        "lane_has_impact": _FLAG,
        **_PATTERN_KEYS,
        "worst_of": {
            "type": "array",
            "items": _group({"name": _TEXT, **_PATTERN_KEYS}, "name"),
            "minItems": 1,
            "maxItems": _MOST_PATTERNS,
        },
    },
    "name",
    "source",
    "status",
)


class VehicleError(Exception):
    """A vehicle is unknown, or its file is refused."""


@cache
def _schema_errors() -> SchemaErrors:
    return SchemaErrors(_SCHEMA)


class _Reader:
    def __init__(self, file: Path, document: Any) -> None:
        self._file, (self._data, self._marks, _, faults) = file, document
        for fault in faults:
            if fault.level == "error":
                raise self._error(fault.path, fault.text)
        for path, text in _schema_errors().in_data(self._data):
            raise self._error(path, text)
        self._decimal_mark = mark_of_data(self._data, with_floats=True)

    def _error(self, path: KeyPath, text: str) -> VehicleError:
        place = f"{self._file}:{locate(self._marks, path).line or 1}"
        return VehicleError(": ".join(filter(None, (place, path_text(path), text))))

    def _number(self, typed: Any, kind: Dimension, path: KeyPath) -> float:
        text = f"{typed:.17e}" if type(typed) is float and kind is RATIO else str(typed)
        try:
            value = read_value(text, kind, False, lambda: self._decimal_mark).value
        except NotationError as error:
            raise self._error(path, f"found {found(typed)}: {error}") from error
        if value < 0 or (value == 0 and path[-1] not in _MAY_BE_ZERO):
            raise self._error(path, f"found {found(typed)}; it must be greater than zero")
        return float(value)

    def _numbers(self, data: Any, kinds: dict[str, Dimension], path: KeyPath) -> dict[str, Any]:
        return {n: self._number(data[n], kinds[n], (*path, n)) for n in kinds if n in data}

    def _spacing(self, typed: Any, path: KeyPath) -> tuple[float, float]:
        if not isinstance(typed, dict):
            return (self._number(typed, LENGTH, path),) * 2
        low, high = self._numbers(typed, {"min": LENGTH, "max": LENGTH}, path).values()
        if high < low:
            raise self._error((*path, "max"), "it must not be less than min")
        return low, high

    def _pattern(self, data: Any, path: KeyPath) -> Pattern:
        for name, needed in _NEEDS.items():
            if name in data and needed not in data:
                raise self._error((*path, name), f"this key goes with {needed}")
        if not data.keys() & {"forces", "lane_load"}:
            raise self._error(path, "there is no load; give forces, or lane_load")
        forces = enumerate(data.get("forces", ()))
        spacings = enumerate(data.get("spacings", ()))
        pattern = Pattern(
            data["name"],
            tuple(self._number(each, FORCE, (*path, "forces", i)) for i, each in forces),
            tuple(self._spacing(each, (*path, "spacings", i)) for i, each in spacings),
            second_force=data.get("second_force", False),
            hogging_only=data.get("hogging_only", False),
            **self._numbers(data, _OF_A_PATTERN, path),
        )
        if "forces" in data:
            for name, text in axle_problems(len(pattern.forces), pattern.spacings):
                raise self._error((*path, name), text)
        varying = sum(low < high for low, high in pattern.spacings)
        if pattern.following_gap and 2 * varying + 1 > MOST_VARYING_SPACINGS:
            raise self._error((*path, "following_gap"), "with it, only one spacing may vary")
        factor = self._numbers(data, {"factor": RATIO}, path).get("factor", 1.0)
        return pattern.times(factor, factor)

    def vehicle(self) -> Vehicle:
        data = self._data
        if "worst_of" not in data:
            patterns = [self._pattern(data, ())]
        elif beside := sorted(data.keys() & _PATTERN_KEYS):
            raise self._error((beside[0],), "beside worst_of it is unclear; move it into an entry")
        else:
            patterns = [self._pattern(p, ("worst_of", i)) for i, p in enumerate(data["worst_of"])]
        for index, pattern in enumerate(patterns):
            if any(pattern.name == earlier.name for earlier in patterns[:index]):
                raise self._error(("worst_of", index, "name"), "an earlier entry has this name")
        if all(pattern.hogging_only for pattern in patterns):
            text = "every load is hogging_only, so nothing would act in sagging and in shear"
            raise self._error((), text)
        weight = next((sum(pattern.forces) for pattern in patterns if pattern.forces), 0.0)
        keys = {"weight": weight, **self._numbers(data, _OF_A_VEHICLE, ())}
        keys |= {name: data[name] for name in ("note", "group", "lane_has_impact") if name in data}
        cited = data["name"], data.get("title", ""), data["source"], data["status"]
        return Vehicle(*cited, tuple(patterns), **keys)


def _documents(file: Path) -> list[Any]:
    try:
        if not is_file_to_read(file):
            raise VehicleError(f"there is no file {file}")
        if file.stat().st_size > _LARGEST:
            raise VehicleError(f"{file}: a vehicle's file may be at most 100 kB")
        return list(documents(decode(file.read_bytes())))
    except OSError as error:
        raise VehicleError(f"{file} cannot be read: {error.strerror}") from error
    except UnreadableError as error:
        raise VehicleError(f"{file}:{error.line or 1}: {error}") from error


def read_vehicles(file: Path) -> list[tuple[Vehicle, dict[str, Any]]]:
    """Each with its data as typed."""
    return [(_Reader(file, document).vehicle(), document.data) for document in _documents(file)]
