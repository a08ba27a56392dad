"""Actions with an axial force, and the point that their moment is about."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal

from monier.mechanics import Actions, Bar, Section
from monier.plugin import Area, Force, Length, Problem, Ratio, Sheet, formula, inputs, key

NamedPoint = Literal["mid-height", "gross-centroid", "tension-steel"]
_ABOUT = "The point that the moment is about, where the axial force acts: a name, or a depth"
_AT_THE_STEEL = ("tension-steel", "flange-and-steel")
_WHICH_POINT = "an axial force needs the point that the moment is about"


@inputs
class EccentricActions(Actions):
    axial_force: Force | None = key("Axial force, compression positive", default=None, sign="any")
    moment_about: NamedPoint | Literal["flange-and-steel"] | Length | None = key(
        _ABOUT, default=None, sign="non-negative"
    )

    def moment_at(self, depth: float, about: float) -> float:
        """The moment, moved from the depth `about` to another."""
        return (self.moment or 0.0) + (self.axial_force or 0.0) * (depth - about)

    def conflicts(self, cases: Sequence[Any]) -> Iterator[Problem]:
        every = [case.actions for case in cases]
        moments = [each.moment or 0.0 for each in every]
        moves = any(each.axial_force and each.moment_about in _AT_THE_STEEL for each in every)
        if moves and min(moments) < 0 < max(moments):
            yield (
                "actions.moment_about",
                "the moment changes sign, so this reference point would move; use mid-height, "
                "gross-centroid or a depth",
            )
        else:
            yield from Actions.conflicts(self, cases)

    def problems(self) -> Iterator[Problem]:
        if self.axial_force and self.moment_about is None:
            choices = "mid-height, gross-centroid, tension-steel or a depth from the top"
            yield "moment_about", f"this key is missing; {_WHICH_POINT}, such as {choices}"


@inputs
class RectangleActions(EccentricActions):
    moment_about: NamedPoint | Length | None = key(_ABOUT, default=None, sign="non-negative")


@formula("y_N", source="geometry")
def mid_height(h: Length) -> Length:
    return h / 2


@formula("y_N", source="geometry, with the whole flange that is there")
def gross_centroid(b_flange: Length, b_w: Length, h_f: Length, h: Length) -> Length:
    return (b_w * h**2 + (b_flange - b_w) * h_f**2) / (2 * (b_w * h + (b_flange - b_w) * h_f))


@formula("y_N", source="geometry")
def centroid_of_the_tension_steel(A: Sequence[Area], y: Sequence[Length]) -> Length:
    return sum(A_i * y_i for A_i, y_i in zip(A, y, strict=True)) / sum(A)


@formula("y_N", source="Paepflow, Armierter Beton, May 1918, eq. 10")
def centroid_of_flange_and_steel(
    b: Length, h_f: Length, n: Ratio, A: Sequence[Area], y: Sequence[Length]
) -> Length:
    steel = sum(A_i * y_i for A_i, y_i in zip(A, y, strict=True))
    return (b * h_f**2 / 2 + n * steel) / (b * h_f + n * sum(A))


def reference_depth(sheet: Sheet, section: Section, actions: EccentricActions) -> float:
    """The depth of `moment_about` from the top, as the value `axial_force_depth`."""
    name, about, flange = "axial_force_depth", actions.moment_about, section.flange
    if about is None:  # the parts of the force cancel as given, but not in the rating
        sheet.fail(_WHICH_POINT, "actions")
        sheet.out_of_range("give moment_about", "actions")
    if not isinstance(about, str):
        if about > section.height * (1 + 1e-9):
            text = "this depth lies below the section; give the moment about a point within it"
            sheet.out_of_range(text, "actions.moment_about")
        return sheet.give(name, about, Length)
    if about == "gross-centroid" and flange:
        outline = flange.width, section.web_width, flange.thickness, section.height
        return sheet.value(name, gross_centroid, *outline)
    if about in ("gross-centroid", "mid-height"):
        return sheet.value(name, mid_height, section.height)
    steel = _tension_steel(section, actions.is_hogging)
    A, y = [bar.area for bar in steel], [bar.depth for bar in steel]
    if about == "tension-steel":
        return sheet.value(name, centroid_of_the_tension_steel, A, y)
    b, h_f, _, _ = section.layers[0]
    return sheet.value(
        name, centroid_of_flange_and_steel, b, h_f, sheet.need("modular_ratio"), A, y
    )


def require_the_web_if_it_matters(
    sheet: Sheet, section: Section, actions: EccentricActions, about: float
) -> None:
    """Leaving the web out is a shortcut for a beam whose flange takes the compression."""
    force = actions.axial_force
    if not force or section.layers[-1].modulus:
        return
    steel = centroid_of_the_tension_steel(
        [bar.area for bar in section.bars], [bar.depth for bar in section.bars]
    )
    pivot = section.layers[0].thickness / 2 if force > 0 else steel
    if actions.moment_at(pivot, about) < -1e-13 * abs(force) * section.height:
        sheet.out_of_range(
            "at this eccentricity the web cannot be left out; set options.web_compression to true",
            "options.web_compression",
        )


def _tension_steel(section: Section, is_hogging: bool) -> list[Bar]:
    """The bars in the half that the moment stretches or, if it has none, the nearest."""

    def beyond_the_middle(bar: Bar) -> float:
        return (bar.depth / section.height - 0.5) * (-1 if is_hogging else 1)

    inside = [bar for bar in section.bars if beyond_the_middle(bar) > 1e-9]
    return inside or [max(section.bars, key=beyond_the_middle)]
