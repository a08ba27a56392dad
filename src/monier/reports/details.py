"""What the terminal says of a case beyond its row in the table and its messages."""

from monier.calc.result import CaseResult
from monier.calc.verdict import Verdict
from monier.reports.phrases import (
    check_line,
    governing_check,
    printable,
    rating_cells,
    words,
)
from monier.units.display import Display


def detail_lines(result: CaseResult, display: Display) -> list[tuple[str, str]]:
    """Each with a label."""
    governing = governing_check(result)
    failures = [
        ("also", printable(check_line(words(check.name), check, display)))
        for check in result.checks
        if check.verdict is Verdict.FAIL and check is not governing
    ]
    return failures + _rating_table(result, display) if result.ratings else failures


def _rating_table(result: CaseResult, display: Display) -> list[tuple[str, str]]:
    rows = [rating_cells(each, display) for each in result.ratings]
    first, second, third, *_ = (max(map(len, column)) for column in zip(*rows, strict=True))
    return [
        ("rating", f"{name:{first}}  {factor:>{second}}  {load:{third}}  {check} {place}".rstrip())
        for name, factor, load, check, place in rows
    ]
