"""`double-reinforcement-sizing`: both steels for a given rectangle, at any stresses and cover."""

from collections.abc import Iterator
from typing import NamedTuple

from monier.mechanics import (
    BAR_VALUES,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    BeamCase,
    Materials,
    Moduli,
    Options,
    SectionToSize,
    Strip,
    check_section,
    find_root,
    finish_sizing,
    limit_for,
)
from monier.plugin import Area, Length, Method, Problem, Ratio, Sheet, inputs, key
from monier_double_reinforcement import esselborn as f
from monier_double_reinforcement.check import ASSUMPTIONS, EXAMPLE_MATERIALS, DoublyReinforced
from monier_double_reinforcement.symbols import SYMBOLS


@inputs
class RectangleToSize(Strip, SectionToSize):
    effective_depth: Length = key(
        "From the compressed face to the tension steel", usual=("2 cm", "6 m")
    )
    compression_steel_depth: Length = key(
        "From the compressed face to the compression steel", usual=("1 cm", "50 cm")
    )

    def with_steel(self, tension: float, compression: float) -> DoublyReinforced:
        return DoublyReinforced(
            **vars(self), steel_area=tension, compression_steel_area=compression
        )

    def problems(self) -> Iterator[Problem]:
        return self.with_steel(0.0, 0.0).problems()


@inputs
class DoubleSizingCase(BeamCase):
    section: RectangleToSize
    materials: Materials
    actions: Actions
    options: Options


class _Design(NamedTuple):
    """The stresses that the section is to work at, and what follows from them alone."""

    sigma_c: float
    sigma_s: float
    xi: float
    K_0: float


def size_double(case: DoubleSizingCase, sheet: Sheet) -> None:
    given, M = case.section, abs(case.actions.moment or 0.0)
    if not M:
        sheet.out_of_range("there is no moment to find the steel for", "actions.moment")
    n = sheet.need("modular_ratio")
    sigma_c, sigma_s = sheet.need("allowable_concrete"), sheet.need("allowable_steel")
    sheet.heading("Sizing")
    K = sheet.step(f.moment_over_section_modulus, M, given.width, given.effective_depth)
    xi = sheet.step(f.axis_ratio, n, sigma_c, sigma_s)
    balanced = _Design(sigma_c, sigma_s, xi, sheet.step(f.share_of_the_concrete, sigma_c, xi))
    if K <= balanced.K_0 * (1 + 1e-12):
        sheet.note("no compression steel is needed")
        A_s = _tension_steel_alone(sheet, given, balanced, n, K, M)
        A_sc = sheet.give("compression_steel_area", 0.0, Area)
    else:
        A_s, A_sc = _both_steels(sheet, given, balanced, n, K)
        _as_published(sheet, given, balanced, n, K)
    found = given.with_steel(A_s, A_sc)
    _check(found, case, sheet)
    finish_sizing(sheet, found, given.width, case.actions.is_hogging, _check)


def _check(section: DoublyReinforced, case: DoubleSizingCase, sheet: Sheet) -> None:
    check_section(sheet, section.rectangle(case.actions.is_hogging), case.actions)


def _tension_steel_alone(
    sheet: Sheet, given: RectangleToSize, balanced: _Design, n: float, K: float, M: float
) -> float:
    def surplus(xi: float) -> float:
        sigma_c = f.concrete_stress_at_that_axis(n, balanced.sigma_s, xi)
        return f.share_of_the_concrete(sigma_c, xi) / K - 1

    xi = find_root(surplus, 0.0, (1 + balanced.xi) / 2)
    how = "the depth of the axis, over d, at which K_0 = K with the steel at its limit"
    sheet.solved("xi", xi, Ratio, how=how, source=f.TABLE, residual=abs(surplus(xi)))
    sheet.caption("axis ratio")
    d = given.effective_depth
    _require_room(sheet, given, f.single_steel_area(M, balanced.sigma_s, xi, d), 0.0)
    return sheet.value("steel_area", f.single_steel_area, M, balanced.sigma_s, xi, d)


def _both_steels(
    sheet: Sheet, given: RectangleToSize, design: _Design, n: float, K: float
) -> tuple[float, float]:
    b, d = given.width, given.effective_depth
    moduli = Moduli.of(n, sheet.rule("compression_steel", "n"))
    delta = sheet.step(f.cover_ratio, given.compression_steel_depth, d)
    if delta >= design.xi * (1 - 1e-9) or not moduli.compression_area:
        sheet.out_of_range(
            "compression steel is needed, but would take no compression at this depth; the "
            f"neutral axis lies at {sheet.show(design.xi * d, Length)}",
            "section.compression_steel_depth",
        )
    sigma_c, sigma_s, xi, K_0 = design
    sigma_sc = sheet.need(limit_for(sheet, "compression_steel_stress"))
    steels = n, moduli.compression_stress, sigma_s, sigma_sc, delta
    if f.axis_ratio_between_steels(*steels) < xi:
        sheet.note(
            "the compression steel reaches its limit first, so the concrete is not fully used"
        )
        xi = sheet.step(f.axis_ratio_between_steels, *steels)
        sigma_c = sheet.step(f.concrete_stress_at_that_axis, n, sigma_s, xi)
        K_0 = sheet.step(f.share_of_the_concrete, sigma_c, xi)
    mu_0, K_1, mu_1 = _table_row(sheet, _Design(sigma_c, sigma_s, xi, K_0), moduli, delta)
    A_sc = f.compression_steel_area(K, K_0, K_1, b, d)
    _require_room(sheet, given, f.steel_area(mu_0, mu_1, A_sc, b, d), A_sc)
    sheet.value("compression_steel_area", f.compression_steel_area, K, K_0, K_1, b, d)
    return sheet.value("steel_area", f.steel_area, mu_0, mu_1, A_sc, b, d), A_sc


def _require_room(sheet: Sheet, given: RectangleToSize, A_s: float, A_sc: float) -> None:
    if any(given.with_steel(A_s, A_sc).problems()):
        sheet.out_of_range("the steel needed is more than the section; enlarge it", "section")


def _table_row(
    sheet: Sheet, design: _Design, moduli: Moduli, delta: float
) -> tuple[float, float, float]:
    sigma_c, sigma_s, xi, _ = design
    n_A = moduli.compression_area
    sigma_e = sheet.step(f.force_per_area_of_compression_steel, n_A, sigma_c, xi, delta)
    return (
        sheet.step(f.steel_ratio_for_the_concrete, sigma_c, sigma_s, xi),
        sheet.step(f.gain_per_compression_steel, sigma_e, delta),
        sheet.step(f.steel_per_compression_steel, sigma_e, sigma_s),
    )


def _as_published(
    sheet: Sheet, given: RectangleToSize, design: _Design, n: float, K: float
) -> None:
    if design.xi <= f.TABLE_COVER_RATIO:
        return
    b, d = given.width, given.effective_depth
    sheet.heading("As published, with the compression steel at d/8 and counted n times")
    mu_0, K_1, mu_1 = _table_row(sheet, design, Moduli.of(n), f.TABLE_COVER_RATIO)
    A_sc = sheet.published(
        "compression_steel_area", "below", f.compression_steel_area, K, design.K_0, K_1, b, d
    )
    sheet.published("steel_area", "below", f.steel_area, mu_0, mu_1, A_sc, b, d)


METHOD = Method(
    name="double-reinforcement-sizing",
    title="Tension and compression steel for a given rectangle",
    source=f.TABLE,
    case=DoubleSizingCase,
    run=size_double,
    symbols=SYMBOLS,
    values={"steel_area": Area, "compression_steel_area": Area, **BAR_VALUES, **SECTION_VALUES},
    facts=SECTION_FACTS,
    assumptions=ASSUMPTIONS,
    sizes=True,
    example={
        "section": {
            "width": "30 cm",
            "effective_depth": "64 cm",
            "compression_steel_depth": "6 cm",
        },
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "-2299272 kgcm"},
    },
)
