"""A method: what a plugin offers to the engine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from monier.calc.sheet import Sheet


class StrengthModel(NamedTuple):
    """How a method checks a member under a pack whose basis is strength."""

    run: Callable[[Any, Sheet], object]  # it gets factored actions
    rules: type  # the values that only a pack sets, declared with @inputs
    values: Mapping[str, object] = {}  # beside the method's own, like the facts
    facts: Mapping[str, object] = {}
    assumptions: tuple[str, ...] = ()  # in place of the method's own


@dataclass(frozen=True, kw_only=True, eq=False)
class Method:
    """One way to check or size a member. A plugin offers it through `monier_methods`."""

    name: str
    title: str
    source: str
    case: type  # the input, declared with @inputs
    run: Callable[[Any, Sheet], None]
    values: Mapping[str, object]  # name and kind of each value; published_<name> is implied
    example: Mapping[str, Any]  # a case that passes; it becomes the starter case
    facts: Mapping[str, object] = field(default_factory=dict)  # what it puts in `sheet.facts`
    assumptions: tuple[str, ...] = ()
    sizes: bool = False  # it finds a section, so a rating factor has no meaning
    # Under lighter actions of the same signs it makes the same checks, and each shrinks with the
    # action that it `grows_with`. The engine then scales such load cases instead of running them.
    proportional: bool = False
    # A `proportional` method does so under heavier actions too, with the same facts, unless it
    # calls `Sheet.mark_threshold`. The rating factor then follows from one run.
    proportional_rating: bool = False
    # What each symbol in its formulas means, for the reports. `A_i` stands for A_1, A_2 and so on.
    symbols: Mapping[str, str] = field(default_factory=dict)
    strength: StrengthModel | None = None  # without one, a strength pack leaves it incomplete
