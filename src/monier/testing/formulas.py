"""Finds a plugin's formulas, and runs each on pint quantities and on symbols."""

import pkgutil
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Any

from monier.calc.formula import Formula, FormulaError
from monier.calc.trace import Step
from monier.testing.bench import Attempt


def formula_faults(package: str, attempts: Iterable[Attempt] = ()) -> Iterator[str]:
    """Of all formulas in a package, reached or not, and of all that the attempts borrow."""
    found: list[object] = []
    for name in _modules_in(package):
        try:
            found += vars(import_module(name)).values()
        except ImportError as error:
            yield f"those in {name} cannot be proved: {error}"
    entries = (entry for attempt in attempts for run in attempt.runs for entry in run.after.steps)
    found += (entry.formula for entry in entries if isinstance(entry, Step))
    formulas = dict.fromkeys(item for item in found if isinstance(item, Formula))
    yield from filter(None, map(_fault_of, formulas))


def _modules_in(package: str) -> list[str]:
    inner = pkgutil.walk_packages(getattr(import_module(package), "__path__", []), f"{package}.")
    return [package, *(module.name for module in inner if not module.name.endswith(".__main__"))]


def _fault_of(formula: Formula[...]) -> str | None:
    try:
        formula.prove()
    except (FormulaError, ArithmeticError, AttributeError) as error:
        return f"the dimensions of {formula.name} do not hold: {error.__cause__ or error}"
    arguments: list[Any] = [[1.0, 1.0] if each.is_series else 1.0 for each in formula.parameters]
    try:
        formula.symbolic(arguments)
    except (TypeError, AttributeError) as error:
        hint = "" if "branch" in str(error) else "; take sqrt and the like from monier.plugin"
        return f"{formula.name} cannot be printed: {error}{hint}"
    return None if formula.source.strip() else f"{formula.name} has no source"
