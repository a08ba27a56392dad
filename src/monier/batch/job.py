"""What a run is asked to do."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from monier.calc.result import NO_TITLE_BLOCK, TitleBlock
from monier.reports.format import ReportFormat
from monier.units.dimensions import System

NO_MEMORY = "there is not enough memory"


class RunError(Exception):
    """The run cannot start or go on; the text says why."""


class Output(NamedTuple):
    format: ReportFormat
    path: Path | None  # None is standard output


@dataclass(frozen=True)
class Job:
    paths: Sequence[str]
    outputs: Sequence[Output]
    rules: Sequence[str] = ()
    units: System | None = None
    select: Sequence[str] = ()
    plugin_files: tuple[str, ...] = ()
    defaults: str | None = None
    encoding: str | None = None  # of text files that are not Unicode
    jobs: int = 1
    dask: str | None = None  # the address of a scheduler
    title_block: TitleBlock = NO_TITLE_BLOCK
