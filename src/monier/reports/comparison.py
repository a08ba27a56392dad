"""What changed in one case between two result files."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from monier.calc.verdict import Verdict
from monier.calc.worked import show_rating, show_utilisation
from monier.reports.stored import Pair
from monier.units.display import DIGITS, show_number, with_unit
from monier.units.registry import factor
from monier.units.spellings import label

_SAME_WITHIN = 1e-9
# pint evaluates arithmetic, so it gets only what looks like a unit of ours.
_UNIT = re.compile(r"|(1|[A-Za-z]+(\^\d+)?)([*/][A-Za-z]+(\^\d)?){0,3}")


class Change(NamedTuple):
    summary: str
    is_worse: bool
    details: list[str]


def change_in(pair: Pair) -> Change | None:
    _, old, new = pair
    if new is None:
        return Change(f"missing (it was {old['verdict']})", True, [])
    if old is None:
        return Change(f"added ({new['verdict']})", False, [])
    was, now = Verdict(old["verdict"]), Verdict(new["verdict"])
    details = list(_details(old, new))
    if was != now:
        return Change(f"{was} -> {now}", now.severity > was.severity, details)
    return Change(f"still {now}", False, details) if details else None


def _details(old: Any, new: Any) -> Iterator[str]:
    for name in ("method", "rules", "governing", "load_case"):
        yield from _text_change(name, old.get(name), new.get(name))
    yield from _utilisation_change("utilisation", old["utilisation"], new["utilisation"])
    for name in old["values"] | new["values"]:
        was, now = old["values"].get(name), new["values"].get(name)
        if name == "rating_factor":
            yield from _rating_change(name, was and was["value"], now and now["value"])
        else:
            yield from _measure_change(name, was, now)
    yield from _text_change("rating_governing", *(c.get("rating_governing") for c in (old, new)))
    for name, was, now in _matched(old.get("ratings", []), new.get("ratings", [])):
        yield from _vehicle_changes(f"rating {name}", was, now)
    for name, was, now in _matched(old.get("checks", []), new.get("checks", [])):
        yield from _check_changes(f"check {name}", was, now)
    # A file of an earlier version lacks these lists, which is no change of the member.
    if "situations" in old and "situations" in new:
        for name, was, now in _matched(old["situations"], new["situations"]):
            if name or not (was and now):  # the only situation of a case has been told above
                yield from _outcome_changes(f"situation {name or 'without a name'}", was, now)
    if "not_checked" in old and "not_checked" in new:
        for name, was, now in _matched(old["not_checked"], new["not_checked"]):
            if not (was and now):
                yield f"no longer listed as not checked: {name}" if was else f"not checked: {name}"
            else:
                yield from _text_change(f"not checked, {name}", was["text"], now["text"])


def _matched(old: Iterable[Any], new: Iterable[Any]) -> Iterator[tuple[str, Any, Any]]:
    before, after = _by_name(old), _by_name(new)
    return ((name, before.get(name), after.get(name)) for name in before | after)


def _by_name(items: Iterable[Any]) -> dict[str, Any]:
    named, seen = {}, Counter[str]()
    for item in items:
        name = (
            _place(item["name"], item.get("station"))
            if "verdict" in item and "governing" in item
            else item["name"]
        )
        seen[name] += 1
        named[name if seen[name] == 1 else f"{name} (no. {seen[name]})"] = item
    return named


def _place(name: str | None, station: Any) -> str:
    at = station and f"at {show_number(_size(station) / factor('m'), 4)} m"
    return " ".join(filter(None, (name, at)))


def _check_changes(title: str, was: Any, now: Any) -> Iterator[str]:
    yield from _outcome_changes(title, was, now)
    if was and now:
        limits = ({"value": each["limit"], "unit": each["unit"]} for each in (was, now))
        yield from _measure_change(f"{title}, limit", *limits)
        if "situation" in was and "situation" in now:
            places = (_place(each["situation"], each["station"]) for each in (was, now))
            yield from _text_change(f"{title}, worst in", *places)


def _vehicle_changes(title: str, was: Any, now: Any) -> Iterator[str]:
    yield from _rating_change(title, *(each and each["rating_factor"] for each in (was, now)))
    if was and now:
        yield from _measure_change(f"{title}, rated load", was["rated_load"], now["rated_load"])
        limits = (_place(each["governing"], each["station"]) for each in (was, now))
        yield from _text_change(f"{title}, limited by", *limits)


def _rating_change(title: str, was: float | None, now: float | None) -> Iterator[str]:
    first, second = (None if each is None else show_rating(each) for each in (was, now))
    if was is None or now is None:
        yield from _text_change(title, first, second)
    elif _differ(was, now):
        share = f" ({(now - was) / was:+.1%})" if was else ""
        first, second = _told_apart(was, now) if first == second else (first, second)
        yield f"{title}: {first} -> {second}{share}"


def _outcome_changes(title: str, was: Any, now: Any) -> Iterator[str]:
    def outcome(item: Any) -> str:
        return f"{show_utilisation(item['utilisation'])} {item['verdict']}".strip()

    if not (was and now):
        yield f"{title}: gone (it was {outcome(was)})" if was else f"{title}: new ({outcome(now)})"
    elif was["verdict"] != now["verdict"]:
        yield f"{title}: {outcome(was)} -> {outcome(now)}"
    else:
        yield from _utilisation_change(title, was["utilisation"], now["utilisation"])


def _text_change(title: str, was: str | None, now: str | None) -> Iterator[str]:
    if was != now:
        yield f"{title}: {was or 'none'} -> {now or 'none'}"


def _utilisation_change(title: str, was: float | None, now: float | None) -> Iterator[str]:
    if was is None or now is None:
        yield from _text_change(title, show_utilisation(was), show_utilisation(now))
    elif _differ(was, now):
        first, second = show_utilisation(was), show_utilisation(now)
        yield f"{title}: " + " -> ".join(
            _told_apart(was, now) if first == second else (first, second)
        )


def _measure_change(title: str, was: Any, now: Any) -> Iterator[str]:
    unit = (now or was)["unit"]
    one, other = (each and _size(each) / _factor(unit) for each in (was, now))
    if was is None or now is None:
        shown = with_unit(show_number(other if was is None else one), label(unit))
        yield f"{title}: none -> {shown}" if was is None else f"{title}: {shown} -> none"
    elif _differ(one, other):
        first, second = _told_apart(one, other)
        share = f" ({(other - one) / abs(one):+.1%})" if one else ""
        yield f"{title}: {first} -> {with_unit(second, label(unit))}{share}"


def _factor(unit: str) -> float:
    if not _UNIT.fullmatch(unit):
        raise ValueError(f"{unit} is no unit")
    return factor(unit)


def _size(measure: Any) -> float:
    """In N and mm."""
    return float(measure["value"] * _factor(measure["unit"]))


def _differ(one: float, other: float) -> bool:
    if not math.isfinite(one + other):
        raise ValueError("a number is not finite")
    return not math.isclose(one, other, rel_tol=_SAME_WITHIN, abs_tol=1e-12)


def _told_apart(one: float, other: float) -> tuple[str, str]:
    digits = next(
        (n for n in range(DIGITS, 15) if show_number(one, n) != show_number(other, n)), 15
    )
    return show_number(one, digits), show_number(other, digits)
