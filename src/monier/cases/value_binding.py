"""Reads the groups and values of a case, in N and mm, and notes each as it was typed."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from typing import Any, ClassVar

from monier.calc.bounds import bounds_error
from monier.calc.groups import Group, Items, Key, Number, Plain, Variants
from monier.calc.inputs import KeyOptions, Problem
from monier.calc.spec import RULE_GROUPS, CaseSpec
from monier.calc.trace import Input
from monier.calc.verdict import Message, NotChecked
from monier.cases.bar_notation import (
    PackSizes,
    bar_sizes_of,
    doubt_about_the_count,
    forms_of_bars,
    read_web_steel,
    with_count,
)
from monier.cases.raw import RawCase
from monier.units.bars import Bars, Stirrups, StripArea, with_sizes
from monier.units.dimensions import (
    ANGLE,
    AREA,
    AREA_PER_WIDTH,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    RATIO,
    Dimension,
)
from monier.units.errors import NotationError
from monier.units.values import Reading, read_plain, read_value
from monier.wording import did_you_mean, found, one_of

_PER_WIDTH = (AREA, FORCE, MOMENT, LINE_LOAD)
_DEFAULT_STRIP = 1000.0
_SCALARS = (str, int)
_VALUES_KEPT = 512  # of each key


class _PlainInputs(dict[str | int, Input | None]):
    """A short cut for most values of one key: a text, or a plain number well within its bounds."""

    def __init__(self, group: Group, key: Key, prefix: str, has_points: bool) -> None:
        self._path, self._has_points = prefix + key.name, has_points
        self._number = group.numbers.get(key.name)
        self._is_text = isinstance(key.kind, Plain) and key.kind.type is str

    def __missing__(self, raw: str | int) -> Input | None:
        typed, read = str(raw), None
        if self._number:
            kind, low, high = self._number
            plain = read_plain(typed, kind, self._has_points)
            if plain and low <= plain[0] <= high:
                read = Input(self._path, typed, plain[0], kind, plain[1])
        elif self._is_text:
            read = Input(self._path, typed, typed)
        if len(self) >= _VALUES_KEPT:
            self.clear()
        self[raw] = read
        return read


@lru_cache(maxsize=64)
def _plain_inputs(group: Group, prefix: str, has_points: bool) -> dict[str, _PlainInputs]:
    return {name: _PlainInputs(group, key, prefix, has_points) for name, key in group.keys.items()}


@lru_cache(maxsize=256)
def _plain_group(
    group: Group, prefix: str, has_points: bool, items: tuple[tuple[str, Any], ...], *types: type
) -> tuple[Any, list[Input]] | None:
    """Likewise for a whole group that many cases share. `types` tell 15 from 15.0."""
    values, inputs, known = {}, [], _plain_inputs(group, prefix, has_points)
    for name, raw in items:
        plain = type(raw) in _SCALARS and known[name][raw]
        if not plain:
            return None
        values[group.keys[name].attribute] = plain.value
        inputs.append(plain)
    return group.build(**values), inputs


class ValueBinder:
    not_checked: tuple[NotChecked, ...] = ()

    def __init__(
        self, raw: RawCase, spec: CaseSpec, has_errors: bool, pack_sizes: PackSizes | None
    ) -> None:
        assert raw.data is not None
        self.bar_sizes = bar_sizes_of(raw.data, spec, pack_sizes)
        self.signs_in_doubt: dict[str, str] = {}
        self.decimal_mark, self.has_points = raw.decimal_mark, False
        self.forces, self.method = raw.forces, spec.method.name
        self.has_errors = has_errors
        self.inputs: list[Input] = []
        self.messages: list[Message] = []
        self.strip: float | None = None
        self.unstated_strip: str | None = None  # the path of a strip's width that was left out
        self.per_width: list[str] = []  # the keys that were given so
        if spec.strip:
            self.find_strip(raw.data, spec.strip[0], spec.strip[1].name)

    def error(self, path: str, text: str) -> float:
        self.has_errors = True
        self.messages.append(Message("error", text, path.rstrip(".") or None))
        return math.nan

    def find_strip(self, data: Any, group: str, name: str) -> None:
        holder = data.get(group) if group else data
        self.strip = _DEFAULT_STRIP
        if isinstance(holder, dict) and name in holder:
            with suppress(NotationError):  # reported when the key itself is read
                width = read_value(str(holder[name]), LENGTH, False, self.decimal_mark).value
                self.strip = width if width > 0 else _DEFAULT_STRIP
        elif isinstance(holder, dict | None):
            self.unstated_strip = f"{group}.{name}".lstrip(".")

    def settle_strip(self, path: str) -> None:
        if self.per_width:
            self.messages.append(Message("info", "the strip is 1 m wide", path))
        else:
            text = "this key is missing; give a length, or values per width for a strip of 1 m"
            self.error(path, text)

    def values(self, group: Group, data: dict[str, Any], prefix: str) -> dict[str, Any]:
        keys, values, inputs = group.keys, {}, self.inputs
        known = _plain_inputs(group, prefix, self.has_points)
        for name, raw in data.items():
            if type(raw) in _SCALARS and name in known and (plain := known[name][raw]):
                values[name] = plain.value
                inputs.append(plain)
            elif key := keys.get(name):
                values[name] = self.readers[type(key.kind)](
                    self, key.kind, key.options, raw, prefix + name
                )
        return values

    def build(self, group: Group, values: dict[str, Any], prefix: str) -> Any:
        if group.build is dict:
            return values
        if group.renamed:
            values = {group.renamed.get(name, name): value for name, value in values.items()}
        if self.has_errors:
            return self.build_despite_errors(group, values, prefix)
        built = group.build(**(group.implied | values if group.implied else values))
        if "problems" in group.hooks:
            for name, text in built.problems():
                self.error(prefix + name, text)
        if "doubts" in group.hooks and not self.has_errors:
            for doubt in built.doubts():
                if type(doubt) is NotChecked:
                    self.not_checked += (doubt,)
                else:
                    self.messages.append(Message("warning", doubt[1], prefix + doubt[0]))
        return built

    def build_despite_errors(self, group: Group, values: dict[str, Any], prefix: str) -> Any:
        for key in group.keys.values():
            stand_in = math.nan if isinstance(key.kind, Number) else None
            values.setdefault(key.attribute, stand_in if key.required else key.default)
        built = group.build(**values)
        if hasattr(built, "problems"):
            with suppress(AttributeError, TypeError, ValueError, ArithmeticError):
                self.report(built.problems(), prefix)
        return built

    def report(self, problems: Iterable[Problem], prefix: str) -> None:
        for name, text in problems:
            self.error(prefix + name, text)

    # Each of these gives None, or NaN, for data of the wrong type: the schema has rejected it.

    def group(self, kind: Group, options: KeyOptions, raw: Any, path: str) -> Any:
        if not isinstance(raw, dict):
            return None
        prefix = path + "."
        if path in RULE_GROUPS and kind.can_be_shared and not self.has_errors:
            types = map(type, raw.values())
            if plain := _plain_group(kind, prefix, self.has_points, tuple(raw.items()), *types):
                self.inputs += plain[1]
                return plain[0]
        return self.build(kind, self.values(kind, raw, prefix), prefix)

    def items(self, kind: Items, options: KeyOptions, raw: Any, path: str) -> Any:
        if kind.takes_one and isinstance(raw, str):
            self.inputs.append(Input(path, raw, raw))
            return (raw,)
        if not isinstance(raw, list):
            return None
        bind_item = self.readers[type(kind.item)]
        return tuple(
            bind_item(self, kind.item, options, item, f"{path}[{i}]") for i, item in enumerate(raw)
        )

    def variant(self, kind: Variants, options: KeyOptions, raw: Any, path: str) -> Any:
        group = kind.groups.get(str(raw.get("type"))) if isinstance(raw, dict) else None
        return group and self.group(group, options, raw, path)

    def plain(self, kind: Plain, options: KeyOptions, raw: Any, path: str) -> Any:
        if not isinstance(raw, (str, int, float)):
            return None
        typed = str(raw).lower() if isinstance(raw, bool) else str(raw)
        value = typed if kind.type is str else raw
        if kind.type is int and type(raw) in (int, float) and raw % 1 == 0:
            value = int(raw)
            self.bounded(value, RATIO, options, raw, path)
        self.inputs.append(Input(path, typed, value))
        return value

    def number(self, kind: Number, options: KeyOptions, raw: Any, path: str) -> Any:
        expected = kind.dimension
        if type(raw) is str:
            if raw in kind.words:
                self.inputs.append(Input(path, raw, raw))
                return raw
            typed = text = raw
        elif type(raw) in (int, float) and (expected is RATIO or expected is ANGLE):
            typed, text = str(raw), str(raw) if type(raw) is int else f"{raw:.17e}"
        elif kind.group and isinstance(raw, dict):
            return self.group(kind.group, options, raw, path)
        else:
            return math.nan
        try:
            per_width = self.strip is not None and expected in _PER_WIDTH
            if expected is AREA or expected is AREA_PER_WIDTH:
                text, sign = with_sizes(
                    with_count(text) if options.one_bar else text, self.bar_sizes
                )
                if sign:
                    self.signs_in_doubt.setdefault(sign, path)
            if options.legs:
                reading = read_web_steel(text, self.decimal_mark)
            else:
                reading = read_value(text, expected, per_width, self.decimal_mark)
            bars = reading.value
            is_spaced = type(bars) is Stirrups or (type(bars) is Bars and bars.is_spread)
            if is_spaced and (doubt := doubt_about_the_count(text, options.legs)):
                self.messages.append(Message("warning", doubt, path))
        except NotationError as error:
            cause = str(error) + (forms_of_bars(text) if expected is AREA else "")
            if kind.words:
                cause += f"; or give {one_of(kind.words)}{did_you_mean(raw, kind.words)}"
            return self.error(path, f"found {found(raw)}: {cause}")
        value = self.on_strip(reading, expected, path) if reading.per_width else reading.value
        if type(value) is Stirrups and not value.is_counted:
            self.messages.append(Message("info", "it is read as stirrups with two legs", path))
        if reading.warning:
            self.messages.append(Message("warning", reading.warning, path))
        self.inputs.append(Input(path, typed, value, expected, reading.unit))
        return self.bounded(value, expected, options, raw, path)

    def on_strip(self, reading: Reading, kind: Dimension, path: str) -> float:
        assert self.strip is not None
        self.per_width.append(path)
        value = reading.value
        if isinstance(value, Bars):
            return value.times(self.strip)
        return StripArea(value * self.strip) if kind is AREA else value * self.strip

    def bounded(
        self, value: float, kind: Dimension, options: KeyOptions, raw: Any, path: str
    ) -> float:
        if (fault := bounds_error(value, kind, options, raw)) is None:
            return value
        level, text = fault
        if level == "error":
            return self.error(path, text)
        self.messages.append(Message(level, text, path))
        return value

    # How each kind of key is read.
    readers: ClassVar[dict[type, Callable[[Any, Any, KeyOptions, Any, str], Any]]] = {
        Number: number,
        Plain: plain,
        Group: group,
        Items: items,
        Variants: variant,
    }
