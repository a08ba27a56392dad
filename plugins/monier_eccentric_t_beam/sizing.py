"""`eccentric-t-beam-sizing`: the least tension steel at which every stress holds."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from monier.mechanics import (
    BAR_VALUES,
    SECTION_FACTS,
    Flange,
    FlangeShearOptions,
    Moduli,
    NoEquilibriumError,
    Section,
    SectionToSize,
    find_root,
    finish_sizing,
    limit_for,
    solve,
)
from monier.plugin import Area, Length, Method, Problem, Sheet, inputs, key
from monier_eccentric_t_beam import check
from monier_eccentric_t_beam.actions import (
    EccentricActions,
    reference_depth,
    require_the_web_if_it_matters,
)
from monier_eccentric_t_beam.buckling import CompressedMember, require_a_short_member
from monier_eccentric_t_beam.paepflow import ARTICLE
from monier_eccentric_t_beam.symbols import SYMBOLS

# The steel that is tried, as shares of the section. More steel can raise a stress under an axial
# force, so the search climbs in steps and takes the first that holds.
_MOST_STEEL = 0.12
_SHARES = [_MOST_STEEL / 1.4**step for step in range(40, -1, -1)]
_WITHOUT_EQUILIBRIUM = 1e6


@inputs
class TSectionToSize(SectionToSize, Flange):
    flange_thickness: Length = key("Thickness of the flange", usual=("2 cm", "1 m"))
    height: Length = key("Overall depth", usual=("2 cm", "6 m"))
    effective_depth: Length = key(
        "From the compressed face to the tension steel", usual=("2 cm", "6 m")
    )

    def with_steel(self, area: float) -> check.TSection:
        return check.TSection(**vars(self), steel_area=area)

    def problems(self) -> Iterator[Problem]:
        return self.with_steel(0.0).problems()


@inputs
class EccentricSizingCase(CompressedMember):
    section: TSectionToSize
    materials: check.EccentricMaterials
    actions: EccentricActions
    options: FlangeShearOptions


def size_t_beam(case: EccentricSizingCase, sheet: Sheet) -> None:
    given, actions = case.section, case.actions
    if actions.moment is None:
        sheet.out_of_range("no moment is given; write 0 kNm if there is none", "actions.moment")
    bare = given.with_steel(0.0)
    layers = check.counted_layers(sheet, bare, actions.is_hogging)
    n, sigma_s = sheet.need("modular_ratio"), sheet.need("allowable_steel")

    def section(area: float) -> Section:
        return given.with_steel(area).section(layers, actions.is_hogging, bare.overhang)

    def excess(area: float) -> float:
        return _utilisation(sheet, section(area), actions) - 1

    if actions.axial_force and not isinstance(actions.moment_about, str):
        reference_depth(sheet, section(0.0), actions)  # here, since a trial's messages are lost
    area = _least_steel(sheet, excess, bare.concrete_area())
    if area is None:
        return
    sized, state = check.check_layers(given.with_steel(area), layers, actions, sheet)
    require_a_short_member(sheet, case, sized, actions.axial_force)
    if state.stresses["steel_stress"] < sigma_s * (1 - 1e-6):
        sheet.warn(
            "the concrete governs, so the steel is not fully used; a larger section saves it"
        )
    if shortcut := check.published_beam(sheet, section(area), actions, n):
        moves = actions.moment_about == "flange-and-steel"
        shortcut.steel(sheet, sigma_s, None if moves else sheet.values["axial_force_depth"])
    finish_sizing(sheet, given.with_steel(area), given.web_width, actions.is_hogging, _check)


def _check(section: check.TSection, case: EccentricSizingCase, sheet: Sheet) -> None:
    check.check_flanged(section, case.actions, sheet)


def _least_steel(sheet: Sheet, excess: Callable[[float], float], concrete: float) -> float | None:
    areas = [share * concrete for share in _SHARES]
    if excess(areas[0]) <= 0:
        sheet.out_of_range(
            "these actions need no tension steel; choose the least that the code asks for, and "
            "check it with eccentric-t-beam",
            "actions",
        )
    for too_little, enough in pairwise(areas):
        if excess(enough) <= 0:
            area = find_root(excess, too_little, enough)
            sheet.heading("Sizing")
            return sheet.solved(
                "A_s",
                area,
                Area,
                how="the least steel at which every stress below is within its limit",
                source="equilibrium of the elastic section",
                residual=abs(excess(area)),
                name="steel_area",
            )
    sheet.fail(
        f"no tension steel up to {_MOST_STEEL * 100:g} % of the section keeps every stress within "
        "its limit; enlarge the section, or check steel at both faces with eccentric-t-beam",
        "section",
    )
    return None


def _utilisation(sheet: Sheet, section: Section, actions: EccentricActions) -> float:
    """Of a trial section. `flange-and-steel` moves with the steel, so it is found anew."""
    force, n, trial = actions.axial_force or 0.0, sheet.need("modular_ratio"), sheet.scratch()
    moduli = Moduli.of(n, sheet.rule("compression_steel", "n") if force else "n")
    about = reference_depth(trial, section, actions) if force else 0.0
    require_the_web_if_it_matters(sheet, section, actions, about)
    try:
        stresses = solve(section, moduli, actions.moment or 0.0, force, about).stresses
    except NoEquilibriumError:
        return _WITHOUT_EQUILIBRIUM
    ratios = [size / sheet.need(limit_for(sheet, name)) for name, size in stresses.items()]
    if force > 0 and (axial := sheet.rule("allowable_axial")):
        ratios.append(check.mean_compression(trial, section, force, n) / axial)
    return max(ratios)


METHOD = Method(
    name="eccentric-t-beam-sizing",
    title="Tension steel for a T-beam under a moment and an axial force",
    source=f"{ARTICLE}, eqs 10-17 and Tafel II",
    case=EccentricSizingCase,
    run=size_t_beam,
    symbols=SYMBOLS,
    values={"effective_width": Length, "steel_area": Area, **BAR_VALUES, **check.T_BEAM_VALUES},
    facts=SECTION_FACTS,
    assumptions=check.T_BEAM_ASSUMPTIONS,
    sizes=True,
    example={
        "section": check.EXAMPLE_OUTLINE,
        "materials": check.EXAMPLE_MATERIALS,
        "actions": check.EXAMPLE_ACTIONS,
    },
)
