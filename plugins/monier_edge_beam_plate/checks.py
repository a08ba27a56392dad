"""The verdict: each member's section, at the place and under the loads that are worst for it."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from monier.mechanics import (
    Actions,
    Moduli,
    check_section,
    check_shear,
    limit_for,
    section_drawing,
    solve,
)
from monier.plugin import Length, Sheet, Stress
from monier_edge_beam_plate import formulas as f
from monier_edge_beam_plate.deck import Side
from monier_edge_beam_plate.keys import EdgeBeam, PlateCase
from monier_edge_beam_plate.members import ConcreteBeam, Effects, Member, SlabStrip, note_effects
from monier_edge_beam_plate.search import Found, first_greatest
from monier_edge_beam_plate.series import Array
from monier_edge_beam_plate.solution import Solution
from monier_edge_beam_plate.stress_table import StressTable, bars_alone_at, faces_with_bars

Score = Callable[[Array, Array], Array]  # of a moment and a compression

_SENSES, _FACES = {1: "sagging", -1: "hogging"}, {1: "bottom", -1: "top"}
_NEGLIGIBLE = 1e-4  # of a member's greatest stress: less than the series can tell from zero
_SLIGHT = 0.05  # of its greatest moment: too little to call for shear on that face's bars


def check_members(sheet: Sheet, case: PlateCase, solution: Solution) -> None:
    section = case.section
    members: list[Member] = [
        SlabStrip(solution, "y", section.longitudinal_bars),
        SlabStrip(solution, "x", section.transverse_bars),
    ]
    for side, beam in section.beams.items():
        if beam.is_rectangle:
            members.append(ConcreteBeam(solution, side, beam))
        else:
            _check_profile(sheet, solution, side, beam)
    for member in members:
        if not member.section.bars:
            text = f"there are no bars, so this is not checked: {member.title.lower()}"
            sheet.incomplete(text, member.bars_key)
    for member in members:
        if member.section.bars:
            _MemberCheck(sheet, solution, member).run()


class _MemberCheck:
    def __init__(self, sheet: Sheet, solution: Solution, member: Member) -> None:
        self.sheet, self.solution, self.member = sheet, solution, member
        self.section = member.section
        self.width, self.height = self.section.web_width, self.section.height
        self.has_bars = faces_with_bars(self.section)
        convention = sheet.look_up("compression_steel").value or "n"
        self.moduli = Moduli.of(sheet.need("modular_ratio"), convention)
        greatest = self._roughly(lambda M, N: self._bending(np.abs(M)) + self._direct(np.abs(N)))
        rounding = 6 * solution.rounding("my") / solution.deck.thickness**2
        self.negligible = max(greatest * _NEGLIGIBLE, rounding)

    def run(self) -> None:
        cracked = [sense for sense, has_bars in self.has_bars.items() if has_bars]
        for sense in cracked:
            self._check_cracked("steel_stress", [sense], f"{_SENSES[sense]}_")
        self._check_cracked("concrete_stress", cracked)
        self._check_cracked("compression_steel_stress", cracked)
        for sense in _SENSES.keys() - cracked:
            self._check_bare_face(sense)
            self._check_uncracked_concrete(sense)
        self._check_shear(cracked)

    def _bending(self, moment: Array) -> Array:
        return moment * (6 / (self.width * self.height**2))

    def _direct(self, force: Array) -> Array:
        return force / (self.width * self.height)

    def _measure(self, score: Score) -> Callable[[Effects], Array]:
        def worst_of_all(effects: Effects) -> Array:
            scores = (score(M, N) for M, N, _ in self.member.actions(effects))
            return reduce(np.maximum, scores)

        return worst_of_all

    def _roughly(self, score: Score) -> float:
        return self.solution.search.roughly(self._measure(score), self.member.side)

    def _worst(self, score: Score) -> Found:
        return self.solution.search.worst(self._measure(score), self.member.side, self.negligible)

    def _note_actions(self, part: Sheet, score: Score, found: Found) -> tuple[float, float]:
        effects = {name: np.array([value]) for name, value in found.effects.items()}
        choices = self.member.actions(effects)
        worst = choices[first_greatest(np.array([score(M, N) for M, N, _ in choices]))]
        return self.member.note_actions(part, found, worst.k)

    def _check_cracked(self, stress: str, senses: list[int], label: str = "") -> None:
        section, moduli, h = self.section, self.moduli, self.height
        score = StressTable(section, moduli, stress, senses)
        found = self._worst(score)
        if found.score <= self.negligible:
            return
        title = f"{self.member.title}, greatest {(label + stress).replace('_', ' ')}"
        with self.sheet.part(f"{self.member.name}_{label}", title) as part:
            M, N = self._note_actions(part, score, found)
            depth = bars_alone_at(section)
            if depth and N < 0 and abs(M) < abs(f.moment_of_tension_at_the_bars(N, depth, h)):
                M = part.step(f.moment_of_tension_at_the_bars, N, depth, h)
            # The section's own check sets the facts that a pack's limits depend on.
            trial = part.scratch()
            check_section(trial, section, Actions(moment=M), N, h / 2)
            part.facts.update(trial.facts)
            part.rule("modular_ratio")
            part.rule("compression_steel")
            state = solve(section, moduli, M, N, h / 2, part)
            part.give(stress, state.stresses.get(stress, 0.0), Stress)
            part.check(stress, limit_for(part, stress))
            if label:
                part.draw(lambda: section_drawing(section, state))

    def _check_bare_face(self, sense: int) -> None:
        """Where the face without bars is in tension, the concrete must stay uncracked."""
        member, face = self.member, _FACES[sense]

        def tension(M: Array, N: Array) -> Array:
            return self._bending(sense * M) - self._direct(N)

        found = self._worst(tension)
        if found.score <= self.negligible:
            return
        title = f"{member.title}, {face} face without bars"
        with self.sheet.part(f"{member.name}_{face}_", title, ("tension",)) as part:
            M, N = self._note_actions(part, tension, found)
            part.value("tension", f.uncracked_tension, M, N, self.width, self.height, sense)
            if part.rule("allowable_concrete_tension") is None:
                text = (
                    f"the {face} face is in tension but has no bars; give them, or "
                    "materials.allowable_concrete_tension"
                )
                part.incomplete(text, member.bars_key)
            else:
                part.check("tension", "allowable_concrete_tension")

    def _check_uncracked_concrete(self, sense: int) -> None:
        """Opposite the face without bars."""

        def compression(M: Array, N: Array) -> Array:
            return np.where(sense * M > 0, self._bending(sense * M) + self._direct(N), 0.0)

        found = self._worst(compression)
        if found.score > self.negligible:
            title = f"{self.member.title}, uncracked in {_SENSES[sense]}"
            with self.sheet.part(f"{self.member.name}_uncracked_", title) as part:
                M, N = self._note_actions(part, compression, found)
                sizes = self.width, self.height
                part.value("concrete_stress", f.uncracked_compression, M, N, *sizes)
                part.check("concrete_stress", "allowable_concrete")

    def _check_shear(self, senses: list[int]) -> None:
        """The greatest shear, on the bars of each face that bending puts in tension anywhere."""
        member, search = self.member, self.solution.search
        moments = {
            1: search.roughly(member.plain_moment, member.side),
            -1: search.roughly(lambda effects: -member.plain_moment(effects), member.side),
        }
        bent = [sense for sense in senses if moments[sense] > _SLIGHT * max(moments.values())]
        self.sheet.assume("Shear and bond are judged as in pure bending, without the axial force.")
        found = search.worst(member.shear, member.side)
        for sense in bent or senses[:1]:
            name = _SENSES[sense]
            title = f"{member.title}, shear with the {_FACES[sense]} bars"
            with self.sheet.part(f"{member.name}_{name}_", title, ("shear_stress",)) as part:
                shear = member.note_shear(part, found)
                state = solve(self.section, self.moduli, float(sense))
                assert state.cracked is not None
                how = f"of the cracked section in pure {name}"
                part.solved("z", state.cracked.lever_arm, Length, how=how, source="equilibrium")
                part.caption("lever arm")
                check_shear(part, state, shear)


def _check_profile(sheet: Sheet, solution: Solution, side: Side, beam: EdgeBeam) -> None:
    path, title = f"section.{side}_beam", f"{side.capitalize()} beam"
    A, W, A_w = beam.area or 0.0, beam.section_modulus, beam.web_area
    for name in beam.lacks("section_modulus", "web_area"):
        sheet.incomplete("without this key the profile is not wholly checked", f"{path}.{name}")
    edge = solution.deck.edge(side)
    if edge.torsion or edge.lateral:
        sheet.incomplete("a profile is not checked for its torque and its lateral moment", path)
    sheet.not_checked("buckling", "buckling of a steel edge beam")
    sheet.not_checked("connection", "the joint of a steel beam to the slab; see max_shear_flow")
    if W:
        found = solution.search.worst(
            lambda e: np.abs(e["beam_moment"]) / W + np.abs(e["beam_force"]) / A, side
        )
        with sheet.part(f"{side}_beam_", f"{title}, bending", ("normal_stress",)) as part:
            M_R, N_R = note_effects(part, solution, found, "beam_moment", "beam_force")
            part.value("normal_stress", f.profile_stress, M_R, W, N_R, A)
            part.check("normal_stress", "allowable_profile")
    if A_w:
        found = solution.search.worst(lambda e: np.abs(e["beam_shear"]), side)
        with sheet.part(f"{side}_beam_", f"{title}, shear", ("shear_stress",)) as part:
            (V_R,) = note_effects(part, solution, found, "beam_shear")
            part.value("shear_stress", f.profile_shear_stress, V_R, A_w)
            part.check("shear_stress", "allowable_profile_shear")
