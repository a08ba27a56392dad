"""Least and greatest steel, bars and ties.

A limit becomes a check only where it is broken. Four bars where four are needed would otherwise
govern every column at a utilisation of 1.
"""

from typing import NamedTuple

from monier.plugin import Length, Ratio, Sheet


class _Limit(NamedTuple):
    check: str
    fact: str
    rule: str
    kind: object
    words: str
    # Whether it is named as not checked even under a pack that says nothing of it.
    is_usual: bool = False


_LIMITS = (
    _Limit("least_steel", "steel_share", "min_column_steel", Ratio, "the least steel", True),
    _Limit("greatest_steel", "steel_share", "max_column_steel", Ratio, "the greatest steel", True),
    _Limit("least_side", "least_side", "min_column_side", Length, "the least side"),
    _Limit("bar_count", "column_bars", "min_column_bars", Ratio, "the number of bars"),
    _Limit("bar_size", "thinnest_bar", "min_column_bar_diameter", Length, "the size of the bars"),
    _Limit("tie_spacing", "tie_spacing", "max_tie_spacing", Length, "the tie spacing", True),
    _Limit("tie_size", "tie_diameter", "min_tie_diameter", Length, "the size of the ties"),
    _Limit("tie_ratio", "tie_ratio", "min_tie_ratio", Ratio, "the amount of ties"),
)


def check_detailing(sheet: Sheet, steel_share: float, has_ties: bool) -> None:
    sheet.heading("Steel and ties")
    facts, kept = {**sheet.facts, "steel_share": steel_share}, []
    if not has_ties:
        sheet.not_checked("ties", "the ties, since none are given")
    for check, fact, rule, kind, words, is_usual in _LIMITS:
        if fact.startswith("tie_") and fact not in facts:
            continue
        found = sheet.look_up(rule)
        if found.value is None:
            if is_usual or found.gap:
                sheet.not_checked(check, f"{words}: {found.gap or 'there is no rule for it'}")
        elif fact not in facts:
            sheet.not_checked("bar_size", "number and size of the bars, as they are given as areas")
        else:
            size, limit, at_least = float(facts[fact]), sheet.rule(rule), rule.startswith("min_")
            if (limit - size if at_least else size - limit) <= 1e-9 * limit:
                kept.append(words)
            else:
                source = found.source
                sheet.compare(
                    check, size, limit, kind, source=source, at_least=at_least, rests_on=rule
                )
    if kept:
        sheet.note("these are within their limits: " + ", ".join(kept))
