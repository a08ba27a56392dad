"""A loaded rule pack. All numbers are in N and mm."""

import math
import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, Literal

from monier.calc.evaluation import Evaluator, compile_expression
from monier.calc.expression import BINDING, Expr
from monier.calc.formula import Bindings
from monier.rules.vocabulary import Meaning
from monier.units.dimensions import Dimension


class UnresolvedError(Exception):
    """The pack cannot give a value for this case. Any one of the names in `needs` would help."""

    def __init__(self, why: str, needs: Sequence[str] = ()) -> None:
        super().__init__(why)
        self.needs = list(needs)


@lru_cache(maxsize=1024)
def folded(text: str) -> str:
    """Texts match without case, spaces and hyphens: `Fe 415` is `fe-415`."""
    return re.sub(r"[\s-]", "", text).lower()


@dataclass(frozen=True)
class Expression:
    text: str  # as the pack has it
    expr: Expr

    @cached_property
    def evaluate(self) -> Evaluator:
        if self.expr.binding > BINDING["<"]:  # no condition, so it compares no texts
            return compile_expression(self.expr)
        holds = compile_expression(self.expr.replace(_folded_leaf))
        return lambda lookup: holds(lambda name: _folded_value(lookup(name)))

    @cached_property
    def names(self) -> list[str]:
        return self.expr.symbols()


def _folded_leaf(leaf: Expr) -> Expr:
    return Expr("text", text=folded(leaf.text)) if leaf.op == "text" else leaf


def _folded_value(value: Any) -> Any:
    return folded(value) if isinstance(value, str) else value


@dataclass(frozen=True)
class Cited:
    source: str
    status: str
    note: str = ""  # reaches every result that uses the value


@dataclass(frozen=True)
class Constant:
    value: float | str | bool
    text: str
    cited: Cited


@dataclass(frozen=True)
class Computed:
    formula: Expression
    cited: Cited


@dataclass(frozen=True)
class ByGrade:
    by: str
    grades: dict[str, tuple[str, "Rule"]]  # each with its name, by the folded name


@dataclass(frozen=True)
class RuleTable:
    of: Expression
    argument: Dimension
    rows: Sequence[tuple[float, float]]
    texts: Sequence[tuple[str, str]]
    between: Literal["linear", "lower"]
    below: Literal["gap", "first"]
    above: Literal["gap", "last"]
    cited: Cited

    def read(self, argument: float) -> float:
        rows = self.rows
        nudge = abs(argument) * 1e-9  # a row's own value, typed in another unit, finds that row
        index = bisect_right(rows, (argument + nudge, math.inf))
        if index == 0:
            if self.below == "gap":
                raise UnresolvedError(f"its table starts at {self.of.text} = {self.texts[0][0]}")
            return rows[0][1]
        if index == len(rows):
            if self.above == "gap" and argument - nudge > rows[-1][0]:
                raise UnresolvedError(f"its table ends at {self.of.text} = {self.texts[-1][0]}")
            return rows[-1][1]
        (x0, y0), (x1, y1) = rows[index - 1], rows[index]
        return y0 if self.between == "lower" else y0 + (y1 - y0) * (argument - x0) / (x1 - x0)


@dataclass(frozen=True)
class Conditional:
    cases: Sequence[tuple[Expression | None, "Rule"]]  # the first that holds; None is "otherwise"


@dataclass(frozen=True)
class Gap:
    why: str


Rule = Constant | Computed | ByGrade | RuleTable | Conditional | Gap


@dataclass(frozen=True)
class ExtraCheck:
    when: Expression | None
    demand: Expression
    limit: Expression
    at_least: bool
    dimension: Dimension
    text: str
    cited: Cited


@dataclass(frozen=True)
class Statement:
    """What a pack says of every case in which a condition holds."""

    when: Expression | None
    text: str


@dataclass(frozen=True, eq=False)
class Pack:
    id: str
    title: str
    extends: str | None  # the packs that it names, as a text
    note: str  # reaches every result
    description: str
    values: dict[str, Rule]
    checks: dict[str, ExtraCheck]
    meanings: dict[str, Meaning]  # of its values, and of every name that they use
    grades: dict[str, list[str]]  # every grade that it knows, by key
    not_checked: dict[str, Statement] = field(default_factory=dict)
    contradictions: dict[str, Statement] = field(default_factory=dict)
    is_strength: bool = False  # its basis; else that is allowable stresses
    means: dict[str, str] = field(default_factory=dict)  # by a key of several kinds, which one


@dataclass(frozen=True)
class PackFormula:
    """A pack's formula as a report prints it. Its arguments are (name, value, dimension)."""

    symbol: str
    title: str
    source: str
    dimension: Dimension
    expr: Expr

    def symbolic(self, arguments: Sequence[Any]) -> tuple[Expr, Bindings]:
        return self.expr, {name: (value, kind) for name, value, kind in arguments}
