"""What `monier.check` returns."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, overload

from monier.calc.result import CaseResult
from monier.reports.notebook import result_html, summary_html
from monier.reports.phrases import tally
from monier.reports.records import summary_record
from monier.units.dimensions import SYSTEMS, System

_MOST_SHOWN = 100


class Result(CaseResult):
    """The verdict on one member, with its checks, values and messages."""

    __slots__ = ()

    def _repr_html_(self) -> str:
        return result_html(self)


class Results(Sequence[Result]):
    """The results of some cases, in their order."""

    def __init__(self, results: Iterable[Result] = ()) -> None:
        self._results = tuple(results)

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> "Results": ...
    def __getitem__(self, index: int | slice) -> "Result | Results":
        return Results(self._results[index]) if isinstance(index, slice) else self._results[index]

    def __len__(self) -> int:
        return len(self._results)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Results | list | tuple) and self._results == tuple(other)

    def records(self, units: System = "si") -> list[dict[str, Any]]:
        """One flat dict of plain values a case, as for `pandas.DataFrame(results.records())`.

        The key of a value names its unit: `steel_stress [MPa]`.
        """
        if units not in SYSTEMS:
            raise ValueError(f"units takes one of {', '.join(SYSTEMS)}, not {units!r}")
        return [summary_record(result, units) for result in self]

    def _tally(self) -> str:
        return tally(Counter(result.verdict for result in self)) if self else "no cases"

    def __repr__(self) -> str:
        return f"<Results of {self._tally()}>"

    def _repr_html_(self) -> str:
        if len(self) <= _MOST_SHOWN:
            return summary_html(self, self._tally())
        worst = sorted(self, key=lambda r: (-r.verdict.severity, -(r.utilisation or 0)))
        return summary_html(worst[:_MOST_SHOWN], f"The worst {_MOST_SHOWN} of {self._tally()}")
