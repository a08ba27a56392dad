"""What a report format is, and what it is told about the run."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO

from monier.calc.result import NO_TITLE_BLOCK, CaseResult, TitleBlock
from monier.calc.verdict import Verdict
from monier.units.dimensions import System


@dataclass(frozen=True)
class Run:
    units: System | None = None  # as asked for with --units
    plugins: Mapping[str, str] = field(default_factory=dict)  # with their versions
    side_by_side: bool = False  # each case was checked under several packs
    # Grows as the results pass; whole only once a writer has taken its last piece.
    counts: Counter[Verdict] = field(default_factory=Counter)
    title_block: TitleBlock = NO_TITLE_BLOCK  # its fields replace those of a project file
    folder: str = field(default_factory=os.getcwd)  # a calculation names files from here


def _whole(result: CaseResult, run: Run) -> Any:
    return result


@dataclass(frozen=True, kw_only=True)
class ReportFormat:
    """`render` makes a piece of one result, perhaps in another process; `write` joins them."""

    name: str
    write: Callable[[Iterable[Any], BinaryIO, Run], None]
    render: Callable[[CaseResult, Run], Any] = _whole
    extension: str | None = None  # by which -o chooses it
    is_text: bool = True  # so it may go to standard output
    has_drawings: bool = False
    has_steps: bool = True  # it shows the worked calculation; a run without is faster


def format_for(file: Path, formats: Iterable[ReportFormat]) -> ReportFormat:
    """By its extension. Raises ValueError."""
    by_extension = {each.extension: each for each in formats if each.extension}
    if file.suffix.lower() not in by_extension:
        raise ValueError(f"{file}: an output file ends in one of {' '.join(by_extension)}")
    return by_extension[file.suffix.lower()]
