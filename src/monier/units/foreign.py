"""Quantities from the caller's own pint registry."""

from typing import Any

from monier.units.dimensions import NAMED
from monier.units.spellings import readings

_UNIT_NAMES = {"metric_ton": "t", "degree": "deg", "radian": "rad"}


def is_quantity(value: object) -> bool:
    return hasattr(value, "magnitude") and hasattr(value, "unit_items")


def quantity_text(value: Any) -> str:
    """Spell a foreign quantity so that it can be read like any typed value.

    Its own registry says what it means. Only kg, t and lb keep their spelling, as forces.
    """
    names = dict(value.unit_items())
    if len(names) == 1 and (name := _UNIT_NAMES.get(next(iter(names)))) in ("deg", "rad"):
        return _spelt(value.magnitude, name)
    if value.dimensionless:
        return _spelt(value.to("").magnitude, "")
    own = _own_spelling(value, names)
    if readings(own) and all(_means_the_same(value, name) for name in names):
        return _spelt(value.magnitude, own)
    for kind in NAMED:
        if value.is_compatible_with(kind.unit("si")):
            return _spelt(value.to(kind.unit("si")).magnitude, kind.unit("si"))
    return _spelt(value.magnitude, str(value.units))


def _spelt(magnitude: float, unit: str) -> str:
    digits = repr(float(magnitude)).removesuffix(".0")
    if digits[-4:-3] == ".":  # a fourth decimal shows that the point does not group thousands
        digits += "0"
    return f"{digits} {unit}".strip()


def _symbol(value: Any, name: str) -> str:
    return _UNIT_NAMES.get(name) or format(type(value)(1, name).units, "~C")


def _own_spelling(value: Any, names: dict[str, float]) -> str:
    def side(sign: int) -> list[str]:
        return [
            _symbol(value, name) + ("" if abs(power) == 1 else f"{abs(power):g}")
            for name, power in names.items()
            if power * sign > 0
        ]

    return "/".join(["*".join(side(1)), *side(-1)])


def _means_the_same(value: Any, name: str) -> bool:
    """Stock pint's `mt` is a thousandth of a tonne, and its `k` is Boltzmann's constant."""
    if name in ("kilogram", "metric_ton", "pound"):
        return True
    one = type(value)(1.0, name)
    return any(
        one.is_compatible_with(unit.code) and abs(one.to(unit.code).magnitude - 1) < 1e-9
        for unit in readings(_symbol(value, name))
    )
