"""The steel that is there at a place along the member."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from monier.calc.case_sheet import CaseSheet
from monier.calc.groups import group_of
from monier.calc.sheet import Sheet, Stop
from monier.calc.situation import Scenario, Situation
from monier.members.extent import Extent

_ANCHORED = "Bars and web steel work in full between their from and to: they are anchored there."
_BESIDE = 1e-3  # mm


def partial_steel(section: Any) -> Iterator[tuple[str, Extent]]:
    """Whatever has a from or a to, each with its key."""
    declared: Any = type(section)
    for name in _holders(declared):
        value = getattr(section, name)
        if type(value) is tuple:
            for index, item in enumerate(value):
                if isinstance(item, Extent) and item.is_partial:
                    yield f"section.{name}[{index}]", item
        elif isinstance(value, Extent) and value.is_partial:
            yield f"section.{name}", value


@cache
def _holders(declared: Any) -> list[str]:
    """The keys of a section that hold groups, or lists of them."""
    keys = group_of(declared).keys.values() if hasattr(declared, "__dataclass_fields__") else ()
    return [key.attribute for key in keys if key.holds_groups]


class SteelSchedule:
    """Gives the section at each place, and the same object wherever the steel is the same."""

    def __init__(self, section: Any) -> None:
        self._whole = section
        self._partial = [item for _, item in partial_steel(section)]
        self._sections: dict[tuple[Extent, ...], Any] = {(): section}
        ends = ((item.from_, item.to) for item in self._partial)
        self.changes = sorted({end for pair in ends for end in pair if end is not None})

    def section_at(self, place: float) -> Any:
        absent = tuple(item for item in self._partial if not item.covers(place))
        if absent not in self._sections:
            changes: dict[str, Any] = {}
            for name, value in vars(self._whole).items():
                if type(value) is tuple:
                    changes[name] = tuple(item for item in value if item not in absent)
                elif value in absent:
                    changes[name] = None
            self._sections[absent] = replace(self._whole, **changes)
        return self._sections[absent]

    def has_no_bars(self, section: Any) -> bool:
        return bool(getattr(self._whole, "bars", None)) and not section.bars


def note_partial_steel(sheet: CaseSheet, path: str) -> None:
    sheet.assume(_ANCHORED)
    if sheet.sizes:
        text = (
            "sizing finds one section for all places; leave out from and to, then check the result"
        )
        sheet.incomplete(text, path)


def fail_without_bars(sheet: Sheet) -> None:
    sheet.fail("no bars are left at this section; check their from and to", "section.bars")
    raise Stop


def at_their_stations(
    case: Any, sheet: CaseSheet, usual: Sequence[Scenario], path: str
) -> list[Scenario]:
    """Load cases, each with the steel at its station. `path` is of some steel that ends."""
    steel = SteelSchedule(case.section)
    note_partial_steel(sheet, path)

    def placed(situation: Situation) -> Iterator[Situation]:
        if (station := situation.station) is None:
            text = (
                "from and to need a station with each load case, or loads; meanwhile all of the "
                "steel is counted"
            )
            sheet.incomplete(text, path)
            yield situation
            return
        # Where steel starts or ends, both sides are checked, as far as they are in the member.
        sides = [station - _BESIDE, station + _BESIDE]
        if abs(station) < _BESIDE:
            del sides[0]
        elif abs(station - (case.span or math.inf)) < _BESIDE:
            del sides[1]
        sections = list(dict.fromkeys(map(steel.section_at, sides)))
        if len(sections) > 1 and case.span is None and steel.has_no_bars(sections[1]):
            del sections[1]  # the member ends here, as far as is known
        for section in sections:
            if steel.has_no_bars(section):
                yield situation._replace(prepare=fail_without_bars)
            else:
                yield situation._replace(case=replace(situation.case, section=section))

    def at(scenario: Scenario, factor: float) -> list[Situation]:
        return [each for situation in scenario.at(factor) for each in placed(situation)]

    return [scenario._replace(at=partial(at, scenario)) for scenario in usual]
