"""The parts that a report is made of. All text in them is plain, and safe to show."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from monier.calc.result import TitleBlock
from monier.calc.verdict import Verdict
from monier.reports.document.maths import Node

# A `link` leads to the case of its row; a `bar` shows its text, a utilisation, also as a length.
Role = Literal["text", "key", "number", "aside", "verdict", "bar", "link", "symbol"]
Rows = Sequence[Sequence[str]]


class Column(NamedTuple):
    title: str
    role: Role = "text"


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    panels: Sequence[Rows]  # one, or the two halves of a narrow table, which stand side by side
    kind: str = "table"


@dataclass(frozen=True)
class PrintedStep:
    title: str
    source: str
    symbol: Node
    lines: Sequence[Sequence[Node]]  # each starts with "=", and may break between its pieces
    result: Node  # ends the last line
    remark: str
    text: Sequence[str]  # the same as plain text: the symbol, then each side of the equation


@dataclass(frozen=True)
class Steps:
    title: str
    steps: Sequence[PrintedStep]
    kind: str = "steps"


@dataclass(frozen=True)
class Figure:
    caption: str
    svg: str
    share: float  # of the width of the page


@dataclass(frozen=True)
class Figures:
    title: str
    figures: Sequence[Figure]
    kind: str = "figures"


class Remark(NamedTuple):
    label: str
    text: str


@dataclass(frozen=True)
class Remarks:
    title: str
    notes: Sequence[Remark]
    kind: str = "notes"


PagePart = Table | Steps | Figures | Remarks


@dataclass(frozen=True)
class Head:
    """What the summary and the contents know of a case."""

    id: str
    title: str
    method: str
    rules: str
    verdict: Verdict
    utilisation: str
    governing: str
    rating: str
    warnings: int
    file: str
    digest: str
    not_checked: str  # the names
    title_block: TitleBlock


@dataclass(frozen=True)
class Page:
    head: Head
    about: Sequence[Remark]
    finding: str  # the verdict's reason, in a sentence
    warnings: Sequence[Remark]  # first those that keep the case from passing
    parts: Sequence[PagePart]
    record: Sequence[Remark]


class RenderedCase(NamedTuple):
    head: Head
    body: str  # its page: as HTML or, for a PDF, as JSON


@dataclass(frozen=True)
class Summary:
    title: str
    subject: str
    tally: str
    counts: Sequence[tuple[Verdict, int]]
    columns: Sequence[Column]
    rows: Rows  # worst first
    numbers: Sequence[int]  # of the case in each row, counted from 1 in the order of the input
    legend: str
    title_block: TitleBlock  # the fields in which all cases agree
    record: Sequence[Remark]
    by_rules: Table | None = None  # where members were checked under several packs
