"""Paepflow's answer beside the exact one, where the case is in his range."""

from typing import NamedTuple

from monier.plugin import Sheet
from monier_eccentric_t_beam import paepflow as f

_HEADING = "As published, with all the compression at mid-flange"


class Published(NamedTuple):
    """A T-beam with one layer of steel, under compression and a sagging moment."""

    b: float
    h_f: float
    d: float
    n: float
    M: float
    N: float

    def stresses(self, sheet: Sheet, A_s: float, y_N: float) -> None:
        """In a given section. `y_N` is the depth that the moment is about."""
        if not self._covers(sheet, A_s, f.moment_moved_to_the_steel(self.M, self.N, self.d, y_N)):
            return
        sheet.heading(_HEADING)
        z = sheet.step(f.lever_arm_to_mid_flange, self.d, self.h_f)
        M_0 = sheet.step(f.moment_moved_to_the_steel, self.M, self.N, self.d, y_N)
        sigma_s = sheet.published("steel_stress", "below", f.steel_stress, M_0, self.N, z, A_s)
        self._concrete(sheet, M_0, z, sigma_s)

    def steel(self, sheet: Sheet, sigma_s: float, y_N: float | None) -> None:
        """For a steel stress. Without `y_N` the moment is about `flange-and-steel`."""
        A_s, M_0, _ = self._design(sheet.scratch(), sigma_s, y_N)
        if self._covers(sheet, A_s, M_0):
            sheet.heading(_HEADING)
            _, M_0, z = self._design(sheet, sigma_s, y_N)
            self._concrete(sheet, M_0, z, sigma_s)

    def _design(
        self, sheet: Sheet, sigma_s: float, y_N: float | None
    ) -> tuple[float, float, float]:
        b, h_f, d, n, M, N = self
        z = sheet.step(f.lever_arm_to_mid_flange, d, h_f)
        if y_N is not None:
            M_0 = sheet.step(f.moment_moved_to_the_steel, M, N, d, y_N)
            area = f.steel_area_for_a_fixed_point
            return sheet.published("steel_area", "below", area, M_0, N, z, sigma_s), M_0, z
        F = sheet.step(f.linear_term, M, N, z, n, sigma_s, b, h_f)
        A_s = sheet.published("steel_area", "below", f.steel_area, F, M, z, n, sigma_s, b, h_f)
        s_e = sheet.step(f.centroid_to_steel, z, n, A_s, b, h_f)
        return A_s, sheet.step(f.moment_about_the_steel, M, N, s_e), z

    def _concrete(self, sheet: Sheet, M_0: float, z: float, sigma_s: float) -> None:
        b, h_f, d, n, _, _ = self
        sigma_m = sheet.step(f.stress_at_mid_flange, M_0, z, b, h_f)
        sheet.published("neutral_axis_depth", None, f.neutral_axis, sigma_m, sigma_s, n, h_f, d)
        sheet.published(
            "concrete_stress", "below", f.concrete_stress, sigma_m, sigma_s, n, h_f, d, z
        )

    def _covers(self, sheet: Sheet, A_s: float, M_0: float) -> bool:
        """His equations have a root beyond their range too, and there it means nothing."""
        b, h_f, d, n, _, N = self
        z = f.lever_arm_to_mid_flange(d, h_f)
        if A_s <= 0 or M_0 / N - f.centroid_to_steel(z, n, A_s, b, h_f) < z * (1 - 1e-9):
            sheet.note(
                "there are no published values: they need an eccentricity of d − h_f/2 or more"
            )
            return False
        sigma_m, sigma_s = f.stress_at_mid_flange(M_0, z, b, h_f), f.steel_stress(M_0, N, z, A_s)
        if f.neutral_axis(sigma_m, sigma_s, n, h_f, d) < h_f:
            sheet.note("there are no published values: they need the neutral axis below the flange")
            return False
        return True
