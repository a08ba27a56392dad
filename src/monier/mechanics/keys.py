"""The groups of keys that section methods share."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal

from monier.calc.inputs import Problem, inputs, key
from monier.calc.situation import Margin
from monier.mechanics.condition import tolerable_loss
from monier.mechanics.section import Convention
from monier.units.dimensions import Force, Moment, Ratio, Stress

NO_MOMENT = "no moment is given, so bending is not checked; write 0 kNm if there is none"
_STEEL = ("30 MPa", "600 MPa")
_CONCRETE = ("4 MPa", "120 MPa")
_YIELD = ("150 MPa", "900 MPa")
_SHEAR = ("0.05 MPa", "5 MPa")


@inputs
class Materials:
    """The grades and limits of concrete and steel. A rule pack supplies those left out."""

    concrete: str | None = key("Grade of the concrete, as the rule pack names it", default=None)
    steel: str | None = key("Grade of the steel, as the rule pack names it", default=None)
    modular_ratio: Ratio | None = key(
        "n, the modulus of steel over that of concrete", default=None, minimum=1, usual=(4, 40)
    )
    allowable_concrete: Stress | None = key(
        "Allowable concrete stress in bending", default=None, usual=("1 MPa", "60 MPa")
    )
    allowable_steel: Stress | None = key(
        "Allowable steel stress in tension", default=None, usual=_STEEL
    )
    allowable_compression_steel: Stress | None = key(
        "Allowable steel stress in compression; default allowable_steel", default=None, usual=_STEEL
    )
    allowable_shear: Stress | None = key(
        "Allowable shear stress for concrete alone", default=None, usual=_SHEAR
    )
    allowable_shear_with_web_steel: Stress | None = key(
        "Greatest shear stress, however much web steel there is", default=None, usual=_SHEAR
    )
    allowable_web_steel: Stress | None = key(
        "Allowable stress in stirrups and bent-up bars; default allowable_steel",
        default=None,
        usual=_STEEL,
    )
    allowable_bond: Stress | None = key(
        "Allowable bond stress; needed with a shear force where bars are given as bars",
        default=None,
        usual=_SHEAR,
    )
    concrete_strength: Stress | None = key(
        "Compressive strength of the concrete, of the kind that the pack means",
        default=None,
        usual=_CONCRETE,
        kinds=("cylinder_strength", "cube_strength", "mean_cube_strength"),
        first_kind_if="tested_on_cylinders",
    )
    cylinder_strength: Stress | None = key(
        "Characteristic or specified strength of cylinders: fck, f′c", default=None, usual=_CONCRETE
    )
    cube_strength: Stress | None = key(
        "Characteristic strength of cubes", default=None, usual=_CONCRETE
    )
    mean_cube_strength: Stress | None = key(
        "Mean strength of cubes, as the early rules have it", default=None, usual=_CONCRETE
    )
    tested_on_cylinders: bool | None = key(
        "Whether concrete_strength is of cylinders, for a pack whose grades are of cubes",
        default=None,
    )
    steel_yield: Stress | None = key("Yield stress of the steel", default=None, usual=_YIELD)
    year_built: int | None = key(
        "For a pack that judges unknown steel by its age", default=None, minimum=1850, maximum=2200
    )
    web_steel_yield: Stress | None = key(
        "For strength: yield stress of the web steel; default that of the bars",
        default=None,
        usual=_YIELD,
    )
    concrete_factor: Ratio | None = key(
        "For strength: γc, in place of the pack's", default=None, minimum=1, is_lower_limit=True
    )
    steel_factor: Ratio | None = key(
        "For strength: γs, in place of the pack's", default=None, minimum=1, is_lower_limit=True
    )
    long_term_factor: Ratio | None = key(
        "For strength: αcc, in place of the pack's", default=None, maximum=1, is_upper_limit=True
    )
    steel_strain_limit: Ratio | None = key(
        "For strength: greatest strain of the bars; default none",
        default=None,
        minimum="0.1 %",
        maximum="30 %",
    )
    block_depth_factor: Ratio | None = key(
        "For strength: β1, the depth of the stress block over that of the neutral axis",
        default=None,
        maximum=1,
        is_upper_limit=True,
    )


@inputs
class BarOptions:
    """The option that says how the names of bars are read."""

    bar_sizes: Literal["us", "mm", "jis"] | None = key(
        "us: #8 is a 1-inch bar; mm: #8 and D22 are diameters; jis: D22 is a Japanese bar",
        default=None,
    )


@inputs
class Options(BarOptions):
    """The options that all section methods take."""

    compression_steel: Convention | None = key(
        "How many times the area of compression steel counts; default n, or the pack's",
        default=None,
    )
    shear_depth: Literal["lever-arm", "effective-depth"] | None = key(
        "Whether shear acts on b_w·z or on b_w·d; default lever-arm, or the pack's", default=None
    )
    concrete_shares_shear: bool | None = key(
        "Whether concrete keeps its allowable shear beside web steel; default false, or the pack's",
        default=None,
    )
    shear_by_truss: bool | None = key(
        "false where allowable_shear_with_web_steel is the code's whole formula; default true",
        default=None,
    )
    amplified_shear: bool | None = key(
        "Whether the earthquake's part of a short-term shear is already amplified, for a pack "
        "that then allows more",
        default=None,
    )
    member: Literal["slab", "beam"] | None = key(
        "For values per width, and for a pack's rules; default: by the shape", default=None
    )
    check_bond: bool | None = key(
        "Whether bars given as bars are checked for bond; default true, or the pack's", default=None
    )
    hooked_bars: bool | None = key(
        "Whether the tension bars end in hooks, for a pack that then waives bond", default=None
    )
    factored_actions: bool | None = key(
        "For strength: true if actions that are not split into permanent and variable are factored",
        default=None,
    )
    find_tolerable_loss: bool = key(
        "Whether to find tolerable_steel_loss, the even loss at which the first check fails",
        default=False,
    )

    def margins(self, case: Any) -> Sequence[Margin]:
        """What the engine is asked to search for, once the case has passed."""
        return [tolerable_loss(case)] if self.find_tolerable_loss else ()


@inputs
class Actions:
    """The moment and shear on a section."""

    moment: Moment | None = key("Bending moment, sagging positive", default=None, sign="any")
    shear: Force | None = key(
        "Shear force; its sign does not matter", default=None, sign="any", signless=True
    )
    term: Literal["long", "short"] = key(
        "short raises the limits, where the pack has a rule for wind or earthquake", default="long"
    )

    @property
    def is_hogging(self) -> bool:
        """Whether the moment puts the top in tension."""
        return self.moment is not None and self.moment < 0

    def conflicts(self, cases: Sequence[Any]) -> Iterator[Problem]:
        """The short form of a section gives the steel of whichever face is in tension."""
        if getattr(getattr(cases[0], "section", None), "effective_depth", None) and _changes_sign(
            cases
        ):
            yield (
                "section.effective_depth",
                "the moment changes sign, but this is the steel of one face only; give height and "
                "bars, or a case for each sign",
            )


def _changes_sign(cases: Sequence[Any]) -> bool:
    moments = [case.actions.moment or 0.0 for case in cases]
    return min(moments) < 0 < max(moments)
