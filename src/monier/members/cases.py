"""The keys of a member that lies on supports: its spans, and the loads on them."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal

from monier.calc.case_sheet import CaseSheet
from monier.calc.inputs import Problem, inputs, key
from monier.calc.situation import Scenario
from monier.members.extent import Extent
from monier.members.loads import AreaLoad, BeamLoad, BeamSelfWeight, PointLoad, VehicleLoad
from monier.members.shapes import gross_area, hint_for_a_slab, slab_width
from monier.members.steel import at_their_stations, partial_steel
from monier.members.traffic import BeamTraffic
from monier.units.dimensions import Length

_SPAN = ("30 cm", "100 m")
_MOST_SPANS = _MOST_VEHICLES = 50
_USUAL_SLENDERNESS = (1.5, 70)
_BEYOND = "it lies beyond the end of the beam"
_NO_TRAFFIC = BeamTraffic()


@inputs
class MemberCase:
    """The base of a case whose rule pack may need the span."""

    span: Length | None = key("Span, where a rule or the loads need it", default=None, usual=_SPAN)

    def situations(self, sheet: CaseSheet, usual: Sequence[Scenario]) -> Sequence[Scenario]:
        for path, _ in partial_steel(getattr(self, "section", None)):
            return at_their_stations(self, sheet, usual, path)
        return usual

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

    spans: tuple[Length, ...] = key(
        "Spans of a continuous beam, overhangs included", default=(), usual=_SPAN
    )
    station: Length | None = key(
        "The one section to check, from the left end; default: every section",
        default=None,
        sign="non-negative",
    )
    loads: tuple[BeamLoad, ...] = key("Loads on the beam, instead of actions", default=())
    supports: tuple[Literal["pinned", "fixed", "free"], ...] = key(
        "One more than the spans; default: all pinned. Only an end may be free", default=()
    )
    steel_face: Literal["bottom", "top"] | None = key(
        "With loads, where steel_area lies; default: bottom, but top at a station over an inner "
        "or fixed support",
        default=None,
    )
    shear_distance: Length | None = key(
        "With loads, no shear counts nearer to a support than this; default 0, or the pack's",
        default=None,
        sign="non-negative",
        rule=True,
    )
    traffic: BeamTraffic = key("Rules for vehicles, in place of the pack's", default=_NO_TRAFFIC)

    @property
    def all_spans(self) -> tuple[float, ...]:
        """The spans, whether `span` or `spans` gives them."""
        return self.spans or ((self.span,) if self.span is not None else ())

    def situations(self, sheet: CaseSheet, usual: Sequence[Scenario]) -> Sequence[Scenario]:
        if not self.loads:
            return MemberCase.situations(self, sheet, usual)
        from monier.members.stations import beam_scenarios  # noqa: PLC0415 (most runs need none)

        return beam_scenarios(self, sheet)

    def problems(self) -> Iterator[Problem]:
        if self.span is not None and self.spans:
            yield "spans", "give either span or spans, not both"
        if len(self.spans) > _MOST_SPANS:
            yield "spans", f"a beam may have at most {_MOST_SPANS} spans"
        if not self.loads:
            if self.station is not None:
                yield "station", "this key goes with loads; with actions, put it into a load case"
            if self.spans:
                yield "spans", "this key goes with loads; with actions, give span alone"
            if self.supports:
                yield "supports", "this key goes with loads; leave it out with actions"
            if self.steel_face:
                yield (
                    "steel_face",
                    "this key goes with loads; with actions, the moment's sign tells",
                )
        elif not self.all_spans:
            yield "span", "this key is missing; loads need a span, or spans"
        else:
            yield from self._problems_of_supports()
            yield from self._places_beyond_the_end()
            yield from self._problems_of_loads()

    def _problems_of_supports(self) -> Iterator[Problem]:
        supports, count = self.supports, len(self.all_spans) + 1
        if not supports:
            return
        if len(supports) != count:
            yield "supports", f"give {count}: one for each end, and one between each two spans"
        elif "free" in supports[1:-1]:
            yield "supports", "only an end may be free; join the two spans into one"
        elif "fixed" not in supports and count - supports.count("free") < 2:
            yield "supports", "the beam is not held; it needs two supports, or a fixed one"

    def _places_beyond_the_end(self) -> Iterator[Problem]:
        length = sum(self.all_spans)
        end = length * (1 + 1e-9)
        if self.station is not None and self.station > end:
            yield "station", _BEYOND
        loads = [(f"loads[{index}]", load) for index, load in enumerate(self.loads)]
        for path, item in (*partial_steel(getattr(self, "section", None)), *loads):
            if isinstance(item, PointLoad) and item.at > end:
                yield f"{path}.at", f"{_BEYOND}; an overhang is a span with a free end in supports"
            elif isinstance(item, Extent) and (item.from_ or 0.0) >= length:
                yield f"{path}.from", _BEYOND
            elif isinstance(item, Extent) and (item.to or 0.0) > end:
                yield f"{path}.to", f"{_BEYOND}; leave it out to reach the end"

    def _problems_of_loads(self) -> Iterator[Problem]:
        section = getattr(self, "section", None)
        for index, load in enumerate(self.loads):
            if isinstance(load, BeamSelfWeight) and section and gross_area(section) is None:
                text = (
                    "self-weight needs the whole section with its height; give it, or a line load"
                )
                yield f"loads[{index}]", text
            elif isinstance(load, AreaLoad) and load.width is None and not slab_width(self):
                text = "this key is missing; give the width of the floor that this beam carries"
                yield f"loads[{index}].width", text + hint_for_a_slab(self)
        names = (len(load.name) for load in self.loads if isinstance(load, VehicleLoad))
        if math.prod(names) > _MOST_VEHICLES:
            yield "loads", f"a case may rate at most {_MOST_VEHICLES} vehicles"
        if self.steel_face and getattr(section, "bars", None):
            yield "steel_face", "this key goes with steel_area; bars have their own depths"
