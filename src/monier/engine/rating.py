"""The rating factor: the multiple of the variable actions at which something first fails.

It is found by running the method again, so it needs nothing from a plugin and does not assume
that stresses are linear in the load. Where they are, the first estimate is exact.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from monier.calc.record import Record
from monier.calc.situation import PERMANENT_ALONE, place_of
from monier.calc.verdict import PASS_LIMIT

_CheckKey = tuple[int, str]  # the index of a situation, and the name of a check
_PRECISION = 1e-11
_BOTH_SIDES = (1 - _PRECISION / 3, 1 + _PRECISION / 3)
LARGEST_FACTOR = 1e9
_MOST_TRIALS = 120


class Rating(NamedTuple):
    factor: float  # infinite if nothing limits it
    check: str | None
    obstacle: str | None = None
    station: float | None = None

    @property
    def cause(self) -> str:
        """What limits it, for a message."""
        return f"{self.check} governs" if self.check else f"beyond it, {self.obstacle}"


class Trial(NamedTuple):
    factor: float
    utilisations: dict[_CheckKey, float]
    obstacle: str | None  # what stops it other than a check
    holds: bool
    records: Sequence[Record] = ()  # none where the utilisations were scaled
    station: float | None = None  # of the obstacle, or of the one situation that was scaled

    @property
    def worst(self) -> _CheckKey | None:
        return max(self.utilisations, key=self.utilisations.__getitem__, default=None)

    def limited_by(self, key: _CheckKey | None, factor: float) -> Rating:
        """By that check or, without one, by the obstacle."""
        if key is None:
            return Rating(factor, None, self.obstacle, self.station)
        index, name = key
        station = self.station
        if self.records and (situation := self.records[index].situation):
            station = situation.station
            for check in self.records[index].checks if station is not None else ():
                if check.name == name:
                    station = place_of(situation.station, check.grows_with)
        return Rating(factor, name, None, station)

    def failure(self) -> Rating:
        """Where it does not hold even without the variable part."""
        rating = self.limited_by(self.worst, 0.0)._replace(obstacle=self.obstacle)
        is_overstressed = max(self.utilisations.values(), default=0.0) > PASS_LIMIT
        return rating if is_overstressed else self.limited_by(None, 0.0)


def trial_of(factor: float, records: Sequence[Record], gaps_count: bool) -> Trial:
    """Summarises the runs at one factor. If `gaps_count`, an incomplete run does not hold."""
    utilisations: dict[_CheckKey, float] = {}
    obstacle = station = None
    for index, record in enumerate(records):
        for check in record.checks:
            if check.utilisation >= utilisations.get((index, check.name), 0.0):
                utilisations[index, check.name] = check.utilisation
        # Without its variable part a case may leave the method's range; only a failure counts.
        is_cut_short = record.was_stopped and factor > PERMANENT_ALONE
        if record.has_failed or is_cut_short or (record.is_incomplete and gaps_count):
            reasons = [message.text for message in record.messages if message.decisive]
            obstacle = reasons[-1] if reasons else "the method stops"
            station = place_of(record.situation.station, None) if record.situation else None
    holds = obstacle is None and max(utilisations.values(), default=0.0) <= PASS_LIMIT
    return Trial(factor, utilisations, obstacle, holds, records, station)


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
        return permanent.failure()
    factors = {1.0, up_to, 2 * max(turning_points, default=0.0)}
    factors.update(point * side for point in turning_points for side in _BOTH_SIDES)
    previous = latest = permanent
    for factor in sorted(factors):
        if PERMANENT_ALONE < factor <= min(up_to, LARGEST_FACTOR):
            previous, latest = latest, given if factor == 1 else trial_at(factor)
            if not latest.holds:
                return _search(trial_at, previous, latest)
    if up_to <= LARGEST_FACTOR:
        return Rating(math.inf, None)
    return _search(trial_at, previous, latest)


def _search(trial_at: Callable[[float], Trial], previous: Trial, latest: Trial) -> Rating:
    """The limit between two trials or, if the later one holds too, beyond them."""
    good, bad = (latest, None) if latest.holds else (previous, latest)
    for attempt in range(_MOST_TRIALS):
        estimate, check = _first_to_reach_its_limit(previous, latest)
        if latest.holds and estimate <= latest.factor * (1 + _PRECISION):
            return latest.limited_by(check, latest.factor)
        if bad is None:
            if good.factor > LARGEST_FACTOR:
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
    if not beyond.obstacle:
        return beyond.limited_by(beyond.worst, good.factor)
    if max(good.utilisations.values(), default=0) > 1 - 1e-6:
        return good.limited_by(good.worst, good.factor)
    return beyond.limited_by(None, good.factor)


def _first_to_reach_its_limit(one: Trial, other: Trial) -> tuple[float, _CheckKey | None]:
    """By the secant of each check that rises with the factor."""
    first: tuple[float, _CheckKey | None] = math.inf, None
    for key, utilisation in other.utilisations.items():
        rise = utilisation - one.utilisations.get(key, utilisation)
        if rise * (other.factor - one.factor) > 0:
            factor = other.factor + (1 - utilisation) * (other.factor - one.factor) / rise
            if factor < first[0]:
                first = factor, key
    return first
