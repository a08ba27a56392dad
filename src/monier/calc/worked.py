"""A noted step made ready for print: symbol, formula, numbers put in, result and source."""

import re
from dataclasses import dataclass, replace

from monier.calc.evaluation import compile_expression
from monier.calc.expression import Expr
from monier.calc.formula import Bindings
from monier.calc.situation import Station
from monier.calc.trace import Solved, Step
from monier.calc.verdict import PASS_LIMIT
from monier.units.dimensions import FORCE, Dimension
from monier.units.display import DIGITS, Display, show_number, with_unit
from monier.units.registry import factor

_MOST_DIGITS = 15
_KIP_A_TON = 2
_RATING = "rating factor"  # the title of that step
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau "
    "phi chi psi omega Delta Sigma"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψωΔΣ", strict=True))
SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "!=": "≠", "==": "="}
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}


@dataclass(frozen=True)
class Worked:
    title: str
    symbol: str
    result: Expr
    source: str
    formula: Expr | None = None  # None for a solve, which has `how` instead
    substituted: Expr | None = None
    how: str = ""


def work(entry: Step | Solved, display: Display) -> Worked:
    if isinstance(entry, Solved):
        residual = "" if entry.residual is None else f"; residual {show_number(entry.residual, 1)}"
        result = _printed(entry.result, entry.dimension, display, DIGITS)
        if entry.title == _RATING:
            result = replace(result, text=show_rating(entry.result))
        shown = [display.show(*figure) for figure in entry.figures]
        how = entry.how.format(*shown) if shown else entry.how
        return Worked(entry.title, entry.symbol, result, entry.source, how=how + residual)
    formula = entry.formula
    expression, bindings = formula.symbolic(entry.arguments)
    result = _printed(entry.result, formula.dimension, display, DIGITS)
    # Where a difference cancels digits, print more, until a reader would get the same result.
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        substituted = _substitute(expression, bindings, display, digits)
        if _reproduces(substituted, result.value):
            break
    title = entry.name.replace("_", " ") if entry.name else formula.title
    return Worked(title, formula.symbol, result, formula.source, expression, substituted)


def _printed(value: float, kind: Dimension, display: Display, digits: int) -> Expr:
    text = show_number(display.magnitude(value, kind), digits)
    rounded = float(text) * factor(display.unit(kind))
    return Expr("number", text=text, value=rounded, unit=display.label(kind), dimension=kind)


def _substitute(expression: Expr, bindings: Bindings, display: Display, digits: int) -> Expr:
    def put_in(leaf: Expr) -> Expr:
        return _printed(*bindings[leaf.text], display, digits) if leaf.op == "symbol" else leaf

    return expression.replace(put_in)


def _reproduces(substituted: Expr, result: float) -> bool:
    try:
        value: float = compile_expression(substituted)(lambda name: None)
    except (ArithmeticError, ValueError):
        return False
    return abs(value - result) <= 1e-4 * abs(result)


def symbol_parts(name: str) -> tuple[str, str]:
    """Letter and subscript: `sigma_c` is σ with c. A word like `web_width` stays whole."""
    base, _, subscript = name.rstrip("_").partition("_")
    if base not in _GREEK and not re.fullmatch(r"[A-Za-z]\d?'?|[A-Z][A-Za-z]", base):
        return name, ""
    return _GREEK.get(base, base), subscript.replace("_", ",")


def symbol_text(name: str) -> str:
    base, subscript = symbol_parts(name)
    return f"{base}_{subscript}" if subscript else base


def as_text(expr: Expr) -> str:
    """An expression on one line."""
    if expr.op == "symbol":
        return symbol_text(expr.text)
    if expr.op == "number":
        return with_unit(expr.text, expr.unit)
    if expr.op == "text":
        return f'"{expr.text}"'
    parts = [
        f"({as_text(arg)})" if expr.brackets(position) else as_text(arg)
        for position, arg in enumerate(expr.args)
    ]
    if expr.op == "call":
        return f"{'√' if expr.text == 'sqrt' else expr.text}({', '.join(parts)})"
    if expr.op in ("neg", "not"):
        return f"{'−' if expr.op == 'neg' else 'not '}{parts[0]}"
    if expr.op == "**":
        return parts[0] + _SUPERSCRIPTS.get(parts[1], f"^{parts[1]}")
    return f" {SIGNS.get(expr.op, expr.op)} ".join(parts)


def show_utilisation(utilisation: float | None) -> str:
    """Three decimals, and as many more as it takes to show that a failure is over 1."""
    if utilisation is None:
        return ""
    decimals = 3
    while utilisation > PASS_LIMIT and round(utilisation, decimals) <= 1:
        decimals += 1
    return f"{utilisation:.{decimals}f}" if utilisation < 1e4 else show_number(utilisation, 3)


def show_rating(factor: float) -> str:
    """Three decimals, never rounded up."""
    return f"{int(factor * 1000 + 1e-6) / 1000:.3f}"


def rated_load(factor: float, weight: float) -> float:
    """From the factor as it is shown, so that a reader gets the same."""
    return float(show_rating(factor)) * weight


def show_rated_load(factor: float, weight: float, display: Display) -> str:
    """American bridges are posted in tons of 2000 lb."""
    load = rated_load(factor, weight)
    if display.system != "us":
        return display.show(load, FORCE, 4)
    tons = Display("us").magnitude(load, FORCE) / _KIP_A_TON
    return f"{display.show(load, FORCE, 4)} ({show_number(tons, 4)} tons)"


def situation_label(name: str | None, station: float | None, display: Display) -> str:
    """`Service at 2.5 m`, or whichever half of that is known."""
    place = None if station is None else f"at {display.show_station(station)}"
    if type(station) is Station:
        others = (
            f"{action} at {display.show_station(at)}" for action, at in station.elsewhere.items()
        )
        place = f"{place} ({', '.join(others)})"
    return " ".join(filter(None, (name, place)))
