"""The actions of a case under a strength pack: factored by it, or said to be factored already."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from monier.calc.groups import group_of
from monier.calc.load_factors import FACTORED_ACTIONS, Combination, combination_name
from monier.calc.sheet import Sheet
from monier.calc.situation import Scenario, Situation
from monier.calc.spec import CaseSpec
from monier.cases.load_cases import SYMBOLS, LoadCase, combined, looks_factored
from monier.units.dimensions import RATIO
from monier.wording import some_of

_SERVICE = re.compile(
    r"(?i)(?<![a-z])(?:SLS|ELS|SLE|GZG|ASD|WSD|unfactored|serv[a-z]*|working|char[a-z]*"
    r"|rare|frequent|quasi|dead|live|S?DL|LL)(?![a-z])"
)
# Such as G + Q or 1.0D + 1.0L. A name like that may also be short for a factored sum.
_LOAD = r"(?:1(?:[.,]0+)? *[*x×·]? *)?(?:[GQDLWS]k?|SW)"
_PLAIN_SUM = re.compile(rf"{_LOAD}(?:\d? *[+-] *{_LOAD}\d?)*")


class FactorPair(NamedTuple):
    permanent: float
    variable: float
    name: str | None  # none for the main one


def factor_pairs(
    combinations: Sequence[Combination], has_permanent: bool, has_variable: bool
) -> list[FactorPair]:
    """The permanent part is taken as harmful and, where a variable one acts too, as helpful."""
    pairs: list[tuple[float, float]] = []
    for harmful, helpful, variable in combinations:
        acts = variable if has_variable else 0.0
        if has_permanent or acts or not pairs:
            pairs.append((harmful, acts))
        if has_permanent and acts:
            pairs.append((helpful, acts))
    return [
        FactorPair(*pair, combination_name(*pair) if index else None)
        for index, pair in enumerate(dict.fromkeys(pairs))
    ]


def factored_load_case(
    member: Callable[..., Any],
    load_case: LoadCase,
    given: Situation,
    combinations: Sequence[Combination],
) -> Scenario:
    declared: Any = type(load_case.actions)
    fixed, variable, loads = load_case.fixed, load_case.variable, group_of(declared).loads
    has_permanent = any(map(fixed.get, loads))
    pairs = factor_pairs(combinations, has_permanent, bool(variable))

    def situation(pair: FactorPair, rating: float) -> Situation:
        permanent = fixed | {name: pair.permanent * fixed[name] for name in loads & fixed.keys()}
        actions = declared(**combined(permanent, variable, pair.variable * rating))
        name = ", ".join(filter(None, (given.name, pair.name))) or None
        prepare = partial(_note_factors, load_case, pair, actions) if rating == 1 else None
        return given._replace(case=member(actions=actions), name=name, prepare=prepare)

    turns = [
        -pair.permanent * fixed[name] / (pair.variable * size)
        for pair in pairs
        for name, size in variable.items()
        if pair.variable * size * fixed.get(name, 0) < 0
    ]
    return Scenario(
        lambda rating: [situation(pair, rating) for pair in pairs],
        bool(variable),
        has_permanent and bool(variable),
        turns,
        is_one_load_case=True,
    )


def _note_factors(load_case: LoadCase, pair: FactorPair, actions: Any, sheet: Sheet) -> None:
    declared: Any = type(actions)
    group = group_of(declared)
    parts = (
        ("permanent", pair.permanent, load_case.fixed),
        ("variable", pair.variable, load_case.variable),
    )
    sheet.heading("Factored actions")
    for name, (kind, _, _) in group.numbers.items():
        present = [part for part in parts if name in part[2] and name in group.loads]
        if present:
            sheet.solved(
                SYMBOLS.get(name, name),
                getattr(actions, name),
                kind,
                how=" and ".join(["{} times {} " + word for word, _, _ in present]),
                source="the case, and the load factors of the rule pack",
                figures=[x for _, k, sizes in present for x in ((k, RATIO), (sizes[name], kind))],
            )
            sheet.caption(name.replace("_", " "))


def review_factoring(
    sheet: Sheet, spec: CaseSpec, whole: Sequence[str | None], split: Sequence[str | None]
) -> None:
    """`whole` names the load cases that are taken as they are, `split` those that get factors."""
    path = spec.path(FACTORED_ACTIONS)
    is_said = path is not None and sheet.rule(FACTORED_ACTIONS)
    if whole and not is_said:
        flag = f", or give {path}: true if they are factored already" if path else ""
        sheet.incomplete(
            "it is not known whether these actions are factored, and meanwhile they are taken as "
            f"they are; split them into permanent and variable{flag}",
            "actions",
        )
    elif whole:
        sheet.assume("Actions that are not split into permanent and variable are factored already.")
        names = list(dict.fromkeys(whole))
        service = [n for n in names if n and _SERVICE.search(n) and not looks_factored(n)]
        if service:
            say = sheet.incomplete if len(service) == len(names) else sheet.warn
            say(f"{some_of(service)}: this looks unfactored, but is taken to be factored", path)
        if sums := [name for name in names if name and _PLAIN_SUM.fullmatch(name)]:
            sheet.warn(f"{some_of(sums)}: this shows no factors, but is taken to be factored", path)
    elif is_said and split:
        sheet.warn("this changes nothing: the pack factors all permanent and variable loads", path)
    if twice := [name for name in dict.fromkeys(split) if name and looks_factored(name)]:
        sheet.warn(f"{some_of(twice)}: this looks factored, and the pack factors its parts again")
