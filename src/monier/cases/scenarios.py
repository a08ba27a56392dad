"""What a case is checked under: its load cases, its loads, or what its class says."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import is_dataclass, replace
from functools import partial
from typing import Any

from monier.calc.case_sheet import CaseSheet
from monier.calc.groups import group_of
from monier.calc.inputs import Problem
from monier.calc.load_factors import Combination, load_combinations
from monier.calc.sheet import Sheet
from monier.calc.situation import Scenario, Situation
from monier.calc.spec import CaseSpec
from monier.cases.binding import BoundCase
from monier.cases.factored import FactorPair, factor_pairs, factored_load_case, review_factoring
from monier.cases.load_cases import SYMBOLS, LoadCase, combined, looks_factored

_UNFACTORED = [FactorPair(1.0, 1.0, None)]


def scenarios_of(bound: BoundCase, spec: CaseSpec, sheet: CaseSheet) -> Sequence[Scenario]:
    """`sheet` takes what holds for all situations."""
    case = bound.case
    if bound.load_cases == []:
        sheet.incomplete("no row of forces belongs to this member, so nothing is checked")
        return []
    if bound.load_cases:
        if sheet.is_strength:
            usual = _factored_load_cases(case, spec, bound.load_cases, sheet)
        else:
            usual = _load_cases(case, spec, bound.load_cases)
            _warn_of_factored_names(bound.load_cases, sheet)
        for each in bound.load_cases:
            if each.variable:
                _warn_of_parts_that_cancel(each, sheet)
    elif not bound.has_actions:
        sheet.incomplete("no actions are given, so the member is not checked", "actions")
        usual = [_fixed(Situation(case))]
    elif loads := getattr(case, "loads", None):
        pairs, is_variable = _UNFACTORED, any(map(_is_variable, loads))
        if sheet.is_strength:
            review_factoring(sheet, spec, (), [None])
            pairs = factor_pairs(load_combinations(sheet), True, is_variable)
        usual = [Scenario(partial(_scaled_loads, case, pairs), is_variable)] if pairs else []
    else:
        if sheet.is_strength:
            review_factoring(sheet, spec, [None], ())
        usual = [_fixed(Situation(case))]
    return list(case.situations(sheet, usual)) if "situations" in spec.own.hooks else usual


def conflicts_among(situations: Sequence[Situation], spec: CaseSpec) -> Iterator[Problem]:
    """What the case and its groups say against serving in all of these situations."""
    cases = [each.case for each in situations]
    if not cases:
        return
    if "conflicts" in spec.own.hooks:
        yield from cases[0].conflicts(cases)
    for name in spec.with_conflicts:
        if group := getattr(cases[0], name):
            yield from group.conflicts(cases)


def _warn_of_factored_names(load_cases: Sequence[LoadCase], sheet: Sheet) -> None:
    for name in dict.fromkeys([each.name for each in load_cases]):
        if name and looks_factored(name):
            sheet.warn(
                f"the combination '{name}' looks factored, and allowable stresses go with "
                "unfactored loads"
            )


def _warn_of_parts_that_cancel(load_case: LoadCase, sheet: Sheet) -> None:
    """Whoever has read that a sign does not matter may not expect it to count here."""
    declared: Any = type(load_case.actions)
    for name, size in load_case.variable.items():
        is_opposed = size * load_case.fixed.get(name, 0.0) < 0
        if is_opposed and group_of(declared).keys[name].options.signless:
            sheet.warn(
                f"the permanent and the variable {name} have opposite signs, so one is taken "
                "from the other; if they add up, give both the same sign",
                "actions",
            )


def _fixed(situation: Situation) -> Scenario:
    return Scenario(lambda factor: (situation,))


def _factored_load_cases(
    case: Any, spec: CaseSpec, load_cases: Sequence[LoadCase], sheet: Sheet
) -> list[Scenario]:
    split = [each.name for each in load_cases if each.is_split]
    review_factoring(sheet, spec, [each.name for each in load_cases if not each.is_split], split)
    combinations = load_combinations(sheet) if split else []
    return _load_cases(case, spec, load_cases, combinations) if combinations or not split else []


class _WithActions:
    """Gives a case under other actions."""

    def __init__(self, case: Any, spec: CaseSpec) -> None:
        self._case, self._spec = case, spec
        self._build: Callable[..., Any] | None = None

    def __call__(self, actions: Any) -> Any:
        case = self._case
        if actions is case.actions:
            return case
        if self._build is None:
            keys = {name: getattr(case, name) for name in self._spec.own.keys}
            declared: Any = type(case)
            self._build = partial(declared, **keys)
        return self._build(actions=actions)


def _load_cases(
    case: Any,
    spec: CaseSpec,
    load_cases: Sequence[LoadCase],
    combinations: Sequence[Combination] = (),
) -> list[Scenario]:
    member = _WithActions(case, spec)
    scenarios = []
    for number, each in enumerate(load_cases, 1):
        name = each.name or (f"load case {number}" if len(load_cases) > 1 else None)
        given = Situation(member(each.actions), name, each.station, None, each.inputs)
        if combinations and each.is_split:
            scenarios.append(factored_load_case(member, each, given, combinations))
        else:
            scenarios.append(_variable(member, each, given) if each.variable else _fixed(given))
    return scenarios


def _variable(member: Any, load_case: LoadCase, given: Situation) -> Scenario:
    declared: Any = type(load_case.actions)
    fixed, variable = load_case.fixed, load_case.variable
    case, name, station, _, inputs = given

    def at(factor: float) -> Sequence[Situation]:
        if factor == 1:
            return [Situation(case, name, station, partial(_note_sums, load_case), inputs)]
        actions = declared(**combined(fixed, variable, factor))
        return [Situation(member(actions), name, station, None, inputs)]

    turns, shares = [], {}
    for key, size in variable.items():
        permanent = fixed.get(key, 0.0)
        if size * permanent < 0:
            turns.append(-permanent / size)
        elif size:
            shares[key] = size / (permanent + size)
    may_relieve = any(map(fixed.get, group_of(declared).loads))
    return Scenario(at, True, may_relieve, turns, variable_shares=None if turns else shares)


def _note_sums(load_case: LoadCase, sheet: Sheet) -> None:
    declared: Any = type(load_case.actions)
    sheet.heading("Actions")
    for name, (kind, _, _) in group_of(declared).numbers.items():
        if name in load_case.variable:
            sheet.solved(
                SYMBOLS.get(name, name),
                getattr(load_case.actions, name),
                kind,
                how="{} permanent and {} variable",
                source="the case",
                figures=[(load_case.fixed.get(name, 0.0), kind), (load_case.variable[name], kind)],
            )
            sheet.caption(name.replace("_", " "))


def _is_variable(load: Any) -> bool:
    return bool(getattr(load, "variable", False))


def _scaled_loads(case: Any, pairs: Sequence[FactorPair], factor: float) -> list[Situation]:
    situations = []
    for permanent, variable, name in pairs:
        factors = (variable * factor if _is_variable(load) else permanent for load in case.loads)
        loads = tuple(map(_times, case.loads, factors))
        situations.append(Situation(replace(case, loads=loads), name))
    return situations


def _times(load: Any, factor: float) -> Any:
    """A method's own load with every force in it multiplied."""
    if factor == 1:
        return load
    declared: Any = type(load)
    changes = {}
    for key in group_of(declared).keys.values():
        value = getattr(load, key.attribute)
        items = value if isinstance(value, tuple) else (value,)
        if value is None or not (key.is_load or any(map(is_dataclass, items))):
            continue
        items = tuple(item * factor if key.is_load else _times(item, factor) for item in items)
        changes[key.attribute] = items if isinstance(value, tuple) else items[0]
    return replace(load, **changes)
