"""From a case's keys to the deck and its loads."""

from typing import NamedTuple

from monier.plugin import Sheet
from monier_edge_beam_plate import formulas as f
from monier_edge_beam_plate.deck import (
    SIDES,
    Deck,
    DeckLoading,
    EdgeStiffness,
    Footprint,
    Footprints,
    Side,
    WheelGroup,
)
from monier_edge_beam_plate.keys import EdgeBeam, PlateCase
from monier_edge_beam_plate.loads import (
    DeckSelfWeight,
    LineLoadOnEdge,
    MovingVehicle,
    PatchLoad,
    Uniform,
)


class BeamSizes(NamedTuple):
    modulus: float
    area: float
    second_moment: float
    edge: EdgeStiffness


def beam_sizes(sheet: Sheet, case: PlateCase, side: Side, beam: EdgeBeam) -> BeamSizes:
    E = beam.elastic_modulus or case.materials.elastic_modulus
    A, I = beam.area, beam.second_moment
    J, I_z, G = beam.torsion_constant, beam.lateral_second_moment, beam.shear_modulus
    if beam.width and beam.height:
        sheet.heading(f"{side.capitalize()} beam")
        b, h = beam.width, beam.height
        A, I = sheet.step(f.beam_area, b, h), sheet.step(f.beam_second_moment, b, h)
        if case.options.beam_torsion:
            I_z = sheet.step(f.lateral_second_moment, b, h)
            J = sheet.step(f.torsion_constant, max(b, h), min(b, h)) if J is None else J
            G = G or sheet.step(f.shear_modulus, E, case.materials.poisson_ratio)
    assert A is not None
    assert I is not None
    edge = EdgeStiffness(E * A, E * I, beam.eccentricity)
    if case.options.beam_torsion:
        edge = edge._replace(torsion=(G or 0.0) * (J or 0.0), lateral=E * (I_z or 0.0))
    return BeamSizes(E, A, I, edge)


def deck_of(case: PlateCase, beams: dict[Side, BeamSizes]) -> Deck:
    section, materials = case.section, case.materials
    return Deck(
        case.length,
        section.width,
        section.thickness,
        materials.elastic_modulus,
        materials.poisson_ratio,
        *(beams[side].edge if side in beams else EdgeStiffness() for side in SIDES),
    )


def loading_of(
    sheet: Sheet, case: PlateCase, deck: Deck, beams: dict[Side, BeamSizes]
) -> DeckLoading:
    def everywhere(pressure: float) -> Footprint:
        return Footprint(0.0, deck.width, 0.0, deck.span, pressure)

    def along(side: Side, intensity: float) -> Footprint:
        return Footprint(deck.x_of(side), deck.x_of(side), 0.0, deck.span, intensity)

    def self_weight(unit_weight: float) -> Footprints:
        sheet.heading("Self-weight")
        layout = [everywhere(sheet.step(f.weight_of_the_slab, unit_weight, deck.thickness))]
        for side, beam in case.section.beams.items():
            own = beam.unit_weight or unit_weight
            layout.append(along(side, sheet.step(f.weight_of_a_beam, own, beams[side].area)))
            sheet.caption(f"weight of the {side} beam")
        return tuple(layout)

    permanent: Footprints = ()
    variable, vehicle = [], None
    for load in case.loads:
        layout: Footprints
        match load:
            case MovingVehicle():
                wheels = tuple(wheel.footprint for wheel in load.wheels)
                vehicle = WheelGroup(wheels, load.left_clearance, deck.width - load.right_clearance)
                continue
            case Uniform():
                layout = (everywhere(load.pressure),)
            case LineLoadOnEdge():
                layout = (along(load.side, load.intensity),)
            case PatchLoad():
                layout = (load.footprint,)
            case DeckSelfWeight():
                layout = self_weight(load.unit_weight)
        if load.variable:
            variable.append(layout)
        else:
            permanent += layout
    return DeckLoading(permanent, tuple(variable), vehicle)
