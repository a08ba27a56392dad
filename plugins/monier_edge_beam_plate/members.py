"""The concrete members: the slab in each direction, and the rectangular beams.

A member turns the plate's effects into the actions on its section, in arrays for the search and in
steps for the report.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol

import numpy as np

from monier.mechanics import Bar, Layer, Section, StripArea
from monier.plugin import Sheet
from monier_edge_beam_plate import formulas as f
from monier_edge_beam_plate.deck import Side
from monier_edge_beam_plate.keys import EdgeBeam, SlabBars
from monier_edge_beam_plate.results import slab_shear
from monier_edge_beam_plate.search import Found
from monier_edge_beam_plate.series import Array
from monier_edge_beam_plate.solution import Solution

STRIP = 1000.0  # only stresses come of it, and they are the same for any width
_DIGITS = 10

Effects = Mapping[str, Array]


class ActionChoice(NamedTuple):
    """One way to add the twist or the lateral bending."""

    moment: Array  # about mid-height, sagging positive
    compression: Array
    k: float  # 1 or -1; 0 if there is nothing to add


class Member(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def bars_key(self) -> str: ...
    @property
    def side(self) -> Side | None: ...
    @property
    def section(self) -> Section: ...
    def plain_moment(self, effects: Effects) -> Array: ...
    def actions(self, effects: Effects) -> list[ActionChoice]: ...
    def note_actions(self, sheet: Sheet, found: Found, k: float) -> tuple[float, float]: ...
    def shear(self, effects: Effects) -> Array: ...
    def note_shear(self, sheet: Sheet, found: Found) -> float: ...


def note_effects(sheet: Sheet, solution: Solution, found: Found, *names: str) -> list[float]:
    hows = [solution.circumstances(sheet, found), *["at the same place"] * (len(names) - 1)]
    pairs = zip(names, hows, strict=True)
    return [solution.note(sheet, name, _rounded(found.effects[name]), how) for name, how in pairs]


def _rounded(effect: float) -> float:
    """Of two equal beams the left one governs, whatever the last digits of the series say."""
    return float(f"{effect:.{_DIGITS}g}")


def _on_the_strip(area: float) -> float:
    """Bars that were given as bars stay so, for bond and for limits by bar size."""
    times = getattr(area, "times", None)
    return times(STRIP) if times else StripArea(area * STRIP)


@dataclass(frozen=True)
class SlabStrip:
    solution: Solution
    axis: Literal["x", "y"]  # along which its bars run
    layers: tuple[SlabBars, ...]
    side: None = None

    @property
    def name(self) -> str:
        return f"slab_{self.axis}"

    @property
    def title(self) -> str:
        return "Slab across" if self.axis == "x" else "Slab along"

    @property
    def bars_key(self) -> str:
        return "section.transverse_bars" if self.axis == "x" else "section.longitudinal_bars"

    @property
    def section(self) -> Section:
        bars = tuple(Bar(_on_the_strip(each.area), each.depth) for each in self.layers)
        return Section((Layer(STRIP, self.solution.deck.thickness),), bars)

    def plain_moment(self, effects: Effects) -> Array:
        return effects[f"m{self.axis}"] * STRIP

    def actions(self, effects: Effects) -> list[ActionChoice]:
        """At each face, one of the two signs adds the shear of that face to its tension."""
        m, twist = self.plain_moment(effects), effects["mxy"] * STRIP
        n, shear = effects[f"n{self.axis}"] * -STRIP, effects["nxy"] * STRIP
        return [ActionChoice(m + twist, n - shear, 1.0), ActionChoice(m - twist, n + shear, -1.0)]

    def note_actions(self, sheet: Sheet, found: Found, k: float) -> tuple[float, float]:
        names = f"m{self.axis}", "mxy", f"n{self.axis}", "nxy"
        m, m_xy, n, n_xy = note_effects(sheet, self.solution, found, *names)
        return (
            sheet.step(f.moment_on_the_strip, m, k, m_xy, STRIP),
            sheet.step(f.compression_on_the_strip, n, k, n_xy, STRIP),
        )

    def shear(self, effects: Effects) -> Array:
        """The whole principal shear where it runs nearer to this axis; less, the more it turns."""
        qx, qy = (np.abs(each) for each in slab_shear(self.solution.deck, effects))
        own, greater = qx if self.axis == "x" else qy, np.maximum(qx, qy)
        return np.asarray(np.sqrt(qx * qx + qy * qy) * own / np.where(greater > 0, greater, 1.0))

    def note_shear(self, sheet: Sheet, found: Found) -> float:
        how = f"the principal shear {self.solution.circumstances(sheet, found)}"
        q = self.solution.note(sheet, "slab_shear", found.score, how)
        return sheet.step(f.shear_on_the_strip, q, STRIP)


@dataclass(frozen=True)
class ConcreteBeam:
    solution: Solution
    side: Side
    given: EdgeBeam

    @property
    def name(self) -> str:
        return f"{self.side}_beam"

    @property
    def title(self) -> str:
        return f"{self.side.capitalize()} beam"

    @property
    def bars_key(self) -> str:
        return f"section.{self.side}_beam.bars"

    @property
    def sizes(self) -> tuple[float, float]:
        assert self.given.width is not None
        assert self.given.height is not None
        return self.given.width, self.given.height

    @property
    def section(self) -> Section:
        bars = tuple(Bar(each.area, each.depth) for each in self.given.bars)
        return Section((Layer(*self.sizes),), bars, self.given.web_steel)

    def plain_moment(self, effects: Effects) -> Array:
        return effects["beam_moment"]

    def actions(self, effects: Effects) -> list[ActionChoice]:
        (b, h), moment, force = self.sizes, effects["beam_moment"], -effects["beam_force"]
        if not self.solution.deck.edge(self.side).lateral:
            return [ActionChoice(moment, force, 0.0)]
        lateral = effects["beam_lateral_moment"] * (h / b)
        return [ActionChoice(moment + k * lateral, force, k) for k in (1.0, -1.0)]

    def note_actions(self, sheet: Sheet, found: Found, k: float) -> tuple[float, float]:
        names = ["beam_moment", "beam_force", *(["beam_lateral_moment"] if k else [])]
        M, N_R, *lateral = note_effects(sheet, self.solution, found, *names)
        if lateral:
            b, h = self.sizes
            M = sheet.step(f.moment_with_lateral_bending, M, k, lateral[0], h, b)
        return M, sheet.step(f.compression_on_the_beam, N_R)

    def shear(self, effects: Effects) -> Array:
        b, h = self.sizes
        per_torque = f.shear_with_torque(0, 1, b, h, f.torsion_modulus(max(b, h), min(b, h)))
        return np.abs(effects["beam_shear"]) + per_torque * np.abs(effects["beam_torque"])

    def note_shear(self, sheet: Sheet, found: Found) -> float:
        if not self.solution.deck.edge(self.side).torsion:
            return note_effects(sheet, self.solution, found, "beam_shear")[0]
        V_R, T = note_effects(sheet, self.solution, found, "beam_shear", "beam_torque")
        b, h = self.sizes
        W_t = sheet.step(f.torsion_modulus, max(b, h), min(b, h))
        sheet.assume("The beams' stirrups are closed, and their bars run the whole length.")
        return sheet.step(f.shear_with_torque, V_R, T, b, h, W_t)
