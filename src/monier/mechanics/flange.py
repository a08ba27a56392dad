"""Sections with a flange on top, and how much of it counts."""

from collections.abc import Iterator
from typing import Literal

from monier.calc.formula import formula
from monier.calc.functions import minimum
from monier.calc.inputs import Problem, inputs, key
from monier.calc.lookup import Lookup
from monier.calc.sheet import Sheet
from monier.calc.trace import GIVEN
from monier.mechanics.keys import Options
from monier.mechanics.reinforcement import Reinforcement
from monier.mechanics.section import Layer, Overhang
from monier.units.dimensions import AreaPerWidth, Length


@inputs
class Flange:
    """The widths of a T-section or an L-section."""

    width: Length = key("Actual width of the flange", usual=("4 cm", "30 m"))
    web_width: Length = key("Width of the web", usual=("4 cm", "4 m"))
    flange: Literal["both", "one"] = key("On which sides the flange lies", default="both")
    haunch_width: Length = key("Width of each haunch", default=0.0, sign="non-negative")
    effective_width: Length | None = key(
        "Greatest width that may be counted, instead of the pack's rule",
        default=None,
        rule=True,
        is_upper_limit=True,
    )
    flange_steel: AreaPerWidth | None = key(
        "Transverse steel that ties the flange to the web, per length of beam: Ø8/15 cm",
        default=None,
    )

    def problems(self) -> Iterator[Problem]:
        if self.web_width > self.width:
            yield "web_width", "the web is wider than the flange; it must not exceed width"
        elif self.haunch_width * self.sides > (self.width - self.web_width) * (1 + 1e-9):
            yield "haunch_width", "the haunches are wider than the overhang of the flange"
        if self.effective_width is not None and self.effective_width < self.web_width:
            yield "effective_width", "it must not be less than web_width"

    @property
    def sides(self) -> int:
        """On how many sides the flange overhangs the web."""
        return 2 if self.flange == "both" else 1


@inputs
class FlangedSection(Reinforcement, Flange):
    """A T-section or an L-section, with its steel."""

    flange_thickness: Length = key("Thickness of the flange", usual=("2 cm", "1 m"))

    @property
    def overhang(self) -> Overhang:
        """The actual flange, for the drawing and the self-weight."""
        return Overhang(self.width, self.flange_thickness, self.flange == "one")

    def layers(self, effective_width: float, web_compression: bool = True) -> list[Layer]:
        """Flange and web as layers, with the flange at its effective width."""
        web = Layer(self.web_width, self.depth - self.flange_thickness, float(web_compression))
        return [Layer(effective_width, self.flange_thickness), web]

    def concrete_area(self) -> float:
        """The area of web and whole flange."""
        return self.web_width * self.depth + (self.width - self.web_width) * self.flange_thickness

    def problems(self) -> Iterator[Problem]:
        yield from Flange.problems(self)
        yield from Reinforcement.problems(self)
        if (self.height or self.effective_depth) and self.flange_thickness >= self.depth:
            limit = "effective_depth" if self.height is None else "height"
            yield "flange_thickness", f"the flange leaves no web; it must be less than {limit}"


@inputs
class FlangeOptions(Options):
    """The options of a section with a flange."""

    web_compression: bool | None = key(
        "Whether the web takes compression; default true", default=None
    )
    zero_moment_distance: Length | None = key(
        "l_0, between the points of zero moment, for a pack's flange rule; default: from the span",
        default=None,
        usual=("30 cm", "100 m"),
    )


@formula("b", source="the width of the flange, or the rule's width if that is less")
def counted_width(b_flange: Length, b_rule: Length) -> Length:
    return minimum(b_flange, b_rule)


@formula("b_rule", source="half the overhang of a rule for two flanges; inferred")
def width_with_one_flange(b_both: Length, b_w: Length) -> Length:
    return (b_both + b_w) / 2


def effective_width(sheet: Sheet, flange: Flange) -> float:
    """The lesser of the flange's width and the rule's, as the value `effective_width`."""
    allowed: float | None = sheet.rule("effective_width")
    if flange.flange == "both":
        sheet.assume("The flange lies on both sides of the web.")
    elif allowed is not None and _is_for_two_flanges(sheet.look_up("effective_width")):
        sheet.warn(
            "the pack's effective_width does not tell one flange from two, so half of its overhang "
            "is counted",
            "section.flange",
        )
        allowed = sheet.step(width_with_one_flange, allowed, flange.web_width)
    if allowed is None:
        if sheet.look_up("effective_width").gap:
            sheet.note("meanwhile the whole flange is counted, so the stresses can be too low")
        else:
            sheet.note("no rule limits the effective width, so the whole flange is counted")
        return sheet.give("effective_width", flange.width, Length)
    return sheet.value(
        "effective_width", counted_width, flange.width, max(allowed, flange.web_width)
    )


def _is_for_two_flanges(rule: Lookup) -> bool:
    return rule.status != GIVEN and "flange" not in rule.reads


def counts_the_web(sheet: Sheet) -> bool:
    """Whether the web takes compression, as it does unless the case or its pack leaves it out."""
    counts: bool | None = sheet.rule("web_compression")
    if counts is None:
        sheet.assume("The web takes compression.")
    return counts is not False
