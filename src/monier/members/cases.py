"""The keys of a member that lies on supports: its spans, and the loads on them."""

from collections.abc import Iterator, Sequence

from monier.calc.inputs import Problem, inputs, key
from monier.calc.sheet import Sheet
from monier.calc.situation import Scenario
from monier.members.loads import BeamLoad, PointLoad
from monier.members.stations import beam_scenario
from monier.units.dimensions import Length

_SPAN = ("30 cm", "100 m")
_MOST_SPANS = 50
_USUAL_SLENDERNESS = (1.5, 70)


@inputs
class MemberCase:
    """The base of a case whose rule pack may need the span."""

    span: Length | None = key("Span, where a rule or the loads need it", default=None, usual=_SPAN)

    def problems(self) -> Iterator[Problem]:
        yield from ()

    def doubts(self) -> Iterator[Problem]:
        section = getattr(self, "section", None)
        name = "height" if getattr(section, "height", None) else "effective_depth"
        if self.span and (depth := getattr(section, name, None)):
            least, most = _USUAL_SLENDERNESS
            if not least <= self.span / depth <= most:
                text = f"the span is {self.span / depth:.3g} times this depth; check both units"
                yield f"section.{name}", text


@inputs
class BeamCase(MemberCase):
    """The base of a case whose moment and shear may come from `loads` instead of `actions`."""

    spans: tuple[Length, ...] = key("Spans of a continuous beam", default=(), usual=_SPAN)
    station: Length | None = key(
        "Where to check, from the first support; default: at the greatest sagging moment",
        default=None,
        sign="non-negative",
    )
    loads: tuple[BeamLoad, ...] = key("Loads on the beam, instead of actions", default=())

    @property
    def all_spans(self) -> tuple[float, ...]:
        return self.spans or ((self.span,) if self.span is not None else ())

    def situations(self, sheet: Sheet, usual: Sequence[Scenario]) -> Sequence[Scenario]:
        return [beam_scenario(self)] if self.loads else usual

    def problems(self) -> Iterator[Problem]:
        if self.span is not None and self.spans:
            yield "spans", "give either span or spans, not both"
        if len(self.spans) > _MOST_SPANS:
            yield "spans", f"a beam may have at most {_MOST_SPANS} spans"
        if not self.loads:
            for name, is_given in (("station", self.station is not None), ("spans", self.spans)):
                if is_given:
                    yield name, "this key goes with loads; with actions, give span alone"
            return
        if not self.all_spans:
            yield "span", "this key is missing; loads need a span, or spans"
            return
        end = sum(self.all_spans) * (1 + 1e-9)
        if self.station is not None and self.station > end:
            yield "station", "it lies beyond the end of the beam"
        for index, load in enumerate(self.loads):
            if isinstance(load, PointLoad) and load.at > end:
                yield f"loads[{index}].at", "it lies beyond the end of the beam"
