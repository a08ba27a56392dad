"""JUnit XML, for checking a repository of cases in CI. Only a pass is green."""

from collections.abc import Iterable
from html import escape
from typing import BinaryIO

from monier.calc.result import CaseResult, display_for
from monier.calc.verdict import Verdict
from monier.calc.worked import show_utilisation
from monier.reports.format import ReportFormat, Run
from monier.reports.phrases import check_line, located, printable
from monier.spool import Spool

# An incomplete case is a failure, not a skip: CI would count a skip as green.
_FAILURES = (Verdict.FAIL, Verdict.INCOMPLETE)
_ERRORS = (Verdict.INVALID, Verdict.ERROR)


def _attributes(**values: object) -> str:
    given = ((name, str(value)) for name, value in values.items() if value is not None)
    return " ".join(f'{name}="{escape(printable(text))}"' for name, text in given)


def _test_case(result: CaseResult, run: Run) -> bytes:
    name = f"{result.id} [{result.rules}]" if run.side_by_side else result.id
    file, line, _ = result.source
    head = _attributes(classname=result.method or "monier", name=name, file=file, line=line)
    display = display_for(result.working.inputs, run.units)
    lines = [
        *(check_line(check.name, check, display) for check in result.checks),
        *(f"not checked: {item.text}" for item in result.not_checked),
        *(f"{m.level}: {located(result.source, m)}" for m in result.messages),
    ]
    details = "\n".join(escape(printable(text)) for text in lines)
    tag, attributes = "system-out", ""
    if result.verdict is not Verdict.PASS:
        tag = "failure" if result.verdict in _FAILURES else "error"
        attributes = " " + _attributes(type=result.verdict, message=_reason(result))
    return f"<testcase {head}><{tag}{attributes}>{details}</{tag}></testcase>\n".encode()


def _reason(result: CaseResult) -> str:
    if any(check.verdict is Verdict.FAIL for check in result.checks):
        return f"{result.governing} at a utilisation of {show_utilisation(result.utilisation)}"
    reasons = (m for m in result.messages if m.decisive or m.level == "error")
    return next((located(result.source, message) for message in reasons), result.verdict)


def _write(cases: Iterable[bytes], out: BinaryIO, run: Run) -> None:
    with Spool[bytes]() as spool:  # the counts come first, and only the last case settles them
        spool.extend(cases)
        counts = _attributes(
            name="monier",
            tests=run.counts.total(),
            failures=sum(run.counts[verdict] for verdict in _FAILURES),
            errors=sum(run.counts[verdict] for verdict in _ERRORS),
            skipped=0,
        )
        declaration = '<?xml version="1.0" encoding="UTF-8"?>'
        out.write(f"{declaration}\n<testsuites {counts}>\n<testsuite {counts}>\n".encode())
        out.writelines(spool)
    out.write(b"</testsuite>\n</testsuites>\n")


FORMAT = ReportFormat(
    name="junit", extension=".xml", render=_test_case, write=_write, has_steps=False
)
