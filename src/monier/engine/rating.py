"""The rating factor: the multiple of the variable actions at which something first fails.

It is found by running the method again, so it needs nothing from a plugin and does not assume
that stresses are linear in the load. Where they are, the first estimate is exact.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from monier.calc.record import Record
from monier.calc.verdict import PASS_LIMIT

# Not quite zero, so that a variable action keeps its sign.
PERMANENT_ALONE = 1e-12
_PRECISION = 1e-11
_BOTH_SIDES = (1 - _PRECISION / 3, 1 + _PRECISION / 3)
_LARGEST = 1e9
_MOST_TRIALS = 120


class Trial(NamedTuple):
    factor: float
    utilisations: dict[tuple[int, str], float]  # by situation and check
    obstacle: str | None  # what stops it other than a check
    holds: bool

    @property
    def worst_check(self) -> str | None:
        worst = max(self.utilisations, key=self.utilisations.__getitem__, default=None)
        return worst[1] if worst else None


class Rating(NamedTuple):
    factor: float  # infinite if nothing limits it
    check: str | None
    obstacle: str | None = None


def trial_of(factor: float, records: Sequence[Record], gaps_count: bool) -> Trial:
    """Summarises the runs at one factor. If `gaps_count`, an incomplete run does not hold."""
    utilisations: dict[tuple[int, str], float] = {}
    obstacle = None
    for index, record in enumerate(records):
        for check in record.checks:
            if check.utilisation >= utilisations.get((index, check.name), 0.0):
                utilisations[index, check.name] = check.utilisation
        # Without its variable part a case may leave the method's range; only a failure counts.
        is_cut_short = record.was_stopped and factor > PERMANENT_ALONE
        if record.has_failed or is_cut_short or (record.is_incomplete and gaps_count):
            reasons = [message.text for message in record.messages if message.decisive]
            obstacle = reasons[-1] if reasons else "the method stops"
    holds = obstacle is None and max(utilisations.values(), default=0.0) <= PASS_LIMIT
    return Trial(factor, utilisations, obstacle, holds)


def rate(
    trial_at: Callable[[float], Trial],
    permanent: Trial,
    given: Trial,
    turning_points: Sequence[float] = (),
    up_to: float = math.inf,
) -> Rating:
    """`permanent` is the trial without the variable part, `given` the one at a factor of 1.

    A member can fail on one side of a turning point and hold again further on, so both sides of
    each are tried, from zero upwards. The factor is infinite if all holds `up_to` that one.
    """
    if not permanent.holds:
        return Rating(0.0, permanent.worst_check, permanent.obstacle)
    factors = {1.0, up_to, 2 * max(turning_points, default=0.0)}
    factors.update(point * side for point in turning_points for side in _BOTH_SIDES)
    previous = latest = permanent
    for factor in sorted(factors):
        if PERMANENT_ALONE < factor <= min(up_to, _LARGEST):
            previous, latest = latest, given if factor == 1 else trial_at(factor)
            if not latest.holds:
                return _search(trial_at, previous, latest)
    return Rating(math.inf, None) if up_to <= _LARGEST else _search(trial_at, previous, latest)


def _search(trial_at: Callable[[float], Trial], previous: Trial, latest: Trial) -> Rating:
    """The limit between two trials or, if the later one holds too, beyond them."""
    good, bad = (latest, None) if latest.holds else (previous, latest)
    for attempt in range(_MOST_TRIALS):
        estimate, check = _first_to_reach_its_limit(previous, latest)
        if latest.holds and abs(estimate - latest.factor) <= _PRECISION * latest.factor:
            return Rating(latest.factor, check)
        if bad is None:
            if good.factor > _LARGEST:
                return Rating(math.inf, None)
            if not good.factor < estimate < math.inf:
                estimate = 10 * good.factor
        elif bad.factor - good.factor <= _PRECISION * max(bad.factor, 1e-3):
            break
        elif attempt % 6 == 5 or not good.factor < estimate < bad.factor:
            estimate = (good.factor + bad.factor) / 2
        previous, latest = latest, trial_at(estimate)
        good, bad = (latest, bad) if latest.holds else (good, latest)
    # The limit is a jump, as where web steel must suddenly take all of the shear.
    beyond = bad or good
    at_limit = good.worst_check if max(good.utilisations.values(), default=0) > 1 - 1e-6 else None
    if beyond.obstacle and not at_limit:
        return Rating(good.factor, None, beyond.obstacle)
    return Rating(good.factor, at_limit if beyond.obstacle else beyond.worst_check)


def _first_to_reach_its_limit(one: Trial, other: Trial) -> tuple[float, str | None]:
    """By the secant of each check that rises with the factor."""
    first: tuple[float, str | None] = math.inf, None
    for key, utilisation in other.utilisations.items():
        rise = utilisation - one.utilisations.get(key, utilisation)
        if rise * (other.factor - one.factor) > 0:
            factor = other.factor + (1 - utilisation) * (other.factor - one.factor) / rise
            if factor < first[0]:
                first = factor, key[1]
    return first
