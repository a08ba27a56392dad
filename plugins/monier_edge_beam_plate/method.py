"""`edge-beam-plate`: a slab between two supports, with an eccentric beam on either edge."""

from monier.mechanics import CONDITION_VALUES, SECTION_ASSUMPTIONS
from monier.plugin import Method, Sheet
from monier_edge_beam_plate.keys import PlateCase
from monier_edge_beam_plate.names import VALUES
from monier_edge_beam_plate.symbols import SYMBOLS


def check_plate(case: PlateCase, sheet: Sheet) -> None:
    # Every plugin is imported at the start, and numpy is slow to import.
    from monier_edge_beam_plate.analysis import analyse  # noqa: PLC0415

    analyse(case, sheet)


_BEAM = {
    "width": "50 cm",
    "height": "130 cm",
    "eccentricity": "40 cm",
    "bars": [{"area": "4Ø20", "depth": "6 cm"}, {"area": "12Ø32", "depth": "120 cm"}],
    "web_steel": [{"area": "2Ø14", "spacing": "12 cm"}],
}

METHOD = Method(
    name="edge-beam-plate",
    title="Slab bridge with eccentric edge beams",
    source="Gilg, Schweizerische Bauzeitung 71 (1953), no. 48, doi:10.5169/seals-60672",
    case=PlateCase,
    run=check_plate,
    symbols=SYMBOLS,
    values={**VALUES, **CONDITION_VALUES},
    assumptions=(
        "The forces are those of a thin, uncracked, elastic plate without skew.",
        "Both ends rest on rigid line supports, and are free to turn and to move along.",
        "A beam is a line on the slab's edge, with its whole section, and cannot slip on it.",
        "x runs from the left edge and y from the first support. In the plate's own values, "
        "sagging and tension are positive.",
        "A variable load acts wholly or not at all. A vehicle may be absent.",
        "All bars run the whole length and width.",
        *(f"In the checks: {text[0].lower()}{text[1:]}" for text in SECTION_ASSUMPTIONS),
    ),
    example={
        "span": "10 m",
        "section": {
            "width": "7 m",
            "thickness": "50 cm",
            "left_beam": _BEAM,
            "right_beam": _BEAM,
            "longitudinal_bars": [
                {"area": "Ø16/15 cm", "depth": "5 cm"},
                {"area": "Ø25/15 cm", "depth": "45 cm"},
            ],
            "transverse_bars": [
                {"area": "Ø16/15 cm", "depth": "7 cm"},
                {"area": "Ø20/15 cm", "depth": "43 cm"},
            ],
        },
        "materials": {
            "elastic_modulus": "30 GPa",
            "poisson_ratio": 0.16,
            "modular_ratio": 10,
            "allowable_concrete": "10 MPa",
            "allowable_steel": "160 MPa",
            "allowable_shear": "0.7 MPa",
            "allowable_shear_with_web_steel": "2 MPa",
            "allowable_bond": "1.2 MPa",
        },
        "loads": [
            {"type": "self-weight", "unit_weight": "25 kN/m3"},
            {"type": "uniform", "pressure": "5 kN/m2"},
        ],
    },
)
