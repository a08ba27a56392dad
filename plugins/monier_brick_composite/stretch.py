"""The stretch of a beam that needs clinker: where the moment is more than concrete can take."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from monier.mechanics import BeamCase, find_maximum, find_root
from monier.plugin import Length, Moment, Sheet, formula, sqrt

STRETCH_VALUES = {"clinker_length": Length, "clinker_start": Length}
_STATIONS_PER_SPAN = 24


@formula("l_k", source="the parabola of moments under a uniform load")
def length_under_uniform_load(L: Length, M_p: Moment, M: Moment) -> Length:
    return L * sqrt(1 - M_p / M)


@formula("a_k", source="symmetry")
def start_of_a_central_stretch(L: Length, l_k: Length) -> Length:
    return (L - l_k) / 2


def clinker_stretch(sheet: Sheet, case: BeamCase, moment: float, plain_moment: float) -> None:
    """`moment` is what the clinker was sized for, `plain_moment` what holds without it."""
    if case.span is None:
        return
    if case.station is not None:
        sheet.note("the clinker is sized for this station alone; leave it out to get the length")
        return
    if moment <= plain_moment:
        sheet.give("clinker_length", 0.0, Length)
        return
    sheet.assume("The length of the clinker includes nothing for anchorage.")
    if sheet.envelope is None:
        sheet.assume("The moment is that at the middle of a simple span under uniform load.")
        length = sheet.value(
            "clinker_length", length_under_uniform_load, case.span, plain_moment, moment
        )
        sheet.value("clinker_start", start_of_a_central_stretch, case.span, length)
        return
    envelope, count = sheet.envelope, _STATIONS_PER_SPAN * len(case.spans or [case.span])

    def excess(position: float) -> float:
        return envelope.greatest_moment(position) / plain_moment - 1

    stations = {envelope.length * index / count for index in range(count + 1)}
    stations |= {min(getattr(load, "at", 0.0), envelope.length) for load in case.loads}
    ends = _crossings(excess, sorted(stations))
    stretches = list(zip(ends[::2], ends[1::2], strict=True))
    residual = max((abs(excess(end)) for end in ends), default=0.0)

    def report(symbol: str, name: str, size: float, how: str) -> None:
        source = "the moments of the loads"
        sheet.solved(symbol, size, Length, how=how, source=source, residual=residual, name=name)

    total = sum(end - start for start, end in stretches)
    report("l_k", "clinker_length", total, "the length over which the moment exceeds M_p")
    if len(stretches) == 1:
        report("a_k", "clinker_start", ends[0], "where that begins, from the first support")
    for start, end in stretches:
        where = f"from {sheet.show(start, Length)} to {sheet.show(end, Length)}"
        sheet.note(f"clinker is needed {where}, measured from the first support")


def _crossings(excess: Callable[[float], float], stations: Sequence[float]) -> list[float]:
    """Where the excess changes sign. It is negative at both ends, which carry no moment."""
    sampled = [(station, excess(station)) for station in stations]
    for before, here, after in zip(sampled[:-2], sampled[1:-1], sampled[2:], strict=True):
        # A short stretch can lie between two stations.
        if max(before[1], after[1]) <= here[1] <= 0 and here[1] > -0.2:
            sampled.append(find_maximum(excess, [before[0], here[0], after[0]]))
    return [
        find_root(excess, left, right)
        for (left, at_left), (right, at_right) in pairwise(sorted(sampled))
        if (at_left > 0) != (at_right > 0)
    ]
