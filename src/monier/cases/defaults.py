"""A file of defaults, for what the cases of a run leave out."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from monier.calc.groups import Group, Items, Kind, LoadCases, Number, Variants
from monier.calc.method import Method
from monier.calc.spec import spec_of
from monier.cases.raw import RawCase, merge, replaced_loads
from monier.reading.decimal_mark import IN_DOUBT, beyond_doubt, mark_of_data
from monier.reading.entries import read_entry
from monier.reading.places import Fault, KeyPath, Marks, Place, locate, path_text
from monier.reading.text import UnreadableError, decode
from monier.units.errors import NotationError
from monier.units.numbers import DecimalMark
from monier.units.values import read_value
from monier.wording import did_you_mean


class DefaultsError(ValueError):
    """The file is refused; the text names it."""


class Defaults(NamedTuple):
    data: dict[str, Any]
    marks: Marks  # each a Place in that file


def read_defaults(
    file: str, methods: Mapping[str, Method], encoding: str | None = None
) -> Defaults:
    """The keys of a case, perhaps under `defaults:`. Raises DefaultsError."""
    try:
        text = decode(Path(file).read_bytes(), encoding, file)
        document = read_entry(1, text, is_json=file.lower().endswith(".json"))
    except OSError as error:
        raise DefaultsError(f"{file}: cannot be read: {error.strerror}") from error
    except UnreadableError as error:
        raise DefaultsError(f"{file}:{error.line}: {error}") from error
    data, marks = document.data, document.marks
    if isinstance(data, dict) and list(data) == ["defaults"]:
        data, marks = data["defaults"], marks["defaults"]
    if not isinstance(data, dict):
        text = "defaults are a group of keys, such as `method: ...`"
        raise DefaultsError(f"{file}:{document.line}: {text}")
    faults = [fault for fault in document.faults if fault.level == "error"]
    if faults := faults + unknown_defaults(data, marks, methods):
        lines = (f"{file}:{f.place.line}: {path_text(f.path)}: {f.text}" for f in faults)
        raise DefaultsError("\n".join(lines))
    return defaults_in(file, data, marks)


def unknown_defaults(
    data: dict[str, Any], marks: Marks, methods: Mapping[str, Method]
) -> list[Fault]:
    """An error for each key that no method takes."""
    faults = []
    roots: list[Kind] = [spec_of(method).root for method in methods.values()]
    for path, known in _unknown_keys(data, roots, ()):
        homes = (spec_of(method).path(str(path[-1])) for method in methods.values())
        home = next(filter(None, homes), None)
        hint = f"; did you mean {home}?" if home else did_you_mean(path[-1], known)
        faults.append(Fault(path, locate(marks, path), f"no method takes this key{hint}"))
    return faults


def defaults_in(file: str | None, data: dict[str, Any], marks: Marks) -> Defaults:
    return Defaults(data, _in_file(marks, file))


def _in_file(marks: Any, file: str | None) -> Any:
    if isinstance(marks, dict):
        return {name: _in_file(mark, file) for name, mark in marks.items()}
    return Place(marks, None, file)


def _kinds_inside(kind: Kind | None, data: Any) -> dict[str, Kind]:
    if isinstance(kind, Variants):
        kind = kind.groups.get(str(data.get("type")))
    group = kind.load_case if isinstance(kind, LoadCases) else kind
    return {name: key.kind for name, key in group.keys.items()} if isinstance(group, Group) else {}


def _unknown_keys(
    data: dict[str, Any], kinds: list[Kind], path: KeyPath
) -> Iterator[tuple[KeyPath, list[str]]]:
    inside = [_kinds_inside(kind, data) for kind in kinds]
    for name, value in data.items():
        takers = [each[name] for each in inside if name in each]
        if not takers:
            yield (*path, name), [known for each in inside for known in each]
        elif isinstance(value, dict):
            yield from _unknown_keys(value, takers, (*path, name))


class DefaultsFiller:
    """Lays each case over those of the defaults that its method takes."""

    def __init__(
        self, defaults: Defaults, methods: Mapping[str, Method], mark: DecimalMark | None = None
    ) -> None:
        """`mark` is that of their file, if it holds more than the defaults."""
        self._defaults, self._methods = defaults, methods
        self._mark: DecimalMark = mark or mark_of_data(defaults.data)
        self._fitted: dict[Method | None, tuple[dict[str, Any], list[Fault]]] = {}

    def filled(self, raw: RawCase) -> RawCase:
        if raw.data is None:
            return raw
        given = self._defaults.data
        method = self._methods.get(str(raw.data.get("method", given.get("method"))))
        if method not in self._fitted:
            faults: list[Fault] = []
            fitted = self._fit(given, spec_of(method).root, (), faults) if method else given
            self._fitted[method] = fitted, faults
        fitted, faults = self._fitted[method]
        data, marks = merge(fitted, self._defaults.marks, raw.data, raw.marks)
        in_force = [fault for fault in faults if locate(marks, fault.path) == fault.place]
        in_force += replaced_loads(fitted, raw.data, raw.marks)
        return replace(raw, data=data, marks=marks, faults=[*raw.faults, *in_force])

    def _fit(self, value: Any, kind: Kind | None, path: KeyPath, faults: list[Fault]) -> Any:
        if isinstance(value, dict) and (inside := _kinds_inside(kind, value)):
            fitted = {
                name: self._fit(item, inside.get(name), (*path, name), faults)
                for name, item in value.items()
                if name in inside or _is_action((*path, name), item)
            }
            return {name: item for name, item in fitted.items() if item != {}}
        if isinstance(value, list):
            item_kind = kind.item if isinstance(kind, Items) else kind
            return [self._fit(item, item_kind, (*path, i), faults) for i, item in enumerate(value)]
        if isinstance(value, str) and isinstance(kind, Number) and IN_DOUBT.match(value):
            return self._settled(value, kind, path, faults)
        return value

    def _settled(self, text: str, kind: Number, path: KeyPath, faults: list[Fault]) -> str:
        """`1,500` by the decimal mark of this file, not by that of the case's."""
        place, as_decimal = locate(self._defaults.marks, path), beyond_doubt(text)
        try:
            reading = read_value(text, kind.dimension, True, lambda: self._mark)
            is_decimal = reading.value == read_value(as_decimal, kind.dimension, True).value
        except NotationError as error:
            faults.append(Fault(path, place, f"found '{text}': {error}"))
            return as_decimal
        if reading.warning:
            faults.append(Fault(path, place, reading.warning, "warning"))
        return beyond_doubt(text, groups_thousands=not is_decimal)


def _is_action(path: KeyPath, value: Any) -> bool:
    """An action that a method cannot take stays, and is refused: dropping it could give a pass."""
    if isinstance(value, dict):
        return any(_is_action((*path, name), item) for name, item in value.items())
    return path[0] in ("actions", "loads") and path[-1] not in ("moment_about", "name", "term")
