"""Validates what a method declares, so that a mistake shows when the plugin loads."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from typing import Any, get_args, get_type_hints

from monier.calc.bounds import bound_value
from monier.calc.groups import Items, Key, Number, Plain, group_of, kind_of
from monier.calc.method import Method
from monier.calc.spec import COMMON_KEYS, spec_of
from monier.units.dimensions import RATIO, dimension_of
from monier.units.errors import NotationError

_NAME = re.compile(r"[A-Za-z][\w-]*", re.ASCII)
_RESERVED = (*COMMON_KEYS, "stated", "cases", "defaults")


class DeclarationError(Exception):
    """A plugin declares something that Monier cannot use."""


def validate_method(method: Method) -> None:
    if not isinstance(method.name, str) or not _NAME.fullmatch(method.name):
        raise DeclarationError("a name is made of letters, digits and hyphens, as in short-column")
    for name, expected, wanted in (
        ("title", str, "a text"),
        ("source", str, "a text"),
        ("values", Mapping, 'a mapping, as in {"steel_stress": Stress}'),
        ("facts", Mapping, 'a mapping, as in {"steel_ratio": Ratio}'),
        ("example", Mapping, "a mapping: a case that passes"),
        ("assumptions", tuple | list, "a tuple of texts; a single one needs its comma"),
    ):
        if not isinstance(getattr(method, name), expected):
            raise DeclarationError(f"{name} must be {wanted}")
    if not callable(method.run):
        raise DeclarationError("run must be a function of the case and the sheet")
    _validate_group(method.case)
    for name in group_of(method.case).keys:
        if name in _RESERVED:
            raise DeclarationError(f"the key {name} is Monier's own; call yours something else")
    for name, kind in method.values.items():
        with _about(f"the value {name}"):
            dimension_of(kind)
    for name, kind in method.facts.items():
        if kind not in (bool, str):
            with _about(f"the fact {name}"):
                dimension_of(kind)
    spec_of(method)


@contextmanager
def _about(what: str) -> Iterator[None]:
    try:
        yield
    except (TypeError, NotationError) as error:
        raise DeclarationError(f"{what}: {error}") from error


def _validate_group(declared: Any) -> None:
    # A subclass inherits the fields of its base, but its own would be skipped in silence.
    if "__dataclass_fields__" not in getattr(declared, "__dict__", ()):
        name = getattr(declared, "__name__", repr(declared))
        raise DeclarationError(f"{name} must be a class with the decorator @inputs")
    hints = get_type_hints(declared, include_extras=True)
    for field in fields(declared):
        for inner in _classes_in(hints[field.name]):
            _validate_group(inner)
        with _about(f"the key {declared.__name__}.{field.name}"):
            try:
                kind_of(hints[field.name])
            except LookupError:
                raise TypeError('each of its groups needs a key type: Literal["..."]') from None
    for key in group_of(declared).keys.values():
        with _about(f"the key {declared.__name__}.{key.name}"):
            _validate_key(key)


def _classes_in(hint: Any) -> Iterator[type]:
    if isinstance(hint, type) and (is_dataclass(hint) or getattr(hint, "__annotations__", None)):
        yield hint
    elif not hasattr(hint, "__metadata__"):
        for part in get_args(hint):
            yield from _classes_in(part)


def _validate_key(key: Key) -> None:
    kind, options = key.kind.item if isinstance(key.kind, Items) else key.kind, key.options
    if not isinstance(options.description, str):
        raise TypeError("the first argument of key() is its description, a text")
    if isinstance(kind, Number | Plain) and not all(isinstance(w, str) for w in kind.words):
        raise TypeError("its choices must be texts")
    dimension = kind.dimension if isinstance(kind, Number) else RATIO
    for bound in (options.minimum, options.maximum, *(options.usual or ())):
        if isinstance(bound, str):
            bound_value(bound, dimension)
    if isinstance(kind, Number) and isinstance(key.default, str) and key.default not in kind.words:
        raise TypeError(f"its default must be a number in N and mm, not '{key.default}'")
