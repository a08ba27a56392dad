"""A pack as lines to read: every value with its source and status, its checks and its gaps."""

from collections.abc import Iterator
from typing import NamedTuple

from monier.rules.pack import (
    ByGrade,
    Cited,
    Computed,
    Conditional,
    Constant,
    Gap,
    Pack,
    Rule,
    RuleTable,
    Statement,
)


class Line(NamedTuple):
    depth: int
    text: str
    kind: str = ""  # heading, name, note, gap, or a status


def listing(pack: Pack) -> Iterator[Line]:
    yield Line(0, f"{pack.id}: {pack.title}", "heading")
    note = pack.note and f"Every result says: {pack.note}"
    basis = "Its basis is strength, with factored loads." if pack.is_strength else ""
    means = [f"By {name} it means {kind}." for name, kind in pack.means.items()]
    extends = pack.extends and f"Extends {pack.extends}."
    for text in (extends, basis, *means, pack.description, note):
        if text:
            yield Line(0, text)
    values, checks, gaps = [], [], []
    for name, rule in pack.values.items():
        if isinstance(rule, Gap):
            gaps.append(Line(1, f"{name}: {rule.why}", "gap"))
        else:
            values += [Line(1, name, "name"), *_without_repeats(list(_lines(rule, "", 2)))]
    for name, check in pack.checks.items():
        label = f"when {check.when.text}: " if check.when else ""
        checks += [Line(1, name, "name"), Line(2, label + check.text), *_citation(check.cited, 2)]
    for title, lines in (
        ("Values", values),
        ("Checks", checks),
        ("Not checked", _statements(pack.not_checked)),
        ("Contradictions, which make a case incomplete", _statements(pack.contradictions)),
        ("Gaps, for a case to fill", gaps),
    ):
        if lines:
            yield from (Line(0, ""), Line(0, title, "heading"), *lines)


def _statements(statements: dict[str, Statement]) -> list[Line]:
    lines = []
    for name, each in statements.items():
        label = f"when {each.when.text}: " if each.when else ""
        lines += [Line(1, name, "name"), Line(2, label + each.text)]
    return lines


_Entry = tuple[Line, Cited | None]


def _lines(rule: Rule, label: str, depth: int) -> Iterator[_Entry]:
    if isinstance(rule, ByGrade | Conditional):
        if label:
            yield Line(depth, label.rstrip()), None
        for inner_label, inner in _branches(rule):
            yield from _lines(inner, inner_label, depth + bool(label))
    elif isinstance(rule, Gap):
        yield Line(depth, f"{label}gap: {rule.why}", "gap"), None
    else:
        yield Line(depth, label + _text(rule)), rule.cited


def _branches(rule: ByGrade | Conditional) -> list[tuple[str, Rule]]:
    if isinstance(rule, ByGrade):
        return [(f"{rule.by} {grade}: ", entry) for grade, entry in rule.grades.values()]
    return [(f"when {when.text}: " if when else "otherwise: ", each) for when, each in rule.cases]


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


def _without_repeats(entries: list[_Entry]) -> Iterator[Line]:
    """A citation stands once, after the run of entries that share it."""
    following = [cited for _, cited in entries[1:]] + [None]
    for (line, cited), after in zip(entries, following, strict=True):
        yield line
        if cited and cited != after:
            yield from _citation(cited, line.depth)


def _citation(cited: Cited, depth: int) -> Iterator[Line]:
    yield Line(depth + 1, f"{cited.status}: {cited.source}", cited.status)
    if cited.note:
        yield Line(depth + 1, f"note: {cited.note}", "note")
