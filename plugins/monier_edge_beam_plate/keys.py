"""The keys of an `edge-beam-plate` case."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Self

from monier.mechanics import BarLayer, Corrodible, Materials, Options, WebSteel
from monier.plugin import (
    Area,
    AreaPerWidth,
    CaseSheet,
    FirstMoment,
    Length,
    Modulus,
    Problem,
    Ratio,
    Scenario,
    SecondMoment,
    Stress,
    Traffic,
    UnitWeight,
    inputs,
    key,
)
from monier_edge_beam_plate.deck import SIDES, Side
from monier_edge_beam_plate.loads import (
    UNIT_WEIGHT,
    DeckSelfWeight,
    MovingVehicle,
    PatchLoad,
    PlateLoad,
)
from monier_edge_beam_plate.vehicles import vehicle_scenarios

_MODULUS, _SPAN = ("5 GPa", "220 GPa"), ("1 m", "100 m")
_MOST_POINTS, _MOST_SPANS, _MOST_LOADS = 100, 12, 60
_LONGEST_VEHICLE = 20
_NO_TRAFFIC = Traffic()
_SLACK = 1e-9  # a patch may touch an edge, whatever the rounding
_OF_A_RECTANGLE = ("width", "height", "bars", "web_steel")
_OF_A_PROFILE = ("area", "second_moment", "section_modulus", "web_area", "lateral_second_moment")


@inputs
class SlabBars(Corrodible):
    area: AreaPerWidth = key("Steel per width, or bars as drawn: Ø20/15 cm")
    depth: Length = key("Depth of their centre, from the top of the slab")


def _misplaced(
    name: str, layers: Sequence[SlabBars | BarLayer], height: float, concrete: float
) -> Iterator[Problem]:
    for index, layer in enumerate(layers):
        if layer.depth >= height:
            yield f"{name}[{index}].depth", "the bars lie outside the concrete"
    if sum(layer.area for layer in layers) >= concrete:
        yield name, "there is more steel than section"


@inputs
class EdgeBeam:
    eccentricity: Length = key(
        "Of its axis below the slab's mid-plane; negative for an upstand", sign="any"
    )
    width: Length | None = key("Of a rectangular beam", default=None, usual=("8 cm", "4 m"))
    height: Length | None = key("Of a rectangular beam", default=None, usual=("10 cm", "6 m"))
    bars: tuple[BarLayer, ...] = key("Its steel, with depths from its own top", default=())
    web_steel: tuple[WebSteel, ...] = key("Its stirrups and bent-up bars", default=())
    area: Area | None = key("Of a profile, instead of width and height", default=None)
    second_moment: SecondMoment | None = key("Of a profile, about its own axis", default=None)
    section_modulus: FirstMoment | None = key("The least elastic one of a profile", default=None)
    web_area: Area | None = key("The part of a profile that takes the shear", default=None)
    elastic_modulus: Modulus | None = key(
        "Needed for a profile; default for a rectangle: the slab's", default=None, usual=_MODULUS
    )
    unit_weight: UnitWeight | None = key(
        "For self-weight; needed for a profile", default=None, usual=UNIT_WEIGHT
    )
    torsion_constant: SecondMoment | None = key(
        "For beam_torsion; default for a rectangle: uncracked", default=None, sign="non-negative"
    )
    lateral_second_moment: SecondMoment | None = key(
        "Of a profile about its upright axis, for beam_torsion", default=None, sign="non-negative"
    )
    shear_modulus: Modulus | None = key(
        "For beam_torsion; default for a rectangle: by the slab's poisson_ratio",
        default=None,
        usual=("2 GPa", "90 GPa"),
    )

    @property
    def is_rectangle(self) -> bool:
        return self.area is None and self.second_moment is None

    def with_loss(self, loss: float) -> Self:
        return replace(
            self,
            bars=tuple(layer.with_loss(loss) for layer in self.bars),
            web_steel=tuple(each.with_loss(loss) for each in self.web_steel),
        )

    def lacks(self, *names: str) -> list[str]:
        return [name for name in names if getattr(self, name) is None]

    def problems(self) -> Iterator[Problem]:
        either = "give either width and height, or area, second_moment and elastic_modulus"
        is_rectangle = self.is_rectangle
        needed = ("width", "height") if is_rectangle else (*_OF_A_PROFILE[:2], "elastic_modulus")
        for name in self.lacks(*needed):
            yield name, f"this key is missing; {either}"
        for name in _OF_A_PROFILE if is_rectangle else _OF_A_RECTANGLE:
            if getattr(self, name) not in (None, ()):
                owner = "a profile" if is_rectangle else "a rectangular beam"
                yield name, f"this key goes with {owner}; {either}"
        if self.width and self.height:
            yield from _misplaced("bars", self.bars, self.height, self.width * self.height)
        for name in ("bars", "web_steel"):
            for index, steel in enumerate(getattr(self, name)):
                if steel.is_partial:
                    text = "this method takes steel over the whole length; leave out from and to"
                    yield f"{name}[{index}].{'from' if steel.to is None else 'to'}", text


@inputs
class PlateSection:
    width: Length = key("Of the slab, between the axes of its beams", usual=("30 cm", "100 m"))
    thickness: Length = key("Of the slab", usual=("5 cm", "2.5 m"))
    left_beam: EdgeBeam | None = key("The beam at x = 0; without it the edge is free", default=None)
    right_beam: EdgeBeam | None = key("The beam at the other edge", default=None)
    longitudinal_bars: tuple[SlabBars, ...] = key("The slab's layers along the span", default=())
    transverse_bars: tuple[SlabBars, ...] = key("The slab's layers across the span", default=())

    @property
    def beams(self) -> dict[Side, EdgeBeam]:
        both = zip(SIDES, (self.left_beam, self.right_beam), strict=True)
        return {side: beam for side, beam in both if beam}

    def with_loss(self, loss: float) -> Self:
        """With at least this loss on all bars and web steel. A profile stays whole."""
        return replace(
            self,
            left_beam=self.left_beam and self.left_beam.with_loss(loss),
            right_beam=self.right_beam and self.right_beam.with_loss(loss),
            longitudinal_bars=tuple(layer.with_loss(loss) for layer in self.longitudinal_bars),
            transverse_bars=tuple(layer.with_loss(loss) for layer in self.transverse_bars),
        )

    def problems(self) -> Iterator[Problem]:
        for name in ("longitudinal_bars", "transverse_bars"):
            yield from _misplaced(name, getattr(self, name), self.thickness, self.thickness)

    def doubts(self) -> Iterator[Problem]:
        for side, beam in self.beams.items():
            if beam.height and 2 * abs(beam.eccentricity) > 1.001 * (beam.height + self.thickness):
                yield f"{side}_beam.eccentricity", "the beam does not touch the slab; check it"


@inputs
class PlateMaterials(Materials):
    elastic_modulus: Modulus = key("Of the slab", usual=_MODULUS)
    poisson_ratio: Ratio = key("Of the slab; Gilg takes 0.16", sign="non-negative", maximum=0.5)
    allowable_concrete_tension: Stress | None = key(
        "Allowable tension of the uncracked concrete, at a face without bars",
        default=None,
        usual=("0.05 MPa", "5 MPa"),
    )
    allowable_profile: Stress | None = key(
        "Allowable normal stress in a steel edge beam", default=None, usual=("30 MPa", "600 MPa")
    )
    allowable_profile_shear: Stress | None = key(
        "Allowable mean shear stress in its web", default=None, usual=("20 MPa", "400 MPa")
    )


@inputs
class PlateOptions(Options):
    beam_torsion: bool = key(
        "Count the beams' torsion and lateral bending, which Gilg neglects", default=False
    )

    def problems(self) -> Iterator[Problem]:
        if self.member is not None:
            yield "member", "this method tells its slab from its beams; leave this key out"


@inputs
class ReportedPoint:
    x: Length = key("From the left edge", sign="non-negative")
    y: Length = key("From the first support", sign="non-negative")


@inputs
class PlateCase:
    span: Length | None = key("Between the two supports", default=None, usual=_SPAN)
    spans: tuple[Length, ...] = key("Of a continuous deck, instead", default=(), usual=_SPAN)
    section: PlateSection = key("The cross-section, which is the same all along")
    materials: PlateMaterials = key("Stiffness and limits")
    loads: tuple[PlateLoad, ...] = key("The loads; self-weight acts only if it is listed")
    points: tuple[ReportedPoint, ...] = key(
        "Places at which to give all of the slab's forces", default=()
    )
    options: PlateOptions
    traffic: Traffic = key("Rules for vehicles, in place of the pack's", default=_NO_TRAFFIC)

    def situations(self, sheet: CaseSheet, usual: Sequence[Scenario]) -> Sequence[Scenario]:
        for index, load in enumerate(self.loads):
            if isinstance(load, MovingVehicle) and load.name:
                return vehicle_scenarios(self, sheet, usual[0], index)
        return usual

    @property
    def length(self) -> float:
        return self.span or sum(self.spans)

    def problems(self) -> Iterator[Problem]:
        if self.span is None and not self.spans:
            yield "span", "this key is missing; give span, or spans"
        elif self.span is not None and self.spans:
            yield "spans", "give either span or spans, not both"
        else:
            yield from self._outside_the_slab()
        if not self.loads:
            yield "loads", "give at least one load"
        for name, most in (
            ("points", _MOST_POINTS),
            ("spans", _MOST_SPANS),
            ("loads", _MOST_LOADS),
        ):
            if len(getattr(self, name)) > most:
                yield name, f"a case may have at most {most} {name}"
        vehicles = [i for i, load in enumerate(self.loads) if isinstance(load, MovingVehicle)]
        for index in vehicles[1:]:
            yield f"loads[{index}]", "a case moves one vehicle; list these wheels with the first"
        yield from self._lacking_for_profiles()

    def _outside_the_slab(self) -> Iterator[Problem]:
        sizes = {"x": self.section.width, "y": self.length}
        for index, point in enumerate(self.points):
            for axis, size in sizes.items():
                if getattr(point, axis) > size * (1 + _SLACK):
                    yield f"points[{index}].{axis}", "the point lies outside the slab"
        for index, load in enumerate(self.loads):
            if isinstance(load, PatchLoad):
                for axis, centre, side in (("x", load.x, load.width), ("y", load.y, load.length)):
                    if abs(2 * centre - sizes[axis]) + side > sizes[axis] * (1 + _SLACK):
                        text = f"the patch reaches beyond the slab; {axis} is its centre"
                        yield f"loads[{index}].{axis}", text
            elif isinstance(load, MovingVehicle) and load.wheels:
                needed = load.breadth + load.left_clearance + load.right_clearance
                if needed > sizes["x"] * (1 + _SLACK):
                    text = "the vehicle with its clearances is wider than the slab"
                    yield f"loads[{index}].wheels", text
                along = [wheel.y for wheel in load.wheels]
                if max(along) - min(along) > _LONGEST_VEHICLE * sizes["y"]:
                    text = f"the vehicle is over {_LONGEST_VEHICLE} spans long; check each y"
                    yield f"loads[{index}].wheels", text

    def _lacking_for_profiles(self) -> Iterator[Problem]:
        needs: dict[str, tuple[str, ...]] = {}
        if any(isinstance(load, DeckSelfWeight) for load in self.loads):
            needs["self-weight"] = ("unit_weight",)
        if self.options.beam_torsion:
            needs["beam_torsion"] = ("torsion_constant", "lateral_second_moment", "shear_modulus")
        for side, beam in self.section.beams.items():
            for purpose, names in () if beam.is_rectangle else needs.items():
                for name in beam.lacks(*names):
                    text = f"this key is missing; {purpose} needs it for a profile"
                    yield f"section.{side}_beam.{name}", text

    def doubts(self) -> Iterator[Problem]:
        if 4 * self.section.thickness > min(self.spans or (self.length,)):
            yield "section.thickness", "it is over a quarter of the span: this is no thin plate"
