"""`rigid-slab-sizing`: the depth of a slab with embedded I-sections, and the profile it needs."""

from monier.mechanics import (
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    BeamCase,
    Demand,
    Materials,
    SectionToSize,
    SizingOptions,
    demand_of,
    find_root,
    for_one_face,
    limit_for,
    review_sizing,
    round_up,
)
from monier.plugin import Area, Length, Method, Ratio, SecondMoment, Sheet, inputs, key
from monier_melan_slab import profiles
from monier_melan_slab.common import EXAMPLE_MATERIALS, PAPER, SELF_WEIGHT_IS_INCLUDED
from monier_melan_slab.rigid import RIGID_ASSUMPTIONS, RigidSlab, check_profiles
from monier_melan_slab.symbols import SYMBOLS

_RATIO = "options.profile_depth_ratio"


@inputs
class RigidSlabToSize(SectionToSize):
    width: Length = key(
        "Spacing of the profiles; 1 m if left out and values are given per width",
        default=1000.0,
        strip=True,
        usual=("10 cm", "5 m"),
    )


@inputs
class RigidSizingOptions(SizingOptions):
    profile_depth_ratio: Ratio = key(
        "κ, profile depth over effective depth; the paper advises 0.75 to 0.8",
        default=0.75,
        maximum=1,
    )


@inputs
class RigidSizingCase(BeamCase):
    section: RigidSlabToSize
    materials: Materials
    actions: Actions
    options: RigidSizingOptions


def size_rigid_slab(case: RigidSizingCase, sheet: Sheet) -> None:
    given, kappa, step = case.section, case.options.profile_depth_ratio, case.options.depth_step
    demand, b = demand_of(sheet, case.actions), given.width
    d, h_p, area = _as_published(sheet, demand, b, kappa)
    d, h_p = (
        round_up(sheet, "effective_depth", d, step),
        round_up(sheet, "profile_depth", h_p, step),
    )
    # The check asks for this limit if it matters; until then a gap in the pack does no harm.
    compression_limit = sheet.need(limit_for(sheet.scratch(), "compression_steel_stress"))
    compression = demand.allowable_steel * (kappa / demand.alpha - 1)
    is_balanced = step is None and compression <= compression_limit
    if not is_balanced:
        area = _least_area(sheet.scratch(), demand, compression_limit, b, d, h_p)
    if area >= b * h_p:
        text = f"the profiles would need {sheet.show(area, Area)} each, and fill the whole width"
        sheet.out_of_range(f"{text}; choose a ratio nearer to {demand.alpha:.2f}", _RATIO)
    if is_balanced:
        sheet.give("profile_area", area, Area)
    else:
        _least_area(sheet, demand, compression_limit, b, d, h_p)
    own = sheet.value(
        "profile_second_moment", profiles.second_moment_of_a_rolled_profile, area, h_p
    )
    given.require_room(sheet, d)
    sheet.note("choose a profile of this depth, then check it and its spacing with rigid-slab")
    slab = RigidSlab(
        width=b,
        height=given.height,
        effective_depth=d,
        profile_depth=h_p,
        profile_area=area,
        web_steel=given.web_steel,
    )
    check_profiles(sheet, slab, own, case.actions)
    review_sizing(sheet, demand, case.actions)

    def check(other: RigidSizingCase, its_sheet: Sheet) -> None:
        check_profiles(its_sheet, slab, own, other.actions)

    sheet.sized(for_one_face(check, case.actions.is_hogging))


def _as_published(
    sheet: Sheet, demand: Demand, b: float, kappa: float
) -> tuple[float, float, float]:
    """Eqs IV and III, which are exact for the second moment that they assume."""
    alpha = demand.alpha
    if kappa >= 2 * alpha * (1 - 1e-9):
        sheet.out_of_range(
            "the centre of so deep a profile would not lie below the neutral axis; "
            f"with these stresses the ratio must be less than {sheet.show(2 * alpha, Ratio)}",
            _RATIO,
        )
    c_1 = sheet.step(profiles.spacing_coefficient, demand.modular_ratio, alpha, kappa)
    c_2 = sheet.step(profiles.depth_coefficient, c_1, alpha, kappa, demand.allowable_steel)
    d = sheet.published(
        "effective_depth", None, profiles.depth_with_profiles, c_2, demand.moment, b
    )
    h_p = sheet.published("profile_depth", None, profiles.profile_depth, kappa, d)
    return d, h_p, sheet.published("profile_area", None, profiles.balanced_profile_area, c_1, b, d)


def _least_area(
    sheet: Sheet, demand: Demand, compression_limit: float, b: float, d: float, h_p: float
) -> float:
    n, centre = demand.modular_ratio, d - h_p / 2

    def excess(x: float) -> float:
        """Of the moment over the allowable one, with the area that puts the axis at x."""
        area = profiles.profile_area_for_an_axis(n, b, d, h_p, x)
        own = profiles.second_moment_of_a_rolled_profile(area, h_p)
        inertia = b * x**3 / 3 + n * (area * (centre - x) ** 2 + own)
        greatest = max(
            x / demand.allowable_concrete,
            n * (d - x) / demand.allowable_steel,
            n * (x - d + h_p) / compression_limit,
        )
        return 1 - inertia / greatest / demand.moment

    deepest = centre * (1 - 1e-9)
    x = deepest if excess(deepest) > 0 else find_root(excess, 0.0, deepest)
    how = "the neutral axis at which the moment takes the first stress to its limit"
    source, name = "Melan eqs 4, 8, 10", "neutral_axis_depth"
    sheet.solved("x", x, Length, how=how, source=source, residual=abs(excess(x)), name=name)
    return sheet.value("profile_area", profiles.profile_area_for_an_axis, n, b, d, h_p, x)


METHOD = Method(
    name="rigid-slab-sizing",
    title="Depth and profile of a slab with embedded I-sections",
    source=f"{PAPER}, eqs III, IV",
    case=RigidSizingCase,
    run=size_rigid_slab,
    symbols=SYMBOLS,
    sizes=True,
    values={
        "effective_depth": Length,
        "profile_depth": Length,
        "profile_area": Area,
        "profile_second_moment": SecondMoment,
        **SECTION_VALUES,
    },
    facts=SECTION_FACTS,
    assumptions=(*RIGID_ASSUMPTIONS, SELF_WEIGHT_IS_INCLUDED),
    example={
        "section": {"width": "80 cm"},
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "1200 kgm/m"},
        "options": {"profile_depth_ratio": 0.75},
    },
)
