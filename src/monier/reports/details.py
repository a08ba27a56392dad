"""What the terminal says of a case beyond its row in the table and its messages."""

from monier.calc.result import CaseResult
from monier.calc.verdict import Verdict
from monier.reports.phrases import check_line, printable
from monier.units.display import Display


def detail_lines(result: CaseResult, display: Display) -> list[tuple[str, str]]:
    """Each with a label."""
    governing = result.governing, result.utilisation
    return [
        ("also", printable(check_line(check, display)))
        for check in result.checks
        if check.verdict is Verdict.FAIL and (check.name, check.utilisation) != governing
    ]
