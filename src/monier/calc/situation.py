"""The situations in which a case is checked. Each is one run of its method."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from monier.calc.trace import Input


class Situation(NamedTuple):
    """The case as the method gets it: under one load case, at one place."""

    case: Any
    name: str | None = None
    station: float | None = None  # the place along the member
    prepare: Callable[[Any], None] | None = None  # gets the sheet first, to show the actions
    inputs: Sequence[Input] = ()  # what was typed for this situation alone


class Scenario(NamedTuple):
    """Loads that act together, such as one load case, and the situations that they cause."""

    at: Callable[[float], Sequence[Situation]]  # with the variable loads times this factor
    is_variable: bool = False
    # The variable loads may relieve a permanent part, which must then hold without them.
    may_relieve: bool = False
    turning_points: Sequence[float] = ()  # the factors at which an action changes its sign
