"""Shear and bond in a beam or slab."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from monier.calc.inputs import Problem, inputs, key
from monier.calc.sheet import Sheet
from monier.calc.trace import GIVEN
from monier.calc.verdict import PASS_LIMIT
from monier.mechanics import shear_formulas as f
from monier.mechanics.condition import Corrodible
from monier.mechanics.cracked import Cracked
from monier.mechanics.facts import note_facts, note_slab_by_shape
from monier.mechanics.limits import limit_for
from monier.mechanics.solver import State
from monier.members.extent import Extent
from monier.units.bars import Bars, Stirrups
from monier.units.dimensions import Angle, Area, Force, Length, Stress

# What `check_shear` gives.
SHEAR_VALUES: dict[str, object] = {
    "shear_stress": Stress,
    "web_steel_stress": Stress,
    "shear_resistance": Force,
    "bond_stress": Stress,
}
NEEDS_WEB_STEEL = "concrete alone cannot take the shear; if there is web steel, give web_steel"
SAME_GRADE = "The web steel is of the same grade as the bars."
_SAME_SPACING = 0.001


@inputs
class WebSteel(Corrodible, Extent):
    """One entry of `web_steel`: stirrups or bent-up bars at a spacing."""

    area: Area = key("Area of one set, all legs together, or its bars: 2Ø8 or Ø8/20 cm", legs=True)
    spacing: Length = key(
        "Distance between sets, along the member, unless the bars give it",
        default=None,
        usual=("3 cm", "3 m"),
    )
    angle: Angle = key(
        "Slope to the axis; default 90°", default=math.pi / 2, minimum="30 deg", maximum="90 deg"
    )

    def __post_init__(self) -> None:
        if self.spacing is None and isinstance(self.area, Stirrups):
            object.__setattr__(self, "spacing", self.area.spacing)
        Corrodible.__post_init__(self)

    @property
    def is_upright(self) -> bool:
        """Whether it stands at right angles to the member's axis."""
        return self.angle * PASS_LIMIT >= math.pi / 2

    def problems(self) -> Iterator[Problem]:
        yield from Extent.problems(self)
        drawn = self.area
        if self.spacing is None and not math.isnan(drawn):
            yield "spacing", "this key is missing; give a length, or bars at a spacing: 2Ø8/20 cm"
        elif isinstance(drawn, Stirrups):
            if abs(self.spacing / drawn.spacing - 1) > _SAME_SPACING:
                yield "spacing", "the bars under area have another spacing; give one of the two"
            if self.angle * PASS_LIMIT < math.pi / 2 and not drawn.is_counted:
                yield "area", "say how many inclined bars a set has, as in 1Ø20/50 cm"


class _Web(NamedTuple):
    shear: float
    width: float
    depth: float  # the lever arm or the effective depth, as the rules have it


def check_shear(sheet: Sheet, state: State, shear: float) -> None:
    """Check a solved section for shear and bond. For one of several, pass a `sheet.part`."""
    check_web(sheet, state, note_facts(sheet, state), shear)


def check_web(sheet: Sheet, state: State, cracked: Cracked, shear: float) -> None:
    section = state.section
    if (shear_depth := sheet.rule("shear_depth")) is None:
        sheet.assume("No rule says otherwise, so shear acts on the lever arm.")
    is_nominal = shear_depth == "effective-depth"
    depth = cracked.effective_depth if is_nominal else cracked.lever_arm
    web = _Web(abs(shear), section.web_width, depth)
    if state.regime == "tension" and shear:
        sheet.incomplete("shear is not checked in a section that is wholly in tension")
        return
    sheet.heading("Shear")
    name = "shear_stress"
    if is_nominal:
        stress = sheet.value(name, f.shear_on_effective_depth, web.shear, web.width, depth)
    else:
        stress = sheet.value(name, f.shear_on_lever_arm, web.shear, web.width, depth)
    if not shear and not sheet.knows("allowable_shear"):
        return
    if state.cracked is None:
        sheet.assume("Shear and bond are judged as in pure bending, without the axial force.")
    note_slab_by_shape(sheet)
    sets = [each for each in section.web_steel if _crosses_every_crack(sheet, web, each)]
    sheet.facts["has_web_steel"] = bool(sets)
    if sets and _counts_web_steel(sheet, stress):
        sheet.check(name, "allowable_shear_with_web_steel", grows_with="shear")
        if sheet.look_up("shear_by_truss").value is not False:
            _check_truss(sheet, web, sets)
        elif tau := sheet.rule("allowable_shear_with_web_steel"):
            sheet.value("shear_resistance", f.resistance_at_the_limit, tau, web.width, web.depth)
    else:
        sheet.check(name, "allowable_shear", grows_with="shear")
        if not section.web_steel and stress > sheet.rule("allowable_shear", stress) * PASS_LIMIT:
            sheet.note(NEEDS_WEB_STEEL)
    if shear:
        _check_bond(sheet, web, cracked)


def _counts_web_steel(sheet: Sheet, stress: float) -> bool:
    """Where concrete alone is enough, a missing upper limit need not be asked for."""
    if sheet.knows("allowable_shear_with_web_steel"):
        return True
    return bool(stress > sheet.rule("allowable_shear", 0.0) * PASS_LIMIT)


def _crosses_every_crack(sheet: Sheet, web: _Web, steel: WebSteel) -> bool:
    widest = web.depth * (1 + 1 / math.tan(steel.angle))
    if steel.spacing <= widest * PASS_LIMIT:
        return True
    text = (
        f"the web steel at {sheet.show(steel.spacing, Length)} is not counted: at more than "
        f"{sheet.show(widest, Length)} apart, a crack at 45° can pass between two sets"
    )
    sheet.warn(text)
    return False


def _check_truss(sheet: Sheet, web: _Web, sets: list[WebSteel]) -> None:
    """The check is on forces: it then grows evenly with the load, where the steel stress jumps."""
    limit = limit_for(sheet, "web_steel_stress")
    if (sigma_w := sheet.limit(limit)) is None:
        return
    if sheet.look_up(limit).status != GIVEN or limit == "allowable_steel":
        sheet.assume(SAME_GRADE)
    areas, spacings, angles = zip(*((s.area, s.spacing, s.angle) for s in sets), strict=True)
    V_s = sheet.step(f.shear_that_web_steel_may_take, sigma_w, web.depth, areas, spacings, angles)
    name, stress, V = "shear_resistance", "web_steel_stress", web.shear
    tau_c = sheet.rule("allowable_shear") if sheet.knows("allowable_shear") else None
    V_c = 0.0
    if tau_c is not None:
        V_c = sheet.step(f.shear_that_concrete_may_take, tau_c, web.width, web.depth)
    is_one_enough = max(V_c, V_s) * PASS_LIMIT >= V
    is_shared = _concrete_shares(sheet, is_one_enough)
    if tau_c is not None:
        combine = f.resistance_together if is_shared else f.resistance_of_either
        resistance = sheet.value(name, combine, V_c, V_s)
    elif is_one_enough and not is_shared:
        resistance = sheet.give(name, V_s, Force)
    else:
        sheet.limit("allowable_shear")  # with the concrete's part it may yet hold
        return
    if V_c * PASS_LIMIT >= V:
        sheet.note("concrete alone can take the shear")
    elif is_shared:
        sheet.value(stress, f.stress_under_the_excess, sigma_w, V, V_c, V_s)
    else:
        sheet.value(stress, f.stress_under_all_shear, sigma_w, V, V_s)
    rests_on = [limit, "allowable_shear"] if tau_c and (is_shared or V_c > V_s) else [limit]
    source = f.shear_that_web_steel_may_take.source
    sheet.compare(name, V, resistance, Force, source=source, rests_on=rests_on, grows_with="shear")


def _concrete_shares(sheet: Sheet, is_one_enough: bool) -> bool:
    """Where a pack's rule is a gap, no other code's rule may decide the verdict.

    The member passes only without the concrete's share, and fails only with it. Between the two,
    the rule is asked for.
    """
    if is_one_enough and sheet.look_up("concrete_shares_shear").gap:
        return False
    is_shared: bool | None = sheet.rule("concrete_shares_shear")
    if is_shared is not None:
        return is_shared
    if sheet.look_up("concrete_shares_shear").gap:
        return True
    sheet.assume("Where concrete alone is not enough, the web steel takes all of the shear.")
    return False


def _check_bond(sheet: Sheet, web: _Web, cracked: Cracked) -> None:
    drawn = [bar.area for bar in cracked.main_bars if isinstance(bar.area, Bars)]
    if sheet.look_up("check_bond").value is False:
        sheet.not_checked("anchorage", "anchorage of the tension bars, which stands in for bond")
    elif any(bar.height for bar in cracked.main_bars):
        sheet.not_checked("bond", "bond between the profile and the concrete")
    elif not drawn:
        sheet.not_checked("bond", "bond, since the tension steel is an area and not bars (4Ø20)")
    if not drawn:
        return
    if len(drawn) < len(cracked.main_bars):
        if sheet.rule("check_bond", True):
            sheet.incomplete("bond is not checked, since some of the tension steel is only an area")
        return
    name, perimeter = "bond_stress", sum(bars.perimeter for bars in drawn)
    sheet.value(name, f.bond_stress, web.shear, perimeter, cracked.lever_arm)
    if sheet.rule("check_bond", True):
        sheet.assume("All of the tension bars run through the section where the shear acts.")
        sheet.check(name, "allowable_bond", grows_with="shear")
    else:
        sheet.note(f"bond is not checked: waived by {sheet.look_up('check_bond').source}")
