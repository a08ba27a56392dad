"""The sheet of a whole case, which its `situations` and the engine write on."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import Any

from monier.calc.drawings import Drawing
from monier.calc.lookup import Lookup, Rules
from monier.calc.record import Note, Record
from monier.calc.sheet import Sheet
from monier.calc.trace import RuleValue
from monier.units.display import Display

LateDrawings = Callable[[Sequence[Record], Record], Iterable[Drawing]]


class CaseSheet(Sheet):
    """The sheet of a whole case, which its `situations` gets."""

    file: str | None = None  # in which the case was written; its paths start there
    sizes = False  # whether the method finds a section
    is_strength = False  # whether the pack goes by strength, with factored loads
    _late: tuple[LateDrawings, ...] = ()

    def __init__(
        self, case: Any, rules: Callable[[Any], Rules], display: Callable[[], Display], draws: bool
    ) -> None:
        Sheet.__init__(self, rules(case), display, draws)
        self._rules_of = rules

    @property
    def is_incomplete(self) -> bool:
        """Whether something on this sheet prevents a pass, short of a failure."""
        return self._is_incomplete

    def notes_so_far(self) -> Sequence[Note]:
        return tuple(self._notes)

    def look_up_for(self, case: Any, name: str) -> Lookup:
        """Like `look_up`, for the case with some keys changed, such as its span."""
        return self._rules_of(case).look_up(name, self._values, self.facts)

    def rule_of(self, case: Any, name: str) -> Lookup:
        """The same, and a value is noted with its source. A gap is left to the caller."""
        found = self.look_up_for(case, name)
        if found.value is not None:
            self._note_rule(found)
        return found

    def cite(self, value: RuleValue) -> None:
        """List something among the rule values that no pack gave."""
        self._rules_used.append(value)

    def show_station(self, position: float) -> str:
        """A place along the member as text, in metres or feet."""
        return self._display().show_station(position)

    def draw_at_the_end(self, describe: LateDrawings) -> None:
        """`describe` gets all records and the governing one, if a report will show drawings."""
        if self._draws:
            self._late += (describe,)

    @property
    def has_late_drawings(self) -> bool:
        """They come before those of the situations."""
        return bool(self._late)

    def late_drawings(self, records: Sequence[Record], governing: Record) -> list[Drawing]:
        """The drawings that `draw_at_the_end` has asked for."""
        drawings = (each for describe in self._late for each in describe(records, governing))
        return list(islice(drawings, None if self._wanted is None else 1))
