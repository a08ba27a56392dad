"""Functions for formulas. Each works on floats, on pint quantities and on symbols."""

import math
from collections.abc import Callable
from typing import Any

from monier.calc.expression import Expr, lift

_FLOATS = (float, int)


def _call(name: str, *args: Any) -> Any:
    return Expr("call", tuple(map(lift, args)), name)


def sqrt(x: float) -> float:
    """The square root, for use in a formula."""
    if isinstance(x, _FLOATS):
        return math.sqrt(x)
    if isinstance(x, Expr):
        return _call("sqrt", x)
    return (x if x.magnitude >= 0 else x * math.nan) ** 0.5


def _of_pure_number(name: str, function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(x: Any) -> Any:
        if isinstance(x, _FLOATS):
            return function(x)
        if isinstance(x, Expr):
            return _call(name, x)
        number = x.to("").magnitude
        try:
            return type(x)(function(number))
        except (ValueError, OverflowError):  # a proof of dimensions takes any numbers
            return type(x)(math.nan)

    apply.__doc__ = f"The function {name} of a pure number, for use in a formula."
    return apply


ln = _of_pure_number("ln", math.log)
exp = _of_pure_number("exp", math.exp)
sin = _of_pure_number("sin", math.sin)
cos = _of_pure_number("cos", math.cos)
nearest = _of_pure_number("round", lambda x: float(math.floor(x + 0.5)))
ceil = _of_pure_number("ceil", lambda x: float(math.ceil(x - 1e-9)))


def _extreme(name: str, choose: Callable[[Any], Any], values: tuple[Any, ...]) -> Any:
    for value in values:
        if isinstance(value, _FLOATS):
            continue
        if isinstance(value, Expr):
            return _call(name, *values) if len(values) > 1 else value
        zero = 0 * sum(values)  # adding proves that the dimensions agree
        return zero + choose([zero + each for each in values])
    return choose(values)


def minimum(*values: float) -> float:
    """The least of the values, for use in a formula."""
    least: float = _extreme("min", min, values)
    return least


def maximum(*values: float) -> float:
    """The greatest of the values, for use in a formula."""
    greatest: float = _extreme("max", max, values)
    return greatest


# By the name that is printed, and that rule packs use.
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": sqrt,
    "ln": ln,
    "exp": exp,
    "sin": sin,
    "cos": cos,
    "round": nearest,
    "ceil": ceil,
    "abs": abs,
    "min": minimum,
    "max": maximum,
}
