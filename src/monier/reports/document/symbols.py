"""The list of the symbols that a calculation shows, with their meanings."""

import re
from collections.abc import Iterable, Mapping

from monier.calc.trace import Solved, Step
from monier.calc.worked import symbol_parts, symbol_text
from monier.units.dimensions import Dimension


def symbols_in(step: Step | Solved) -> dict[str, Dimension]:
    """That of its result first."""
    if isinstance(step, Solved):
        return {step.symbol: step.dimension}
    _, bindings = step.formula.symbolic(step.arguments)
    arguments = {name: kind for name, (_, kind) in bindings.items()}
    return {step.formula.symbol: step.formula.dimension, **arguments}


def listed_name(symbol: str, meanings: Mapping[str, str]) -> str:
    """`A_2` is listed as `A_i`, where the method explains it so."""
    series = re.sub(r"\d+$", "i", symbol)
    return series if symbol not in meanings and series in meanings else symbol


def symbol_list(
    steps: Iterable[Step | Solved], meanings: Mapping[str, str]
) -> list[tuple[str, str]]:
    """Latin before Greek. A letter that the method does not explain gets the title of its step."""
    listed: dict[str, str] = {}
    for step in steps:
        names = [listed_name(symbol, meanings) for symbol in symbols_in(step)]
        listed |= {name: meanings[name] for name in names if name in meanings}
        title = step.title if isinstance(step, Solved) else step.formula.title
        is_letter = len(symbol_parts(names[0])[0]) <= 2
        if title and is_letter:
            listed.setdefault(names[0], title)
    rows = [(symbol_text(name), meaning) for name, meaning in listed.items()]
    return sorted(rows, key=lambda row: (row[0][0].casefold(), row[0]))
