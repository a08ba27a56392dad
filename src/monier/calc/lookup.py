"""Looking up a rule: what the answer is, and what gives it."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Protocol

from msgspec import Struct

from monier.calc.trace import GIVEN, RuleValue, TraceEntry
from monier.calc.verdict import Message, NotChecked
from monier.units.dimensions import Dimension

Values = Mapping[str, float]
Facts = Mapping[str, float | str | bool]


class Lookup(Struct, frozen=True):
    """The answer to a rule's name: a `value` with its `source` and `status`, or None.

    Without a value, `gap` says why the pack's rule gives none. It is None where there is no rule.
    """

    name: str
    value: Any = None
    dimension: Dimension | None = None
    source: str = ""
    status: str = GIVEN
    gap: str | None = None
    # For the sheet: what to note where the answer is used, and how to ask for a missing value.
    rule_values: tuple[RuleValue, ...] = ()  # this one, after those that it is made from
    steps: tuple[TraceEntry, ...] = ()
    messages: tuple[Message, ...] = ()
    request: Message | None = None
    depends_on_loads: bool = False
    reads: frozenset[str] = frozenset()  # the keys, values and facts that it depends on


class PackCheck(NamedTuple):
    """One of a pack's own checks. Where it cannot be made, `limit` has no value and says why."""

    limit: Lookup
    demand: float = 0.0
    at_least: bool = False
    is_foreign: bool = False  # it speaks of something that the method does not have

    @property
    def depends_on_loads(self) -> bool:
        return self.limit.depends_on_loads


class PackRemarks(Struct, frozen=True):
    """What a pack says of one situation, beside its checks."""

    not_checked: tuple[NotChecked, ...] = ()
    undecided: tuple[NotChecked, ...] = ()  # the case lacks what would tell whether these apply
    messages: tuple[Message, ...] = ()
    depends_on_loads: bool = False


NO_REMARKS = PackRemarks()


class Rules(Protocol):
    """The limits and conventions of one case: its own first, then its rule pack's."""

    @property
    def ready(self) -> Mapping[str, Lookup]:
        """Some of the answers that `look_up` would give, whatever the sheet holds."""

    @property
    def depend_on_loads(self) -> bool:
        """Whether any answer so far did."""

    def look_up(self, name: str, values: Values, facts: Facts) -> Lookup: ...
    def checks(self, values: Values, facts: Facts, is_part: bool) -> Iterable[PackCheck]: ...
    def remarks(self, values: Values, facts: Facts) -> PackRemarks: ...


class NoRules:
    ready: Mapping[str, Lookup] = {}
    depend_on_loads = False

    def look_up(self, name: str, values: Values, facts: Facts) -> Lookup:
        return Lookup(name, request=Message("warning", f"there is no {name}", decisive=True))

    def checks(self, values: Values, facts: Facts, is_part: bool) -> Iterable[PackCheck]:
        return ()

    def remarks(self, values: Values, facts: Facts) -> PackRemarks:
        return NO_REMARKS


class InvalidInputError(Exception):
    """Input that proves wrong only during the calculation, such as a grade the pack lacks."""

    def __init__(self, path: str | None, text: str) -> None:
        super().__init__(text)
        self.path = path
