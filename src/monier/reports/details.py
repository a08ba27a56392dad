"""What the terminal says of a case beyond its row in the table and its messages."""

from monier.calc.result import CaseResult
from monier.calc.verdict import Verdict
from monier.calc.worked import show_rated_load, show_rating
from monier.reports.phrases import check_line, in_situation, printable
from monier.units.display import Display


def detail_lines(result: CaseResult, display: Display) -> list[tuple[str, str]]:
    """Each with a label."""
    governing = result.governing, result.utilisation
    failures = [
        ("also", printable(check_line(check, display)))
        for check in result.checks
        if check.verdict is Verdict.FAIL and (check.name, check.utilisation) != governing
    ]
    return failures + _rating_table(result, display) if result.ratings else failures


def _rating_table(result: CaseResult, display: Display) -> list[tuple[str, str]]:
    rows = [
        (
            printable(each.name),
            show_rating(each.rating_factor),
            show_rated_load(each.rating_factor, each.weight, display),
            in_situation(each.governing or "see the messages", None, each.position, display),
        )
        for each in result.ratings
    ]
    first, second, third, _ = (max(map(len, column)) for column in zip(*rows, strict=True))
    return [
        ("rating", f"{name:{first}}  {factor:>{second}}  {load:{third}}  {check}")
        for name, factor, load, check in rows
    ]
