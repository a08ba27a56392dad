"""The bounds of a key: what is impossible, and what is only unusual."""

import math
from functools import cache
from typing import Literal

from monier.calc.inputs import KeyOptions
from monier.units.dimensions import Dimension
from monier.units.values import read_value
from monier.wording import found


@cache
def bound_value(bound: float | str, kind: Dimension) -> float:
    return read_value(bound, kind).value if isinstance(bound, str) else bound


def valid_range(options: KeyOptions, kind: Dimension) -> tuple[float, float]:
    """Values in this range are sure to need no message."""
    usual = options.usual or (None, None)
    lows = [bound_value(b, kind) for b in (options.minimum, usual[0]) if b is not None]
    highs = [bound_value(b, kind) for b in (options.maximum, usual[1]) if b is not None]
    by_sign = {"positive": math.ulp(0), "non-negative": 0.0, "any": -math.inf}[options.sign]
    return max([by_sign, *lows]), min([math.inf, *highs])


def bounds_error(
    value: float, kind: Dimension, options: KeyOptions, typed: object
) -> tuple[Literal["error", "warning"], str] | None:
    slack = abs(value) * 1e-12
    if value <= 0 and options.sign == "positive":
        rule = "be greater than zero"
    elif value < 0 and options.sign == "non-negative":
        rule = "not be negative"
    elif options.minimum is not None and value + slack < bound_value(options.minimum, kind):
        rule = f"be at least {options.minimum}"
    elif options.maximum is not None and value - slack > bound_value(options.maximum, kind):
        rule = f"be at most {options.maximum}"
    elif options.usual:
        low, high = options.usual
        if bound_value(low, kind) - slack <= abs(value) <= bound_value(high, kind) + slack:
            return None
        return "warning", f"{found(typed)} is unusual, outside {low} to {high}; check the unit"
    else:
        return None
    return "error", f"found {found(typed)}; it must {rule}"
