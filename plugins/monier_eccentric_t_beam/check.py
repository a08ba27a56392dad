"""`eccentric-t-beam` and `eccentric-rectangle`: the exact section under N and M."""

from collections.abc import Iterator, Sequence

from monier.mechanics import (
    CONDITION_VALUES,
    FLANGE_SHEAR_VALUES,
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    FlangedSection,
    FlangeShearOptions,
    Layer,
    Materials,
    Options,
    Rectangle,
    Section,
    State,
    check_flange_shear,
    check_section,
    check_section_strength,
    counts_the_web,
    effective_width,
    strength_model,
)
from monier.plugin import (
    Area,
    Force,
    Length,
    Method,
    Problem,
    Ratio,
    Sheet,
    Stress,
    formula,
    inputs,
    key,
)
from monier_eccentric_t_beam.actions import (
    EccentricActions,
    RectangleActions,
    reference_depth,
    require_the_web_if_it_matters,
)
from monier_eccentric_t_beam.buckling import (
    CompressedMember,
    require_a_short_member,
    require_the_column_rules,
)
from monier_eccentric_t_beam.paepflow import ARTICLE
from monier_eccentric_t_beam.published import Published
from monier_eccentric_t_beam.symbols import SYMBOLS

VALUES = {"axial_force_depth": Length, **SECTION_VALUES, "axial_stress": Stress}
T_BEAM_VALUES = {"effective_width": Length, **VALUES, **FLANGE_SHEAR_VALUES}
_BUCKLING = "Buckling is not checked; the moment must include what the deflection adds to it."
_FLANGE = "The flange is on top and is cast with the web."
ASSUMPTIONS = (*SECTION_ASSUMPTIONS, _BUCKLING)
T_BEAM_ASSUMPTIONS = (*ASSUMPTIONS, _FLANGE)
EXAMPLE_OUTLINE = {
    "width": "180 cm",
    "web_width": "30 cm",
    "flange_thickness": "22.5 cm",
    "height": "135 cm",
    "effective_depth": "130 cm",
}
EXAMPLE_MATERIALS = {
    "modular_ratio": 15,
    "allowable_concrete": "40 kg/cm2",
    "allowable_steel": "1200 kg/cm2",
}
EXAMPLE_ACTIONS = {"moment": "63 tm", "axial_force": "18 t", "moment_about": "flange-and-steel"}


@inputs
class EccentricMaterials(Materials):
    allowable_axial: Stress | None = key(
        "Allowable mean concrete stress from the axial force alone; not checked unless given "
        "here or by the pack",
        default=None,
        usual=("1 MPa", "60 MPa"),
    )


@inputs
class TSection(FlangedSection):
    height: Length = key("Overall depth", usual=("2 cm", "6 m"))


@inputs
class RectangularSection(Rectangle):
    height: Length = key("Overall depth", usual=("2 cm", "6 m"))

    def problems(self) -> Iterator[Problem]:
        if self.bars or self.steel_area is not None or self.effective_depth is not None:
            yield from Rectangle.problems(self)
        else:
            yield "bars", "this key is missing; for plain concrete take the method general-section"


@inputs
class EccentricTBeamCase(CompressedMember):
    section: TSection
    materials: EccentricMaterials
    actions: EccentricActions
    options: FlangeShearOptions


@inputs
class EccentricRectangleCase(CompressedMember):
    section: RectangularSection
    materials: EccentricMaterials
    actions: RectangleActions
    options: Options


@formula("sigma_N", source="the axial force on the uncracked transformed section")
def axial_stress(
    N: Force, b: Sequence[Length], t: Sequence[Length], n: Ratio, A_st: Area
) -> Stress:
    return N / (sum(b_i * t_i for b_i, t_i in zip(b, t, strict=True)) + n * A_st)


def mean_compression(sheet: Sheet, section: Section, force: float, n: float) -> float:
    b, t = [layer.width for layer in section.layers], [layer.thickness for layer in section.layers]
    steel = sum(bar.area for bar in section.bars)
    return sheet.value("axial_stress", axial_stress, force, b, t, n, steel)


def counted_layers(sheet: Sheet, given: TSection, is_hogging: bool) -> list[Layer]:
    """The flange stays under hogging too, since an axial force can compress it."""
    width = effective_width(sheet, given)
    return given.layers(width, is_hogging or counts_the_web(sheet))


def check_eccentric(
    sheet: Sheet, section: Section, actions: EccentricActions, steel_follows_moment: bool
) -> State:
    """`steel_follows_moment` tells that the sign of the moment has placed the steel."""
    force = actions.axial_force
    if not force:
        sheet.note("there is no axial force, so this is pure bending")
        return check_section(sheet, section, actions)
    about = _place_the_force(sheet, section, actions, force, steel_follows_moment)
    state = check_section(sheet, section, actions, force, about)
    if force > 0:
        sheet.heading("Axial force alone")
        mean_compression(sheet, section, force, state.moduli.tension)
        if sheet.rule("allowable_axial") is not None:
            sheet.check("axial_stress", "allowable_axial")
        else:
            text = "the stress from the axial force alone; give materials.allowable_axial"
            sheet.not_checked("axial_stress", text)
        if state.regime == "compressed" and not sheet.knows("allowable_axial"):
            sheet.warn(
                "codes allow less in a column than in bending; give materials.allowable_axial to "
                "check that too"
            )
        moment = actions.moment_at(section.gross_centroid, about)
        require_the_column_rules(sheet, section, force, moment)
    return state


def _place_the_force(
    sheet: Sheet,
    section: Section,
    actions: EccentricActions,
    force: float,
    steel_follows_moment: bool,
) -> float:
    """Returns the depth that the moment is about."""
    about = reference_depth(sheet, section, actions)
    require_the_web_if_it_matters(sheet, section, actions, about)
    if steel_follows_moment:
        _say_where_the_steel_lies(sheet, section, actions, force, about)
    if force > 0:
        sheet.not_checked("buckling", "buckling and the rules for columns; see the method column")
    return about


def _say_where_the_steel_lies(
    sheet: Sheet, section: Section, actions: EccentricActions, force: float, about: float
) -> None:
    """An axial force makes the sign of the moment depend on the point that it is about."""
    face, sign = ("top", -1) if actions.is_hogging else ("bottom", 1)
    placed = f"the sign of the moment puts the steel at the {face}"
    about_centroid = actions.moment_at(section.gross_centroid, about)
    if sign * about_centroid < -1e-9 * abs(force) * section.height:
        text = f"{placed}, but about the centroid the section bends the other way"
        sheet.warn(f"{text}; if the steel is not there, check it with bars", "section")
    elif actions.is_hogging:
        sheet.note(placed)


def published_beam(
    sheet: Sheet, section: Section, actions: EccentricActions, n: float
) -> Published | None:
    M, N = actions.moment, actions.axial_force
    if M is None or not N:
        return None
    (b, h_f, _, _), d = section.layers[0], section.bars[0].depth
    if M < 0 or N < 0 or len(section.bars) > 1 or d <= h_f:
        sheet.note(
            "there are no published values: they need compression, a sagging moment and one layer "
            "of steel in the web"
        )
        return None
    return Published(b, h_f, d, n, M, N)


def check_flanged(
    given: TSection, actions: EccentricActions, sheet: Sheet
) -> tuple[Section, State]:
    layers = counted_layers(sheet, given, actions.is_hogging)
    return check_layers(given, layers, actions, sheet)


def check_layers(
    given: TSection, layers: list[Layer], actions: EccentricActions, sheet: Sheet
) -> tuple[Section, State]:
    section = given.section(layers, actions.is_hogging, given.overhang)
    state = check_eccentric(sheet, section, actions, not given.bars)
    check_flange_shear(sheet, given, state)
    return section, state


def check_t_beam(case: EccentricTBeamCase, sheet: Sheet) -> None:
    actions = case.actions
    section, state = check_flanged(case.section, actions, sheet)
    require_a_short_member(sheet, case, section, actions.axial_force)
    if shortcut := published_beam(sheet, section, actions, state.moduli.tension):
        shortcut.stresses(sheet, section.bars[0].area, sheet.values["axial_force_depth"])


def check_rectangle(case: EccentricRectangleCase, sheet: Sheet) -> None:
    section = case.section.rectangle(case.actions.is_hogging)
    check_eccentric(sheet, section, case.actions, not case.section.bars)
    require_a_short_member(sheet, case, section, case.actions.axial_force)


def check_strength(case: EccentricTBeamCase | EccentricRectangleCase, sheet: Sheet) -> None:
    given, actions = case.section, case.actions
    if isinstance(given, TSection):
        layers = given.layers(effective_width(sheet, given))
        section = given.section(layers, actions.is_hogging, given.overhang)
    else:
        section = given.rectangle(actions.is_hogging)
    force = actions.axial_force or 0.0
    about = _place_the_force(sheet, section, actions, force, not given.bars) if force else None
    check_section_strength(sheet, section, actions, force, about)
    require_a_short_member(sheet, case, section, force)


T_BEAM = Method(
    name="eccentric-t-beam",
    title="T-beam under a moment and an axial force",
    source=f"{ARTICLE}, eqs 10-17",
    case=EccentricTBeamCase,
    run=check_t_beam,
    symbols=SYMBOLS,
    strength=strength_model(check_strength, _BUCKLING, _FLANGE),
    values={**T_BEAM_VALUES, **CONDITION_VALUES},
    facts=SECTION_FACTS,
    assumptions=T_BEAM_ASSUMPTIONS,
    example={
        "section": {**EXAMPLE_OUTLINE, "steel_area": "42.5 cm2"},
        "materials": EXAMPLE_MATERIALS,
        "actions": EXAMPLE_ACTIONS,
    },
)

RECTANGLE = Method(
    name="eccentric-rectangle",
    title="Rectangle under a moment and an axial force",
    source="Equilibrium of the elastic section",
    case=EccentricRectangleCase,
    run=check_rectangle,
    symbols=SYMBOLS,
    strength=strength_model(check_strength, _BUCKLING),
    values={**VALUES, **CONDITION_VALUES},
    facts=SECTION_FACTS,
    assumptions=ASSUMPTIONS,
    example={
        "section": {
            "width": "30 cm",
            "height": "60 cm",
            "bars": [{"area": "3Ø20", "depth": "4 cm"}, {"area": "4Ø20", "depth": "56 cm"}],
        },
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "6 tm", "axial_force": "12 t", "moment_about": "mid-height"},
    },
)
