"""Proves with pint, when a pack loads, that an expression's dimensions hold."""

from collections.abc import Callable
from typing import Any

import pint

from monier.calc.evaluation import compile_expression
from monier.calc.expression import BINDING, Expr
from monier.calc.functions import FUNCTIONS
from monier.calc.worked import as_text
from monier.rules.language import GIVEN_PREFIX, ExpressionError
from monier.rules.vocabulary import Meaning
from monier.units.dimensions import Dimension, dimension
from monier.units.registry import quantity
from monier.units.spellings import a_name
from monier.wording import one_of

_HIGHEST_POWER = 8


def describe(meaning: Meaning) -> str:
    if isinstance(meaning, Dimension):
        return a_name(meaning)
    if isinstance(meaning, tuple):
        return one_of(meaning)
    return "a condition" if meaning is bool else "a text"


def prove(expr: Expr, meaning_of: Callable[[str], Meaning]) -> Meaning:
    """What the expression stands for. Raises ExpressionError unless it makes sense."""
    result = _Proof(meaning_of).of(expr)
    if not isinstance(result, pint.Quantity):
        meaning: Meaning = result
        return meaning
    powers: dict[str, Any] = dict(result.dimensionality)
    force, length = powers.get("[force]", 0), powers.get("[length]", 0)
    if force % 1 or length % 1:
        raise ExpressionError(
            "a root of a unit is left over; multiply by the unit under the root, "
            "as in sqrt(concrete_strength * 1 psi)"
        )
    return dimension(force=int(force), length=int(length))


class _Proof:
    def __init__(self, meaning_of: Callable[[str], Meaning]) -> None:
        self.meaning_of = meaning_of

    def of(self, expr: Expr) -> Any:
        """A quantity of size 1 with the expression's dimension, or a Meaning that has none."""
        if expr.op == "text":
            return str
        if expr.op in ("number", "symbol"):
            meaning = expr.dimension or self.meaning_of(expr.text.removeprefix(GIVEN_PREFIX))
            if expr.text.startswith(GIVEN_PREFIX):
                return bool
            return quantity(1.0, meaning.base_unit) if isinstance(meaning, Dimension) else meaning
        parts = [self.of(arg) for arg in expr.args]
        numbers = [isinstance(part, pint.Quantity) for part in parts]
        if expr.op in ("and", "or", "not"):
            if any(part is not bool for part in parts):
                raise ExpressionError(f"'{expr.op}' needs conditions, in {as_text(expr)}")
            return bool
        if expr.op in ("==", "!=") and not any(numbers):
            return self.of_texts(expr, parts)
        if not all(numbers):
            raise ExpressionError(f"{as_text(expr)} needs numbers")
        try:
            return self.of_numbers(expr, parts)
        except pint.DimensionalityError as error:
            raise ExpressionError(f"the dimensions do not agree in {as_text(expr)}") from error

    def of_texts(self, expr: Expr, parts: list[Any]) -> Any:
        if (parts[0] is bool) != (parts[1] is bool):
            raise ExpressionError(f"{as_text(expr)} compares a condition with a text")
        for words, other in zip(parts, reversed(expr.args), strict=True):
            if isinstance(words, tuple) and other.op == "text" and other.text not in words:
                raise ExpressionError(f"'{other.text}' is not {one_of(words)}")
        return bool

    def of_numbers(self, expr: Expr, parts: list[Any]) -> Any:
        if expr.op == "*":
            return parts[0] * parts[1]
        if expr.op == "/":
            return parts[0] / parts[1]
        if expr.op == "**":
            parts[1].to("")
            return parts[0] if parts[0].dimensionless else parts[0] ** _exponent(expr.args[1])
        if expr.op == "call" and expr.text not in ("min", "max"):
            return quantity(1.0, str(FUNCTIONS[expr.text](parts[0]).units))
        # A bare 0 is the same in every unit.
        sized = [p for p, arg in zip(parts, expr.args, strict=True) if arg.text != "0" or arg.unit]
        for part in sized[1:]:
            part.to(sized[0].units)
        return bool if BINDING.get(expr.op) == BINDING["<"] else (sized or parts)[0]


def _exponent(expr: Expr) -> float:
    try:
        power = None if expr.symbols() else float(compile_expression(expr)(lambda name: None))
    except (ArithmeticError, ValueError):
        power = None
    if power is None or not abs(power) <= _HIGHEST_POWER:
        raise ExpressionError(f"the power of a quantity is a fixed number up to {_HIGHEST_POWER}")
    return power
