"""What a sheet notes down for the reports. Nothing here is rendered until one asks."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from monier.calc.formula import Printable
from monier.units.dimensions import Dimension
from monier.units.spellings import Unit


class Input(NamedTuple):
    path: str
    typed: str
    value: float | str | bool
    dimension: Dimension | None = None
    unit: Unit | None = None


class Step(NamedTuple):
    formula: Printable
    arguments: Sequence[Any]
    result: float
    name: str | None


class Solved(NamedTuple):
    """A value found by iteration, by a matrix solve or in a table, or simply taken over."""

    symbol: str
    title: str
    result: float
    dimension: Dimension
    how: str
    source: str
    residual: float | None = None  # relative
    figures: Sequence[tuple[float, Dimension]] = ()  # printed in place of each {} in `how`


class Heading(NamedTuple):
    text: str


TraceEntry = Step | Solved | Heading


class RuleValue(NamedTuple):
    """A limit, constant or convention that a check used, and where it came from."""

    name: str
    value: float | str | bool
    dimension: Dimension | None
    source: str
    status: str  # one of STATUSES, or GIVEN


GIVEN = "given"  # in the case itself
STATUSES = ("confirmed", "single-source", "inferred")  # from the best supported to the least
_WEAKNESS = {status: index for index, status in enumerate((GIVEN, *STATUSES))}


@lru_cache(maxsize=256)
def weakest_status(*statuses: str) -> str:
    return max(statuses, key=_WEAKNESS.__getitem__, default=GIVEN)
