"""`melan-slab`: the stresses in a slab or rectangle with bars."""

from monier.mechanics import (
    CONDITION_VALUES,
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    BeamCase,
    Materials,
    Options,
    Rectangle,
    check_rectangle_strength,
    check_section,
    strength_model,
)
from monier.plugin import Method, Sheet, inputs
from monier_melan_slab.common import EXAMPLE_MATERIALS, PAPER
from monier_melan_slab.symbols import SYMBOLS


@inputs
class SlabCase(BeamCase):
    section: Rectangle
    materials: Materials
    actions: Actions
    options: Options


def check_slab(case: SlabCase, sheet: Sheet) -> None:
    check_section(sheet, case.section.rectangle(case.actions.is_hogging), case.actions)


METHOD = Method(
    name="melan-slab",
    title="Slab or rectangle with bars",
    source=f"{PAPER}, eqs 1-4",
    case=SlabCase,
    run=check_slab,
    symbols=SYMBOLS,
    strength=strength_model(check_rectangle_strength),
    values={**SECTION_VALUES, **CONDITION_VALUES},
    facts=SECTION_FACTS,
    proportional=True,
    proportional_rating=True,
    assumptions=SECTION_ASSUMPTIONS,
    example={
        "section": {"width": "100 cm", "effective_depth": "12.5 cm", "steel_area": "Ø10/11 cm"},
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "720 kgm"},
    },
)
