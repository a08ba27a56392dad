"""`rigid-slab`: the stresses in a slab with embedded I-sections."""

from collections.abc import Iterator

from monier.mechanics import (
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    Bar,
    BeamCase,
    Layer,
    Materials,
    Options,
    Section,
    WebSteel,
    check_section,
    share_of_the_depth_in_tension,
)
from monier.plugin import Area, Length, Method, Problem, SecondMoment, Sheet, inputs, key
from monier_melan_slab import profiles
from monier_melan_slab.common import EXAMPLE_MATERIALS, PAPER
from monier_melan_slab.symbols import SYMBOLS

RIGID_ASSUMPTIONS = (
    *SECTION_ASSUMPTIONS,
    "The profile is symmetric about its mid-depth, and does not slip in the concrete.",
    "Profile and concrete carry all of the moment together, as when cast on props.",
)
_WIDEST_SPACING = 1000.0  # mm; the paper's footnote to eq. III
_DEPTH = ("2 cm", "6 m")
_ROUNDING = 1 + 1e-9


@inputs
class RigidSlab:
    width: Length = key("Spacing of the profiles", strip=True, usual=("10 cm", "5 m"))
    height: Length | None = key("Overall depth", default=None, usual=_DEPTH)
    effective_depth: Length = key(
        "From the compressed face to the far face of the profile", usual=_DEPTH
    )
    profile_depth: Length = key("Depth of the profile", usual=_DEPTH)
    profile_area: Area = key("Area of one profile")
    profile_second_moment: SecondMoment | None = key(
        "Of one profile, about its own axis; if left out, it is estimated with a warning",
        default=None,
    )
    web_steel: tuple[WebSteel, ...] = key("Stirrups and bent-up bars", default=())

    def problems(self) -> Iterator[Problem]:
        if self.height is not None and self.effective_depth > self.height * _ROUNDING:
            yield "effective_depth", "the profile lies outside the slab; it must not exceed height"
        if self.profile_depth > self.effective_depth * _ROUNDING:
            text = "the profile stands out of the slab; it must not exceed effective_depth"
            yield "profile_depth", text
        if self.profile_area >= self.width * self.profile_depth:
            yield "profile_area", "it must be less than width times profile_depth"
        if (self.profile_second_moment or 0) > self.profile_area * self.profile_depth**2 / 4:
            text = "no profile is so stiff; it must not exceed profile_area · profile_depth² / 4"
            yield "profile_second_moment", text

    def doubts(self) -> Iterator[Problem]:
        as_a_plate = self.profile_area * self.profile_depth**2 / 12
        if (self.profile_second_moment or as_a_plate) * _ROUNDING < as_a_plate:
            text = "it is less than that of a plain plate; check the axis, the number and the unit"
            yield "profile_second_moment", text


@inputs
class RigidSlabCase(BeamCase):
    section: RigidSlab
    materials: Materials
    actions: Actions
    options: Options


def check_rigid_slab(case: RigidSlabCase, sheet: Sheet) -> None:
    slab, own = case.section, case.section.profile_second_moment
    if own is None:
        estimate = profiles.second_moment_of_a_rolled_profile
        own = sheet.step(estimate, slab.profile_area, slab.profile_depth)
        sheet.warn(
            f"it is estimated as {sheet.show(own, SecondMoment)}, which is a few percent too "
            "much for some rolled sections; give the profile's own",
            "section.profile_second_moment",
        )
    check_profiles(sheet, slab, own, case.actions)
    _balanced_spacing(sheet, slab)


def check_profiles(sheet: Sheet, slab: RigidSlab, second_moment: float, actions: Actions) -> None:
    if slab.width > _WIDEST_SPACING * _ROUNDING:
        text = "the profiles are over 1 m apart, so the slab between them needs its own check"
        sheet.warn(text, "section.width")
    height, centre = (
        slab.height or slab.effective_depth,
        slab.effective_depth - slab.profile_depth / 2,
    )
    depth = height - centre if actions.is_hogging else centre
    profile = Bar(slab.profile_area, depth, second_moment, slab.profile_depth)
    section = Section([Layer(slab.width, height)], [profile], slab.web_steel)
    if slab.height is None:
        section = section._replace(open_face="top" if actions.is_hogging else "bottom")
    check_section(sheet, section, actions)


def _balanced_spacing(sheet: Sheet, slab: RigidSlab) -> None:
    """The last step of the paper's sizing: the spacing that suits the chosen profile."""
    limits = [
        sheet.rule(name) for name in ("modular_ratio", "allowable_concrete", "allowable_steel")
    ]
    d, h_p = slab.effective_depth, slab.profile_depth
    if None in limits or h_p / d >= 2 * share_of_the_depth_in_tension(*limits):
        return
    sheet.heading("Spacing at which both stresses reach their limits together")
    alpha = sheet.step(share_of_the_depth_in_tension, *limits)
    kappa = sheet.step(profiles.profile_depth_ratio, h_p, d)
    c_1 = sheet.step(profiles.spacing_coefficient, limits[0], alpha, kappa)
    sheet.value("balanced_width", profiles.balanced_spacing, c_1, slab.profile_area, d)


METHOD = Method(
    name="rigid-slab",
    title="Slab with embedded I-sections",
    source=f"{PAPER}, eqs 8, 10, III",
    case=RigidSlabCase,
    run=check_rigid_slab,
    symbols=SYMBOLS,
    values={**SECTION_VALUES, "balanced_width": Length},
    facts=SECTION_FACTS,
    proportional=True,
    proportional_rating=True,
    assumptions=RIGID_ASSUMPTIONS,
    example={
        "section": {
            "width": "75 cm",
            "effective_depth": "16 cm",
            "profile_depth": "12 cm",
            "profile_area": "16.08 cm2",
            "profile_second_moment": "393.2 cm4",
        },
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "1200 kgm/m"},
    },
)
