"""The first page of a report: counts, and the cases from worst to best."""

import hashlib
import math
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath

from monier.calc.result import TitleBlock
from monier.calc.verdict import Verdict
from monier.reports.document.by_rules import members_by_rules
from monier.reports.document.model import Column, Head, Remark, Summary
from monier.reports.format import Run
from monier.reports.phrases import printable, tally
from monier.version import __version__

_MOST_FILES_NAMED = 4
_MEANINGS = {
    Verdict.PASS: "every check holds; the case's page lists what was not checked",
    Verdict.INCOMPLETE: "no check fails, but one is missing or the method does not apply",
    Verdict.FAIL: "a check does not hold, or the actions cannot be carried",
    Verdict.INVALID: "the input is wrong",
    Verdict.ERROR: "the calculation broke",
}
_UNITS = {None: "as each case was written", "si": "SI", "technical": "technical", "us": "US"}


def summarise(heads: Sequence[Head], run: Run) -> Summary:
    counts = Counter(head.verdict for head in heads)
    present = [verdict for verdict in Verdict if counts[verdict]]
    ranked = sorted(enumerate(heads, 1), key=lambda entry: _rank_of(entry[1]), reverse=True)
    columns = _columns([head for _, head in ranked])
    meanings = (f"{verdict.capitalize()}: {_MEANINGS[verdict]}." for verdict in present)
    return Summary(
        title="Calculation report",
        subject=_files(heads),
        tally=tally(counts) if heads else "No case was found",
        counts=[(verdict, counts[verdict]) for verdict in present],
        columns=list(columns),
        rows=list(zip(*columns.values(), strict=True)),
        numbers=[number for number, _ in ranked],
        legend=" ".join(["Utilisation is demand over limit; a check holds up to 1.", *meanings]),
        title_block=_shared_title_block(heads),
        record=_record(heads, run),
        by_rules=members_by_rules(heads),
    )


def _shared_title_block(heads: Sequence[Head]) -> TitleBlock:
    """Who checked one project has not checked another in the same run."""
    fields = zip(*(head.title_block for head in heads), strict=True)
    return TitleBlock(*(texts[0] if len(set(texts)) == 1 else "" for texts in fields))


def rank(verdict: Verdict, utilisation: float | None) -> tuple[int, float]:
    """Orders cases from best to worst. A failure without a utilisation carries nothing at all."""
    return verdict.severity, math.inf if utilisation is None else utilisation


def _rank_of(head: Head) -> tuple[int, float]:
    return rank(head.verdict, float(head.utilisation) if head.utilisation else None)


def _files(heads: Sequence[Head]) -> str:
    files = dict.fromkeys(head.file for head in heads if head.file)
    names = [PurePath(file).name for file in files]
    if len(names) > _MOST_FILES_NAMED:
        named = _MOST_FILES_NAMED - 1
        return f"{', '.join(names[:named])} and {len(names) - named} more files"
    return ", ".join(names)


def _columns(heads: Sequence[Head]) -> dict[Column, list[str]]:
    columns = {
        Column("Case", "link"): [head.id for head in heads],
        Column("Method", "key"): [head.method for head in heads],
        Column("Rules", "key"): [head.rules for head in heads],
        Column("Verdict", "verdict"): [str(head.verdict) for head in heads],
        Column("Utilisation", "bar"): [head.utilisation for head in heads],
        Column("Governing"): [head.governing for head in heads],
        Column("Rating", "number"): [head.rating for head in heads],
        Column("Not checked"): [head.not_checked for head in heads],
        Column("Warnings", "number"): [str(head.warnings or "") for head in heads],
    }
    return {column: cells for column, cells in columns.items() if any(cells)}


def _record(heads: Sequence[Head], run: Run) -> list[Remark]:
    digests = "".join(f"{head.digest}\n" for head in heads)
    by_version: dict[str, list[str]] = {}
    for name, version in sorted(run.plugins.items()):
        by_version.setdefault(version, []).append(name)
    plugins = "; ".join(f"{', '.join(names)} {version}" for version, names in by_version.items())
    notes = [
        Remark("Program", f"Monier {__version__}"),
        Remark("Plugins", printable(plugins)),
        Remark("Units", _UNITS[run.units]),
        Remark("SHA-256 of all input", hashlib.sha256(digests.encode()).hexdigest()),
    ]
    return [note for note in notes if note.text]
