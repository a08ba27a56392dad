"""The first layer of a sheet: steps, values, messages and drawings."""

from collections.abc import Callable, Collection, Container, Iterable, Mapping
from typing import Literal, NoReturn, ParamSpec

from monier.calc.drawings import Drawing
from monier.calc.formula import Formula
from monier.calc.lookup import Lookup
from monier.calc.record import Note
from monier.calc.trace import Solved
from monier.calc.verdict import Message, NotChecked
from monier.units.dimensions import Dimension, System, dimension_of
from monier.units.display import Display

P = ParamSpec("P")

# The side of the exact value on which a published one is unsafe.
Unsafe = Literal["below", "above"] | None

_UNSAFE_BY = 0.01


class Stop(Exception):
    """Ends a method early. The sheet already holds the reason."""


class NotingSheet:
    # `Sheet` sets these.
    _display: Callable[[], Display]
    _draws: bool
    _keeps_steps: bool
    _values: dict[str, float]
    _dimensions: dict[str, Dimension]
    _notes: list[Note]
    _messages: tuple[Message, ...]
    _not_checked: tuple[NotChecked, ...]
    _assumptions: tuple[str, ...]
    _drawings: tuple[Drawing, ...]
    _is_incomplete: bool
    _has_failed: bool
    _wanted: Container[str] | None = None  # on a brief sheet, the names that the pack reads

    def make_brief(self, read_by_the_pack: Container[str]) -> None:
        """Only the checks are wanted of this sheet, and at most its first drawing."""
        self._wanted = read_by_the_pack

    def wants(self, names: Iterable[str]) -> bool:
        """Whether a report or the rule pack may read any of these values.

        If not, as in the trials of a rating, a method need not work them out.
        """
        return self._wanted is None or any(name in self._wanted for name in names)

    # Steps and values

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula as an intermediate step."""
        noted = formula.positional(args, kwargs) if kwargs else args
        result = formula.function(*noted)
        if self._keeps_steps:
            self._notes.append((formula, noted, result, None))
        return result

    def value(self, name: str, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula, and report its result under `name`."""
        noted = formula.positional(args, kwargs) if kwargs else args
        result = self._values[name] = formula.function(*noted)
        self._dimensions[name] = formula.dimension
        if self._keeps_steps:
            self._notes.append((formula, noted, result, name))
        return result

    def give(self, name: str, value: float, kind: object) -> float:
        """Report a value that needs no step of its own."""
        self._values[name], self._dimensions[name] = value, dimension_of(kind)
        return value

    def solved(
        self,
        symbol: str,
        value: float,
        kind: object,
        *,
        how: str,
        source: str,
        residual: float | None = None,
        name: str | None = None,
        figures: Iterable[tuple[float, object]] = (),
    ) -> float:
        """Note an iterative or matrix solve as one step, with its relative residual.

        Each of `figures`, a value and its kind, is printed in place of a `{}` in `how`.
        """
        if self._keeps_steps:
            title = (name or "").replace("_", " ")
            shown, kind = [(x, dimension_of(k)) for x, k in figures], dimension_of(kind)
            self._notes.append(Solved(symbol, title, value, kind, how, source, residual, shown))
        return self.give(name, value, kind) if name else value

    def published(
        self, name: str, unsafe: Unsafe, formula: Formula[P], *args: P.args, **kwargs: P.kwargs
    ) -> float:
        """Evaluate a publication's own formula, and report it beside the exact value `name`.

        It warns if the result lies over 1 % on the `unsafe` side of that value.
        """
        value = self.value("published_" + name, formula, *args, **kwargs)
        if unsafe is None or not (exact := self._values.get(name)):
            return value
        excess = (value - exact) / abs(exact)
        if (excess if unsafe == "above" else -excess) > _UNSAFE_BY:
            self.warn(
                f"the published {name} ({formula.source}) is {abs(excess) * 100:.1f} % {unsafe} "
                "the exact one, on the unsafe side; the verdict rests on the exact one"
            )
        return value

    def heading(self, text: str) -> None:
        """Start a new part of the worked calculation."""
        if self._keeps_steps:
            self._notes.append(text)

    def caption(self, text: str) -> None:
        """Give the last step a title of its own, where one formula serves several purposes."""
        if not self._keeps_steps:
            return
        for index in reversed(range(len(self._notes))):
            if type(last := self._notes[index]) is tuple:
                self._notes[index] = (*last[:3], text)
            elif isinstance(last, Solved):
                self._notes[index] = last._replace(title=text)
            if type(last) is not Lookup:
                return

    def withdraw(self, names: Collection[str]) -> None:
        """Take back values, and their steps, that have no meaning after all."""
        self._values = {name: v for name, v in self._values.items() if name not in names}
        self._notes = [n for n in self._notes if not (type(n) is tuple and n[3] in names)]

    @property
    def values(self) -> Mapping[str, float]:
        """The values reported so far, by name."""
        return self._values.copy()

    # Words and drawings

    def say(self, message: Message) -> None:
        """Add a message. A decisive error fails the case; a decisive warning leaves it open."""
        if message not in self._messages:
            self._messages += (message,)
            if message.decisive:
                self._has_failed |= message.level == "error"
                self._is_incomplete |= message.level != "error"

    def note(self, text: str, path: str | None = None) -> None:
        """Add a note, perhaps about the key at `path`."""
        self.say(Message("info", text, path))

    def warn(self, text: str, path: str | None = None) -> None:
        """Add a warning, perhaps about the key at `path`. The verdict stays."""
        self.say(Message("warning", text, path))

    def incomplete(self, text: str, path: str | None = None) -> None:
        """Something that the input calls for cannot be checked, so the case cannot pass."""
        self.say(Message("warning", text, path, decisive=True))

    def out_of_range(self, text: str, path: str | None = None) -> NoReturn:
        """The method does not cover this case: end here, as incomplete."""
        self.incomplete(text, path)
        raise Stop

    def fail(self, text: str, path: str | None = None) -> None:
        """The member fails in a way that has no utilisation."""
        self.say(Message("error", text, path, decisive=True))

    def not_checked(self, name: str, text: str) -> None:
        """Name something that applies to this member and is left out. The case can still pass."""
        self._not_checked += (NotChecked(name, text),)

    def assume(self, text: str) -> None:
        """State an assumption that holds for this case only."""
        if text not in self._assumptions:
            self._assumptions += (text,)

    def draw(self, describe: Callable[[], Drawing]) -> None:
        """`describe` is called only if a report will show drawings."""
        if self._draws and (self._wanted is None or not self._drawings):
            self._drawings += (describe(),)

    def show(self, value: float, kind: object) -> str:
        """A value with its unit, for a message."""
        return self._display().show(value, dimension_of(kind))

    @property
    def units(self) -> System:
        """The system in which this case is reported: si, technical or us."""
        return self._display().system
