"""The situations in which a case is checked. Each is one run of its method."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from monier.calc.trace import Input

# The factor on the variable loads without them: not quite zero, so that an action keeps its sign.
PERMANENT_ALONE = 1e-12
PERMANENT_PART = "permanent part alone"  # what results call such a situation


class Station(float):
    """A place along the member, for a situation that takes some actions from other places."""

    elsewhere: Mapping[str, float]  # by the name of the action

    @classmethod
    def of(cls, place: float, **actions: float) -> float:
        if not (elsewhere := {name: at for name, at in actions.items() if at != place}):
            return place
        station = cls(place)
        station.elsewhere = elsewhere
        return station


def place_of(station: float | None, action: str | None) -> float | None:
    """Where a check that grows with this action is made."""
    if type(station) is Station:
        return station.elsewhere.get(action or "", float(station))
    return station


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
    name: str | None = None  # of a vehicle; it then gets a rating of its own
    weight: float = 0.0  # of that vehicle, which its rating factor multiplies
    is_one_load_case: bool = False  # its situations differ in load factors, and are listed as one
    # By action, the share of it that is variable. None unless each is just a sum of its two parts.
    variable_shares: Mapping[str, float] | None = None


class Margin(NamedTuple):
    """A change for the worse, of which the engine finds how much the case can take."""

    name: str  # of the value that says so, a pure number
    symbol: str
    how: str
    greatest: float  # that is tried
    case_at: Callable[[float], Any]
    path: str  # of the key that asks for it


def named_as_permanent(situation: Situation) -> Situation:
    """With a name which says that its variable loads are left out."""
    return situation._replace(name=", ".join(filter(None, (situation.name, PERMANENT_PART))))
