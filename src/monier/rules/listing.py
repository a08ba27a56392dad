"""A pack as lines to read: every value with its source and status, its checks and its gaps."""

from collections.abc import Iterator
from typing import NamedTuple

from monier.rules.pack import (
    ByGrade,
    Cited,
    Computed,
    Conditional,
    Constant,
    Expression,
    Gap,
    Pack,
    Rule,
    RuleTable,
    Statement,
)


class ListedLine(NamedTuple):
    depth: int
    text: str
    kind: str = ""  # heading, name, note, gap, or a status


def listing(pack: Pack) -> Iterator[ListedLine]:
    yield ListedLine(0, f"{pack.id}: {pack.title}", "heading")
    note = pack.note and f"Every result says: {pack.note}"
    basis = "Its basis is strength, with factored loads." if pack.is_strength else ""
    means = [f"By {name} it means {kind}." for name, kind in pack.means.items()]
    extends = pack.extends and f"Extends {pack.extends}."
    for text in (extends, basis, *means, pack.description, note):
        if text:
            yield ListedLine(0, text)
    values, checks, gaps = [], [], []
    for name, rule in pack.values.items():
        if isinstance(rule, Gap):
            gaps.append(ListedLine(1, f"{name}: {rule.why}", "gap"))
        else:
            values += [ListedLine(1, name, "name"), *_without_repeats(list(_lines(rule, "", 2)))]
    for name, check in pack.checks.items():
        checks += [
            ListedLine(1, name, "name"),
            ListedLine(2, _when(check.when) + check.text),
            *_citation(check.cited, 2),
        ]
    for title, lines in (
        ("Values", values),
        ("Checks", checks),
        ("Not checked", _statements(pack.not_checked)),
        ("Contradictions, which make a case incomplete", _statements(pack.contradictions)),
        ("Gaps, for a case to fill", gaps),
    ):
        if lines:
            yield from (ListedLine(0, ""), ListedLine(0, title, "heading"), *lines)


def _when(condition: Expression | None) -> str:
    return f"when {condition.text}: " if condition else ""


def _statements(statements: dict[str, Statement]) -> list[ListedLine]:
    lines = []
    for name, each in statements.items():
        lines += [ListedLine(1, name, "name"), ListedLine(2, _when(each.when) + each.text)]
    return lines


_CitedLine = tuple[ListedLine, Cited | None]


def _lines(rule: Rule, label: str, depth: int) -> Iterator[_CitedLine]:
    if isinstance(rule, ByGrade | Conditional):
        if label:
            yield ListedLine(depth, label.rstrip()), None
        for inner_label, inner in _branches(rule):
            yield from _lines(inner, inner_label, depth + bool(label))
    elif isinstance(rule, Gap):
        yield ListedLine(depth, f"{label}gap: {rule.why}", "gap"), None
    else:
        yield ListedLine(depth, label + _text(rule)), rule.cited


def _branches(rule: ByGrade | Conditional) -> list[tuple[str, Rule]]:
    if isinstance(rule, ByGrade):
        return [(f"{rule.by} {grade}: ", entry) for grade, entry in rule.grades.values()]
    return [(_when(when) or "otherwise: ", each) for when, each in rule.cases]


def _text(rule: Constant | Computed | RuleTable) -> str:
    if isinstance(rule, Constant):
        return rule.text
    if isinstance(rule, Computed):
        return rule.formula.text
    between = "interpolated" if rule.between == "linear" else "the lower row between two"
    ends = [
        f"{side} it, {'a gap' if end == 'gap' else f'the {end} row'}"
        for side, end in (("below", rule.below), ("above", rule.above))
    ]
    rows = "; ".join(f"{x} → {y}" for x, y in rule.texts)
    return f"table by {rule.of.text} ({'; '.join([between, *ends])}): {rows}"


def _without_repeats(entries: list[_CitedLine]) -> Iterator[ListedLine]:
    """A citation stands once, after the run of entries that share it."""
    following = [cited for _, cited in entries[1:]] + [None]
    for (line, cited), after in zip(entries, following, strict=True):
        yield line
        if cited and cited != after:
            yield from _citation(cited, line.depth)


def _citation(cited: Cited, depth: int) -> Iterator[ListedLine]:
    yield ListedLine(depth + 1, f"{cited.status}: {cited.source}", cited.status)
    if cited.note:
        yield ListedLine(depth + 1, f"note: {cited.note}", "note")
