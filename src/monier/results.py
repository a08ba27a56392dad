"""What `monier.check` returns."""

import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any, overload

from monier.calc.result import CaseResult, TitleBlock
from monier.calc.worked import show_rating, show_utilisation
from monier.cases.sources import content_of
from monier.catalogue import Catalogue, load_catalogue
from monier.reading.folders import RESULTS, SUFFIXES
from monier.reports.drafts import drafts_for
from monier.reports.format import Run, format_for
from monier.reports.notebook import summary_html
from monier.reports.phrases import printable, tally
from monier.reports.records import input_record, summary_record
from monier.units.dimensions import SYSTEMS, System

_MOST_SHOWN = 100


@dataclass(slots=True)
class Origin:
    """What a result needs of its session for a report. It is not pickled with the result."""

    catalogue: Catalogue
    check_with_drawings: Callable[[], CaseResult]

    def __reduce__(self) -> tuple[Any, ...]:
        return _no_origin, ()

    def __deepcopy__(self, memo: object) -> "Origin":
        return self


def _no_origin() -> None:
    return None


class Result(CaseResult):
    """The verdict on one member, with its checks, values and messages."""

    __slots__ = ("origin",)
    origin: Origin | None

    def explain(self, units: System | None = None) -> str:
        """The worked calculation as text, in the units of the case or in those given."""
        from monier.reports.explain import calculation_text  # noqa: PLC0415

        return calculation_text(self, Run(units and _known(units)))

    def __repr__(self) -> str:
        parts = [str(self.verdict)]
        if self.utilisation is not None:
            parts.append(f"{self.governing} at {show_utilisation(self.utilisation)}")
        if (rating := self.working.values.get("rating_factor")) is not None:
            parts.append(f"rating factor {show_rating(rating)}")
        under = f" under {self.rules}" if self.rules else ""
        return printable(f"<Result of {self.id}{under}: {', '.join(parts)}>")

    def _repr_html_(self) -> str:
        from monier.reports.html import fragment  # noqa: PLC0415

        return fragment(_with_drawings(self), Run())


def _origin(result: Result) -> Origin | None:
    return getattr(result, "origin", None)


def _with_drawings(result: Result) -> Result:
    """The case is checked once more to draw it. The figures of the first check stay."""
    if (origin := _origin(result)) is None:
        return result
    again = origin.check_with_drawings()
    if (again.utilisation, again.working.values) != (result.utilisation, result.working.values):
        text = f"{result.id} is shown without drawings: a file that it reads has changed since"
        warnings.warn(text, stacklevel=3)
        return result
    return replace(result, working=result.working._replace(drawings=again.working.drawings))


def _known(units: System) -> System:
    if units not in SYSTEMS:
        raise ValueError(f"units takes one of {', '.join(SYSTEMS)}, not {units!r}")
    return units


def _may_be_input(file: Path) -> bool:
    is_readable = file.suffix.lower() in SUFFIXES and file.is_file() and file.stat().st_size > 0
    return is_readable and content_of(str(file)) != RESULTS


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

        The key of a value names its unit: `steel_stress [MPa]`. The inputs follow, as in
        `input: section.width [mm]`. Each vehicle has a key such as `rating_factor: HS20`.
        """
        units = _known(units)
        return [summary_record(result, units) | input_record(result, units) for result in self]

    def save(
        self,
        path: str | PathLike[str],
        units: System | None = None,
        *,
        project: str = "",
        prepared: str = "",
        checked: str = "",
    ) -> None:
        """Write a report in the format of the file's extension, as `monier check -o` does.

        `project`, `prepared` and `checked` fill the title block. An existing table or JSON file is
        replaced only if it holds results; otherwise this raises FileExistsError.
        """
        file, origin = Path(path), next(filter(None, map(_origin, self)), None)
        catalogue = origin.catalogue if origin else load_catalogue()
        report = format_for(file, catalogue.formats.values())
        if _may_be_input(file):
            raise FileExistsError(f"{file} may be an input, and is not overwritten")
        cases = {(result.id, result.source) for result in self}
        run = Run(
            units and _known(units),
            catalogue.versions,
            side_by_side=len({(r.id, r.source, r.rules) for r in self}) > len(cases),
            counts=Counter(result.verdict for result in self),
            title_block=TitleBlock(*(str(text or "") for text in (project, prepared, checked))),
        )
        shown = map(_with_drawings, self) if report.has_drawings else iter(self)
        with drafts_for([file], OSError) as (draft,), draft.written() as out:
            report.write((report.render(result, run) for result in shown), out, run)

    def _tally(self) -> str:
        return tally(Counter(result.verdict for result in self)) if self else "no cases"

    def __repr__(self) -> str:
        return f"<Results of {self._tally()}>"

    def _repr_html_(self) -> str:
        if len(self) <= _MOST_SHOWN:
            return summary_html(self, self._tally())
        worst = sorted(self, key=lambda r: (-r.verdict.severity, -(r.utilisation or 0)))
        return summary_html(worst[:_MOST_SHOWN], f"The worst {_MOST_SHOWN} of {self._tally()}")
