"""The keys of both methods. Those under `ColumnOptions` are how a rule pack describes columns."""

from dataclasses import replace
from typing import Literal, Self

from monier.mechanics import Forces, Materials, Options, OutlineSection, Ties
from monier.plugin import Force, Length, Moment, Ratio, Stress, inputs, key


@inputs
class TiedSection(OutlineSection):
    ties: Ties | None = key("Ties or a spiral", default=None)

    def with_loss(self, loss: float) -> Self:
        ties = self.ties and replace(self.ties, loss=max(self.ties.loss or 0.0, loss))
        return replace(OutlineSection.with_loss(self, loss), ties=ties)


@inputs
class SectionActions:
    axial_force: Force | None = key("Axial force, compression positive", default=None, sign="any")
    moment_x: Moment | None = key(
        "Moment about the gross centroid that compresses the top", default=None, sign="any"
    )
    moment_y: Moment | None = key(
        "Moment about the gross centroid that compresses the right", default=None, sign="any"
    )
    shear_x: Force | None = key(
        "Shear force along x, which goes with moment_y", default=None, sign="any", signless=True
    )
    shear_y: Force | None = key(
        "Shear force along y, which goes with moment_x", default=None, sign="any", signless=True
    )
    term: Literal["long", "short"] = key(
        "short raises the limits, where the pack has a rule for wind or earthquake", default="long"
    )

    @property
    def forces(self) -> Forces:
        return Forces(self.axial_force or 0.0, self.moment_x or 0.0, self.moment_y or 0.0)

    @property
    def has_moments(self) -> bool:
        return self.moment_x is not None or self.moment_y is not None


@inputs
class SectionMaterials(Materials):
    allowable_axial: Stress | None = key(
        "Allowable concrete stress under the axial force alone",
        default=None,
        usual=("1 MPa", "60 MPa"),
    )


@inputs
class ColumnMaterials(SectionMaterials):
    spiral_yield: Stress | None = key(
        "Yield stress of the spiral", default=None, usual=("150 MPa", "900 MPa")
    )


@inputs
class ColumnOptions(Options):
    second_order_included: bool | None = key(
        "For strength: true if the moments include imperfections and second-order effects",
        default=None,
    )
    double_curvature: bool | None = key(
        "Whether the column cannot sway, has fixed ends and bends into an S; default false",
        default=None,
    )
    short_column_force: Force | None = key(
        "Allowable axial force of a short column; default allowable_axial on the transformed area",
        default=None,
        is_upper_limit=True,
    )
    slender_above: Ratio | None = key(
        "Effective length over least side, above which the column is slender",
        default=None,
        is_upper_limit=True,
    )
    buckling_reduction: Ratio | None = key(
        "Share of its axial force that a slender column may take",
        default=None,
        maximum=1,
        is_upper_limit=True,
    )
    buckling_force: Force | None = key(
        "Greatest axial force of a slender column, as by Euler's formula with its safety factor",
        default=None,
        is_upper_limit=True,
    )
    moment_magnifier: Ratio | None = key(
        "Factor on the moments of a slender column", default=None, minimum=1
    )
    interaction_force: Force | None = key(
        "Axial force at which a linear interaction with the bending stress reaches 1",
        default=None,
        is_upper_limit=True,
    )
    interaction_steel: Literal["n", "n-1", "1.5n-1", "2n-1"] | None = key(
        "How many times steel counts for that bending stress; default as compression_steel",
        default=None,
    )
    balanced_eccentricity: Length | None = key(
        "Eccentricity beyond which tension controls", default=None, is_upper_limit=True
    )
    pure_bending_moment: Moment | None = key(
        "Allowable moment without axial force, where tension controls",
        default=None,
        is_upper_limit=True,
    )
    check_cracked_section: bool | None = key(
        "Whether the cracked section is checked beside that interaction; default true", default=None
    )
    add_moment_ratios: bool | None = key(
        "Whether each moment over its allowable one, at this axial force, must add up to 1 at most",
        default=None,
    )
    min_column_steel: Ratio | None = key("Least steel, over the gross area", default=None)
    max_column_steel: Ratio | None = key(
        "Greatest steel, over the gross area", default=None, is_upper_limit=True
    )
    min_column_side: Length | None = key("Least side or diameter of a column", default=None)
    min_column_bars: Ratio | None = key("Least number of bars", default=None)
    min_column_bar_diameter: Length | None = key("Least diameter of the bars", default=None)
    max_tie_spacing: Length | None = key(
        "Greatest spacing of ties, or pitch of a spiral", default=None, is_upper_limit=True
    )
    min_tie_diameter: Length | None = key("Least diameter of the ties", default=None)
    min_tie_ratio: Ratio | None = key(
        "Least area of the legs of a tie, over width times spacing", default=None
    )
