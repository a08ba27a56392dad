"""Turns an expression tree into a function. No text is ever executed."""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

from monier.calc.expression import Expr
from monier.calc.functions import FUNCTIONS

Evaluator = Callable[[Callable[[str], Any]], Any]

OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "not": operator.not_,
    # 2 cm and 20 mm may differ in the last bit, and must still compare as equal.
    "<": lambda a, b: a < b and not _same(a, b),
    "<=": lambda a, b: a < b or _same(a, b),
    ">": lambda a, b: a > b and not _same(a, b),
    ">=": lambda a, b: a > b or _same(a, b),
    "==": lambda a, b: _same(a, b),
    "!=": lambda a, b: not _same(a, b),
}


def _same(a: Any, b: Any) -> bool:
    if isinstance(a, str) or isinstance(b, str):
        return bool(a == b)
    return math.isclose(a, b, rel_tol=1e-9)


def compile_expression(expr: Expr) -> Evaluator:
    """A function that takes a look-up of names and gives the value, in N and mm."""
    if expr.op == "symbol":
        name = expr.text
        return lambda lookup: lookup(name)
    if expr.op in ("number", "text"):
        constant = expr.value if expr.op == "number" else expr.text
        return lambda lookup: constant
    parts = [compile_expression(arg) for arg in expr.args]
    if expr.op in ("and", "or"):
        return reduce(_both if expr.op == "and" else _either, parts)
    function = FUNCTIONS[expr.text] if expr.op == "call" else OPERATORS[expr.op]
    if len(parts) == 1:
        (only,) = parts
        return lambda lookup: function(only(lookup))
    if len(parts) == 2:
        left, right = parts
        return lambda lookup: function(left(lookup), right(lookup))
    return lambda lookup: function(*[part(lookup) for part in parts])


def _both(left: Evaluator, right: Evaluator) -> Evaluator:
    return lambda lookup: bool(left(lookup) and right(lookup))


def _either(left: Evaluator, right: Evaluator) -> Evaluator:
    return lambda lookup: bool(left(lookup) or right(lookup))
